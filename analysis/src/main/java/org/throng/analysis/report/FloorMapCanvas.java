package org.throng.analysis.report;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.analysis.study.CellGrid;
import org.throng.analysis.study.Jam;
import org.throng.analysis.study.JourneyTimes;
import org.throng.analysis.study.SampledTracks;
import org.throng.proto.AreaSpec;
import org.throng.proto.CrossingSpec;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LineSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.Ring;
import org.throng.proto.StreetsSpec;
import org.throng.proto.WorldSpec;

/** The plan of one floor, with the links and landings that lead to the next, on which maps are drawn. It is 1000 units across. */
final class FloorMapCanvas {
    private static final double UNITS = 1000;
    private static final double PIXELS = 500;
    private static final int MOST_PINS = 9;
    private static final int PIN_DIRECTIONS = 8;

    final int floor;

    private final WorldSpec world;
    private final String id;
    private final List<Integer> levels = new ArrayList<>();
    private final Rectangle2D box;
    private final double unitsAMetre;

    /** The prefix tells apart the floor maps of several worlds on one page. */
    FloorMapCanvas(WorldSpec world, int floor, String prefix) {
        this.world = world;
        this.floor = floor;
        id = prefix + floor;
        levels.addAll(LevelHeightsAndStoreys.levelsShownWith(world, floor));
        box = CellGrid.boundsOf(levels.stream()
                .flatMap(level -> world.getLevels(level).getRingsList().stream())
                .toList());
        unitsAMetre = UNITS / Math.max(box.getWidth(), box.getHeight());
    }

    static List<FloorMapCanvas> of(WorldSpec world, String prefix) {
        return IntStream.range(0, world.getLevelsCount())
                .filter(level -> LevelHeightsAndStoreys.isStorey(world.getLevels(level)))
                .mapToObj(floor -> new FloorMapCanvas(world, floor, prefix))
                .toList();
    }

    String name() {
        return world.getLevels(floor).getName();
    }

    boolean shows(int level) {
        return levels.contains(level);
    }

    double squareMetres() {
        return box.getWidth() * box.getHeight();
    }

    /** The outlines, which the page holds once and every map refers to. */
    String definitions() {
        StringBuilder svg = new StringBuilder("<svg class=\"definitions\"><defs>");
        for (int level : levels) {
            svg.append(ReportFormatting.format("<path id=\"%s-%d\" d=\"", id, level));
            world.getLevels(level)
                    .getRingsList()
                    .forEach(ring -> svg.append(path(points(ring))).append('Z'));
            svg.append(ReportFormatting.format(
                    "\"/><clipPath id=\"%s-%d-in\">%s</clipPath>", id, level, outline(level, "")));
        }
        StreetsSpec streets = world.getStreets();
        svg.append(shapes("roads", streets.getRoadsList().stream()))
                .append(shapes("crossings", streets.getCrossingsList().stream().map(CrossingSpec::getArea)))
                .append(shapes(
                        "objects",
                        world.getFacilities().getObjectsList().stream().map(FloorMapCanvas::footprint)));
        return svg.append("</defs></svg>").toString();
    }

    private String shapes(String style, Stream<AreaSpec> areas) {
        String outlines = areas.filter(area -> area.getLevel() == floor)
                .flatMap(area -> area.getRingsList().stream())
                .map(ring -> path(points(ring)) + "Z")
                .collect(Collectors.joining());
        return ReportFormatting.format("<path id=\"%s-%s\" class=\"%2$s\" d=\"%s\"/>", id, style, outlines);
    }

    /** What has no body, such as a sign, is a line across its front. */
    private static AreaSpec footprint(ObjectSpec object) {
        Ring.Builder front = Ring.newBuilder();
        for (double left : new double[] {-object.getWidth() / 2, object.getWidth() / 2}) {
            front.addXy(object.getX() - left * object.getFacingY()).addXy(object.getY() + left * object.getFacingX());
        }
        return AreaSpec.newBuilder()
                .setLevel(object.getLevel())
                .addAllRings(object.getBodyCount() > 0 ? object.getBodyList() : List.of(front.build()))
                .build();
    }

    private String use(String shapes) {
        return ReportFormatting.format("<use href=\"#%s-%s\"/>", id, shapes);
    }

    private String outline(int level, String style) {
        return ReportFormatting.format("<use href=\"#%s-%d\" class=\"%s\"/>", id, level, style);
    }

    /** The values are asked for by level, and then by x and y. Jams are pinned with their numbers in the list. */
    String map(String caption, MapColourScale bands, IntFunction<DoubleBinaryOperator> values, List<Jam> jams) {
        StringBuilder layers = new StringBuilder();
        for (int level : levels) {
            Rectangle2D part = CellGrid.boundsOf(world.getLevels(level).getRingsList());
            layers.append(ReportFormatting.format(
                    "<image clip-path=\"url(#%s-%d-in)\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\""
                            + " preserveAspectRatio=\"none\" href=\"%s\"/>",
                    id,
                    level,
                    x(part.getMinX()),
                    y(part.getMaxY()),
                    part.getWidth() * unitsAMetre,
                    part.getHeight() * unitsAMetre,
                    bands.picture(part, Math.max(0.04, UNITS / unitsAMetre / PIXELS), values.apply(level))));
        }
        return figure(caption, layers.toString(), pins(jams), bands.legend());
    }

    String routes(SampledTracks routes) {
        StringBuilder tracks = new StringBuilder("<g class=\"routes\">");
        List<SampledTracks.Stretch> shown = routes.stretches().stream()
                .filter(stretch -> shows(stretch.level()))
                .toList();
        shown.forEach(stretch -> tracks.append(
                "<path stroke=\"" + Chart.colour(stretch.population()) + "\" d=\"" + path(stretch.points()) + "\"/>"));
        StringBuilder legend = new StringBuilder();
        shown.stream()
                .map(SampledTracks.Stretch::population)
                .distinct()
                .sorted()
                .limit(Chart.MOST_SERIES)
                .forEach(at -> legend.append(
                        Chart.key(Chart.colour(at), world.getPopulations(at).getName())));
        boolean ofFlocks = JourneyTimes.headCount(world) == 0;
        String caption = routes.everyNth() == 1
                ? "Routes"
                : ofFlocks ? "Routes of some members" : "Routes of one person in " + routes.everyNth();
        return figure(caption, tracks + "</g>", "", legend.toString());
    }

    private String pins(List<Jam> jams) {
        StringBuilder pins = new StringBuilder();
        List<Point2D> taken = jams.stream()
                .limit(MOST_PINS)
                .filter(jam -> shows(jam.head().level()))
                .<Point2D>map(jam ->
                        new Point2D.Double(x(jam.head().x()), y(jam.head().y())))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int rank = 0; rank < Math.min(MOST_PINS, jams.size()); rank++) {
            Jam jam = jams.get(rank);
            if (shows(jam.head().level())) {
                Point2D head = headOfPin(jam, taken);
                taken.add(head);
                pins.insert(
                        0,
                        ReportFormatting.format(
                                "<g class=\"pin%s\"><path d=\"M%.0f %.0fL%4$.0f %5$.0f\"/>"
                                        + "<circle cx=\"%4$.0f\" cy=\"%5$.0f\" r=\"27\"/>"
                                        + "<text x=\"%4$.0f\" y=\"%5$.0f\">%6$d</text></g>",
                                rank == 0 ? " worst" : "",
                                x(jam.head().x()),
                                y(jam.head().y()),
                                head.getX(),
                                head.getY(),
                                rank + 1));
            }
        }
        return pins.toString();
    }

    /** Aside from the jam, towards the middle, and clear of the other pins and jams. */
    private Point2D headOfPin(Jam jam, List<Point2D> taken) {
        double angle = Math.atan2(
                jam.head().y() - box.getCenterY(), box.getCenterX() - jam.head().x());
        for (int attempt = 0; ; attempt++) {
            // Left and right by turns, and further out after each full circle.
            int round = attempt / PIN_DIRECTIONS;
            int steps = (attempt % PIN_DIRECTIONS + 1) / 2;
            double turned = angle + (attempt % 2 == 0 ? 2 : -2) * Math.PI * steps / PIN_DIRECTIONS;
            double away = 95 + 30 * round;
            Point2D head = new Point2D.Double(
                    x(jam.head().x()) + away * Math.cos(turned), y(jam.head().y()) + away * Math.sin(turned));
            boolean isOnFloorMap = head.getX() > 0
                    && head.getY() > 0
                    && head.getX() < UNITS
                    && head.getY() < box.getHeight() * unitsAMetre;
            if ((isOnFloorMap || attempt % PIN_DIRECTIONS == 0)
                    && taken.stream().allMatch(other -> other.distance(head) > 66)) {
                return head;
            }
        }
    }

    private String figure(String caption, String layers, String pins, String legend) {
        double height = box.getHeight() * unitsAMetre;
        StringBuilder svg = new StringBuilder(ReportFormatting.format(
                "<figure class=\"map\"><figcaption>%s</figcaption><svg viewBox=\"-15 -15 %.0f %.0f\" role=\"img\">",
                ReportFormatting.html(caption), Math.max(UNITS / 2, box.getWidth() * unitsAMetre) + 30, height + 85));
        levels.forEach(level -> svg.append(outline(level, level == floor ? "floor" : "link")));
        svg.append(use("roads")).append(layers).append(use("crossings"));
        levels.forEach(level -> svg.append(outline(level, "wall")));
        world.getLinksList().forEach(link -> link.getMouthsList().forEach(mouth -> svg.append(line(mouth, "mouth"))));
        svg.append(use("objects"));
        world.getDoorsList().stream()
                .filter(door -> !door.getGate())
                .forEach(door -> svg.append(line(door.getLine(), "door")));
        double bar = Math.pow(10, Math.floor(Math.log10(0.4 * UNITS / unitsAMetre)));
        svg.append(ReportFormatting.format(
                "<path class=\"bar\" d=\"M0 %.0fv10h%.0fv-10\"/><text x=\"%.0f\" y=\"%.0f\">%s m</text>",
                height + 40,
                bar * unitsAMetre,
                bar * unitsAMetre + 14,
                height + 54,
                ReportFormatting.number(bar, bar < 1 ? 1 : 0)));
        return svg + pins + "</svg><p class=\"legend\">" + legend + "</p></figure>";
    }

    private String line(LineSpec line, String style) {
        List<Point2D> ends =
                List.of(new Point2D.Double(line.getX0(), line.getY0()), new Point2D.Double(line.getX1(), line.getY1()));
        return line.getLevel() == floor
                        || (shows(line.getLevel())
                                && world.getLevels(line.getLevel()).getLanding())
                ? "<path class=\"" + style + "\" d=\"" + path(ends) + "\"/>"
                : "";
    }

    private static List<Point2D> points(Ring ring) {
        return IntStream.range(0, ring.getXyCount() / 2)
                .<Point2D>mapToObj(at -> new Point2D.Double(ring.getXy(2 * at), ring.getXy(2 * at + 1)))
                .toList();
    }

    /** In whole units, without the points that this makes the same. */
    private String path(List<Point2D> points) {
        StringBuilder path = new StringBuilder();
        String last = "";
        for (Point2D point : points) {
            String place = Math.round(x(point.getX())) + " " + Math.round(y(point.getY()));
            if (!place.equals(last)) {
                path.append(last.isEmpty() ? 'M' : 'L').append(place);
            }
            last = place;
        }
        return path.toString();
    }

    private double x(double metres) {
        return (metres - box.getMinX()) * unitsAMetre;
    }

    private double y(double metres) {
        return (box.getMaxY() - metres) * unitsAMetre;
    }
}
