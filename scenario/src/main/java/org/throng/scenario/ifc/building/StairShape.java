package org.throng.scenario.ifc.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.throng.scenario.ifc.shape.OrientedRectangle;
import org.throng.scenario.ifc.shape.PlanShapes;
import org.throng.scenario.ifc.shape.UpwardFace;
import org.throng.scenario.ifc.step.UnreadableIfcException;
import org.throng.scenario.plan.PolygonOperations;

/**
 * Divides the faces of a stair or a ramp into straight runs and landings. Programs model stairs in too many ways for
 * their parts to be trusted, so this goes by the treads alone. Winders count as landings.
 */
final class StairShape {
    static final double SHORTEST_RUN_METRES = 0.52;
    static final double NARROWEST_RUN_METRES = 0.71;

    private static final double HIGHEST_RISER_METRES = 0.37;
    private static final double DEEPEST_TREAD_METRES = 0.65;

    /** The tops of strings and handrails are narrower than this. */
    private static final double NARROWEST_TREAD_METRES = 0.12;

    private static final double TOUCH_METRES = 0.15;

    /** Winders that rise more than this are too many for one landing. */
    private static final double HIGHEST_LANDING_METRES = 1.3;

    /** A landing that turned further would lie over its own flights. */
    private static final double WIDEST_TURN = 1.1 * Math.PI;

    private static final int MOST_TREADS = 2000;

    /** Its axis points upwards. */
    record Run(OrientedRectangle plan, double low, double high) {}

    record Landing(Geometry plan, double low, double high) {
        double height() {
            return (low + high) / 2;
        }
    }

    /** The box's axis runs along its front edge. */
    private record Tread(Geometry plan, double height, OrientedRectangle box) {
        Tread(Geometry plan, double height) {
            this(plan, height, OrientedRectangle.round(plan));
        }

        boolean isStraight() {
            return box.width() < DEEPEST_TREAD_METRES && plan.getArea() > 0.88 * box.area();
        }

        Coordinate middle() {
            return plan.getCentroid().getCoordinate();
        }

        boolean leadsTo(Tread next) {
            double riser = next.height - height;
            return riser > 0.05 && riser < HIGHEST_RISER_METRES && plan.isWithinDistance(next.plan, TOUCH_METRES);
        }
    }

    final List<Run> runs = new ArrayList<>();
    final List<Landing> landings = new ArrayList<>();

    StairShape(List<UpwardFace> tops) {
        List<Tread> rest = new ArrayList<>(treads(tops));
        List<Tread> others = new ArrayList<>();
        while (!rest.isEmpty()) {
            List<Tread> run = runFrom(rest.get(0), rest);
            if (addRun(run)) {
                rest.removeAll(run);
                others.addAll(takeBend(run.get(run.size() - 1), rest));
            } else {
                others.add(rest.remove(0));
            }
        }
        others.sort(Comparator.comparingDouble(Tread::height));
        TouchingShapeClusters.of(
                        others,
                        Tread::plan,
                        TOUCH_METRES,
                        (one, other) -> Math.abs(one.height - other.height) < HIGHEST_RISER_METRES)
                .forEach(this::addWinders);
        if (runs.isEmpty()) {
            addSlopes(tops);
        }
    }

    /** What can be seen of each from above, from the lowest up. */
    private static List<Tread> treads(List<UpwardFace> tops) {
        Map<Long, List<Geometry>> byHeight = new TreeMap<>();
        tops.stream()
                .filter(UpwardFace::isLevel)
                .forEach(top -> byHeight.computeIfAbsent(Math.round(top.height() * 200), none -> new ArrayList<>())
                        .add(top.plan()));
        NavigableMap<Double, Geometry> layers = new TreeMap<>();
        byHeight.forEach((height, plans) -> {
            Geometry layer = PlanShapes.withoutSlivers(PolygonOperations.union(plans), NARROWEST_TREAD_METRES);
            if (!layer.isEmpty()) {
                layers.put(height / 200.0, layer);
            }
        });
        List<Tread> treads = new ArrayList<>();
        layers.forEach((height, layer) -> {
            Geometry above = PolygonOperations.union(
                    List.copyOf(layers.subMap(height, false, height + HIGHEST_RISER_METRES, true)
                            .values()));
            PolygonOperations.polygons(
                            PlanShapes.withoutSlivers(PolygonOperations.subtract(layer, above), NARROWEST_TREAD_METRES))
                    .stream()
                    .filter(plan -> plan.getArea() > 0.05)
                    .forEach(plan -> treads.add(new Tread(plan, height)));
            if (treads.size() > MOST_TREADS) {
                throw new UnreadableIfcException("it has more than " + MOST_TREADS + " treads");
            }
        });
        return treads;
    }

    private static List<Tread> runFrom(Tread first, List<Tread> all) {
        List<Tread> run = new ArrayList<>(List.of(first));
        for (Tread next : all) {
            OrientedRectangle same = OrientedRectangle.round(first.box.axis(), next.plan.getCoordinates());
            double shared = Math.min(same.end(), first.box.end()) - Math.max(same.start(), first.box.start());
            if (first.isStraight()
                    && next.isStraight()
                    && Math.abs(first.box.axis().dot(next.box.axis())) > 0.99
                    && shared > 0.7 * Math.max(same.length(), first.box.length())
                    && run.get(run.size() - 1).leadsTo(next)) {
                run.add(next);
            }
        }
        return run;
    }

    private boolean addRun(List<Tread> run) {
        Tread first = run.get(0);
        Tread last = run.get(run.size() - 1);
        OrientedRectangle across = run.get(run.size() / 2).box.turned();
        OrientedRectangle up = across.along(last.middle()) < across.along(first.middle()) ? across.reversed() : across;
        OrientedRectangle plan = up.between(
                OrientedRectangle.round(up.axis(), first.plan.getCoordinates()).start(),
                OrientedRectangle.round(up.axis(), last.plan.getCoordinates()).end());
        if (run.size() < 2 || plan.length() < SHORTEST_RUN_METRES) {
            return false;
        }
        double riser = (last.height - first.height) / (run.size() - 1);
        add(plan, first.height - riser, last.height + riser);
        return true;
    }

    private void add(OrientedRectangle plan, double low, double high) {
        runs.add(new Run(plan.withWidth(Math.max(NARROWEST_RUN_METRES, plan.width())), low, high));
    }

    /** In a curved stair one run would follow straight on another, so two treads are left as a landing between. */
    private static List<Tread> takeBend(Tread last, List<Tread> rest) {
        List<Tread> bend = new ArrayList<>();
        for (Tread next : rest) {
            if (bend.size() < 2 && next.isStraight() && (bend.isEmpty() ? last : bend.get(0)).leadsTo(next)) {
                bend.add(next);
            }
        }
        rest.removeAll(bend);
        return bend;
    }

    /** A stair of winders alone gets a short run at each end, and a spiral more of them on the way. */
    private void addWinders(List<Tread> treads) {
        int last = treads.size() - 1;
        boolean hasRunBelow = hasRunAt(treads.get(0));
        boolean hasRunAbove = hasRunAt(treads.get(last));
        double rise = treads.get(last).height - treads.get(0).height;
        if (rise < (hasRunBelow || hasRunAbove ? HIGHEST_LANDING_METRES : StoreyFinder.SAME_LEVEL_METRES)) {
            addLanding(treads);
            return;
        }
        int start = hasRunBelow ? 0 : addRunFrom(treads, 0, 0);
        int lastFoot = hasRunAbove ? last : firstApart(treads, last, -1);
        int end = Math.max(start, lastFoot);
        for (int landings = (int) Math.ceil(turn(treads, start, end) / WIDEST_TURN);
                landings > 1 && start + 2 < end;
                landings--) {
            start = addRunFrom(treads, start, start + Math.max(1, (end - start) / landings - 1));
        }
        if (lastFoot < last && lastFoot > start + 1) {
            addRun(treads.get(lastFoot), treads.get(last));
            addLanding(treads.subList(start, lastFoot + 1));
            start = last;
        }
        addLanding(treads.subList(start, treads.size()));
    }

    private boolean hasRunAt(Tread tread) {
        return runs.stream()
                .anyMatch(run -> run.plan().polygon().isWithinDistance(tread.plan, TOUCH_METRES)
                        && Math.min(Math.abs(run.low() - tread.height), Math.abs(run.high() - tread.height))
                                < HIGHEST_RISER_METRES);
    }

    /** Ends the landing that began at one tread with a run from another, and returns the tread at which that ends. */
    private int addRunFrom(List<Tread> treads, int landingStart, int foot) {
        int head = firstApart(treads, foot, 1);
        if (head == foot) {
            return landingStart;
        }
        addRun(treads.get(foot), treads.get(head));
        addLanding(treads.subList(landingStart, foot + 1));
        return head;
    }

    private void addRun(Tread from, Tread to) {
        Vector2D up = new Vector2D(from.middle(), to.middle()).normalize();
        add(
                OrientedRectangle.round(up, from.middle(), to.middle())
                        .withWidth(0.7 * Math.min(from.box.length(), to.box.length())),
                from.height,
                to.height);
    }

    /** The nearest tread, upwards or downwards, that is a run's length away; the same one if there is none. */
    private static int firstApart(List<Tread> treads, int from, int direction) {
        return IntStream.iterate(from, k -> k >= 0 && k < treads.size(), k -> k + direction)
                .filter(k -> treads.get(k).middle().distance(treads.get(from).middle()) >= SHORTEST_RUN_METRES)
                .findFirst()
                .orElse(from);
    }

    /** The angle through which one turns between two treads. */
    private static double turn(List<Tread> treads, int from, int to) {
        double angle = 0;
        for (int k = from + 1; k < to; k++) {
            Vector2D before =
                    new Vector2D(treads.get(k - 1).middle(), treads.get(k).middle());
            Vector2D after =
                    new Vector2D(treads.get(k).middle(), treads.get(k + 1).middle());
            angle += StrictMath.atan2(before.getX() * after.getY() - before.getY() * after.getX(), before.dot(after));
        }
        return Math.abs(angle);
    }

    private void addLanding(List<Tread> treads) {
        Geometry plan = PolygonOperations.union(treads.stream().map(Tread::plan).toList());
        landings.add(new Landing(
                PlanShapes.withoutCracks(plan, 2 * TOUCH_METRES),
                treads.get(0).height,
                treads.get(treads.size() - 1).height));
    }

    private void addSlopes(List<UpwardFace> tops) {
        List<UpwardFace> sloped = tops.stream().filter(top -> !top.isLevel()).toList();
        for (List<UpwardFace> faces :
                TouchingShapeClusters.of(sloped, UpwardFace::plan, 0.01, StairShape::areInOnePlane)) {
            UpwardFace face = faces.get(0);
            Geometry plan = PlanShapes.withoutSlivers(
                    PolygonOperations.union(faces.stream().map(UpwardFace::plan).toList()), 4 * NARROWEST_TREAD_METRES);
            if (!plan.isEmpty()) {
                OrientedRectangle box = OrientedRectangle.round(
                        new Vector2D(face.slopeX(), face.slopeY()).normalize(), plan.getCoordinates());
                if (box.length() >= SHORTEST_RUN_METRES) {
                    add(
                            box.withWidth(plan.getArea() / box.length()),
                            face.heightAt(box.at(box.start())),
                            face.heightAt(box.at(box.end())));
                }
            }
        }
    }

    private static boolean areInOnePlane(UpwardFace one, UpwardFace other) {
        return StrictMath.hypot(one.slopeX() - other.slopeX(), one.slopeY() - other.slopeY()) < 0.1 * one.slope()
                && Math.abs(one.heightAt(other.point().plan()) - other.point().z()) < 0.05;
    }
}
