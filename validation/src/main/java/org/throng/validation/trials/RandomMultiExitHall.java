package org.throng.validation.trials;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.throng.scenario.plan.PolygonOperations;

/**
 * A seeded random hall with two to four parallel ways out, of unequal widths, and a crowd that stands to one side. The
 * ways lead into one second hall, or each through any of three walls into a yard of its own.
 */
public final class RandomMultiExitHall {
    /** What a way is, with the people a second that a metre of its width takes when it is the only way. */
    private enum Kind {
        DOOR(2.2),
        CORRIDOR(1.75),
        STAIR_DOWN(0.9),
        STAIR_UP(0.8);

        final double specificFlow;

        Kind(double specificFlow) {
            this.specificFlow = specificFlow;
        }

        String level() {
            return this == STAIR_DOWN ? "below" : this == STAIR_UP ? "above" : "hall";
        }
    }

    /** It leaves the hall at (x, y) in the unit direction (outX, outY). */
    private record Way(Kind kind, double x, double y, int outX, int outY, double width, double length) {
        double capacity() {
            return kind.specificFlow * width;
        }

        /** The box from so far out to so far, of this breadth. */
        Geometry box(double from, double to, double breadth) {
            double halfX = Math.abs(outY) * breadth / 2;
            double halfY = Math.abs(outX) * breadth / 2;
            return PolygonOperations.box(
                    Math.min(x + from * outX, x + to * outX) - halfX,
                    Math.min(y + from * outY, y + to * outY) - halfY,
                    Math.max(x + from * outX, x + to * outX) + halfX,
                    Math.max(y + from * outY, y + to * outY) + halfY);
        }

        String line(double out) {
            Envelope line = box(out, out, width).getEnvelopeInternal();
            return TrialLayouts.fill(
                    "[[%.2f, %.2f], [%.2f, %.2f]]", line.getMinX(), line.getMinY(), line.getMaxX(), line.getMaxY());
        }
    }

    private static final double YARD_METRES = 5;

    private final SplittableRandom random;
    private final List<Way> ways = new ArrayList<>();
    private final double width;
    private final double depth;
    private final boolean hasSecondHall;
    private final double beyondMetres;
    private final int people;
    private final Envelope crowd;

    public RandomMultiExitHall(int seed) {
        random = new SplittableRandom(seed);
        width = draw(24, 36);
        depth = draw(12, 20);
        hasSecondHall = random.nextBoolean();
        beyondMetres = draw(5, 20);
        Kind common = hasSecondHall || random.nextBoolean() ? anyKind() : null;
        double commonLength = common == null ? 0 : length(common);
        int count = random.nextInt(2, 5);
        for (int k = 0; k < count; k++) {
            Kind kind = common == null ? anyKind() : common;
            double breadth = kind.level().equals("hall") ? draw(0.8, 2.4) : draw(1, 3);
            double length = hasSecondHall ? commonLength : length(kind);
            boolean isAtSide = !hasSecondHall && (k == 0 || k == count - 1) && random.nextBoolean();
            double slot = width / count;
            ways.add(
                    isAtSide
                            ? new Way(kind, k == 0 ? 0 : width, draw(3, depth - 3), k == 0 ? -1 : 1, 0, breadth, length)
                            : new Way(kind, draw(k * slot + 2.7, (k + 1) * slot - 2.7), depth, 0, 1, breadth, length));
        }
        people = (int) Math.min(500, capacity() * draw(50, 80));
        double crowdWidth = Math.min(0.8 * width, Math.max(draw(0.3, 0.5) * width, people / (2.2 * (depth - 2))));
        double left = random.nextBoolean() ? 0 : width - crowdWidth;
        crowd = new Envelope(left, left + crowdWidth, 0, depth - 2);
    }

    /** In whole decimetres. */
    private double draw(double least, double most) {
        return Math.round(10 * random.nextDouble(least, most)) / 10.0;
    }

    private Kind anyKind() {
        return Kind.values()[random.nextInt(Kind.values().length)];
    }

    private double length(Kind kind) {
        return kind == Kind.DOOR ? 0.3 : kind == Kind.CORRIDOR ? draw(4, 12) : draw(5, 8);
    }

    private double capacity() {
        return ways.stream().mapToDouble(Way::capacity).sum();
    }

    public int people() {
        return people;
    }

    /** Everybody chooses for themselves. {@code traits} are further keys of the population, each followed by a comma. */
    public String withFreeChoice(String traits) {
        String exits = IntStream.range(0, hasSecondHall ? 1 : ways.size())
                .mapToObj(k -> "exit-" + k)
                .collect(Collectors.joining(", "));
        return plan()
                + area("crowd", "hall", PolygonOperations.box(crowd.getMinX(), 0, crowd.getMaxX(), crowd.getMaxY()))
                + TrialLayouts.fill(
                        "populations: [{name: all, count: %d, from: crowd, %s journey: [{exit: [%s]}]}]\n",
                        people, traits, exits);
    }

    /** The crowd is cut into slices, in the order of the ways and by their capacities, and each is sent by its own. */
    public String splitByHand() {
        StringBuilder areas = new StringBuilder();
        StringBuilder populations = new StringBuilder("routing: shortest\npopulations:\n");
        double before = 0;
        for (int k = 0; k < ways.size(); k++) {
            Way way = ways.get(k);
            double upTo = before + way.capacity() / capacity();
            double left = crowd.getMinX();
            areas.append(area(
                    "slice-" + k,
                    "hall",
                    PolygonOperations.box(
                            left + before * crowd.getWidth(), 0, left + upTo * crowd.getWidth(), crowd.getMaxY())));
            areas.append(area("past-" + k, way.kind.level(), way.box(way.length, way.length + 0.3, way.width)));
            populations.append(TrialLayouts.fill(
                    "  - {name: by-%d, count: %d, from: slice-%d, journey: [%s]}\n",
                    k,
                    Math.round(upTo * people) - Math.round(before * people),
                    k,
                    hasSecondHall ? "{visit: past-" + k + "}, {exit: exit-0}" : "{exit: exit-" + k + "}"));
            before = upTo;
        }
        return plan() + areas + populations;
    }

    /** Up to the exits, so that more areas can follow. */
    private String plan() {
        Map<String, List<Geometry>> floors = new LinkedHashMap<>();
        floors.put("hall", new ArrayList<>(List.of(PolygonOperations.box(0, 0, width, depth))));
        StringBuilder links = new StringBuilder();
        StringBuilder exits = new StringBuilder();
        for (int k = 0; k < ways.size(); k++) {
            Way way = ways.get(k);
            String level = way.kind.level();
            List<Geometry> floor = floors.computeIfAbsent(level, none -> new ArrayList<>());
            if (level.equals("hall")) {
                floor.add(way.box(0, way.length, way.width));
            } else {
                links.append(TrialLayouts.fill(
                        "stair-%d: {type: stair, from: {level: hall, line: %s}, to: {level: %s, line: %s}}, ",
                        k, way.line(0), level, way.line(way.length)));
            }
            double end = way.length + beyondMetres;
            if (!hasSecondHall) {
                floor.add(way.box(way.length, end, YARD_METRES));
                exits.append(area("exit-" + k, level, way.box(end - 1, end, YARD_METRES)));
            } else if (k == 0) {
                floor.add(PolygonOperations.box(0, depth + way.length, width, depth + end));
                exits.append(area("exit-0", level, PolygonOperations.box(0, depth + end - 1, width, depth + end)));
            }
        }
        StringBuilder text = new StringBuilder("duration: 900\nframeRate: 2\nlevels:\n");
        floors.forEach((level, shapes) -> text.append(TrialLayouts.fill(
                "  - {name: %s, elevation: %.1f, walkable: '%s'}\n",
                level,
                level.equals("hall") ? 0 : level.equals("above") ? 3.5 : -3.5,
                PolygonOperations.union(shapes).toText())));
        return text + "links: {" + links + "}\nareas:\n" + exits;
    }

    private static String area(String name, String level, Geometry shape) {
        return TrialLayouts.fill("  %s: {level: %s, shape: '%s'}\n", name, level, shape.toText());
    }

    @Override
    public String toString() {
        return people + " people, " + (hasSecondHall ? "two halls: " : "yards: ")
                + ways.stream()
                        .map(way -> way.kind.name().toLowerCase(Locale.ROOT) + " " + way.width)
                        .collect(Collectors.joining(", "));
    }
}
