package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.proto.BadInputException;

/**
 * Loose lines, joined where they cross or nearly meet, and the faces that they then enclose. The result does not depend
 * on the order or direction in which they were drawn.
 */
final class LineNetworkPolygonizer {
    /** Far more than any plan has, and few enough for a scribble to be refused in seconds. */
    private static final int MOST_NEIGHBOURS = 20_000_000;

    private static final int MOST_BRIDGES = 4;

    private final List<LineSegment> segments;
    private final List<Polygon> faces;

    /** Each loose end is joined to the lines within {@code gapMetres} of it. */
    LineNetworkPolygonizer(List<LineString> lines, double gapMetres) {
        List<LineSegment> drawn = split(segmentsOf(lines));
        List<LineSegment> bridges = bridges(drawn, gapMetres);
        segments = bridges.isEmpty()
                ? drawn
                : split(Stream.concat(drawn.stream(), bridges.stream()).toList());
        faces = facesOf(segments);
    }

    List<Polygon> faces() {
        return faces;
    }

    /** The segments that are no edge of these faces. */
    List<LineSegment> besides(List<Polygon> someFaces) {
        Set<LineSegment> edges = new TreeSet<>(segmentsOf(someFaces));
        return segments.stream().filter(segment -> !edges.contains(segment)).toList();
    }

    static List<LineSegment> segmentsOf(List<? extends Geometry> shapes) {
        List<LineSegment> segments = new ArrayList<>();
        for (Geometry shape : shapes) {
            for (Object line : LinearComponentExtracter.getLines(shape)) {
                Coordinate[] points = ((LineString) line).getCoordinates();
                for (int k = 1; k < points.length; k++) {
                    LineSegment segment = new LineSegment(points[k - 1], points[k]);
                    segment.normalize();
                    segments.add(segment);
                }
            }
        }
        return segments;
    }

    /** The faces of segments that meet only at their ends. JTS finds them in hash order, so they are sorted. */
    static List<Polygon> facesOf(List<LineSegment> segments) {
        Polygonizer polygonizer = new Polygonizer();
        segments.forEach(segment -> polygonizer.add(segment.toGeometry(PolygonOperations.FACTORY)));
        List<Polygon> faces = new ArrayList<>();
        for (Object face : polygonizer.getPolygons()) {
            faces.add((Polygon) ((Polygon) face).norm());
        }
        faces.sort(Geometry::compareTo);
        return faces;
    }

    private static List<LineSegment> split(List<LineSegment> segments) {
        refuseScribble(segments);
        Geometry lines = PolygonOperations.FACTORY.createMultiLineString(segments.stream()
                .map(segment -> segment.toGeometry(PolygonOperations.FACTORY))
                .toArray(LineString[]::new));
        return List.copyOf(new TreeSet<>(segmentsOf(List.of(PolygonOperations.node(lines)))));
    }

    private static void refuseScribble(List<LineSegment> segments) {
        BoxIndex index = indexOf(segments);
        long neighbours = 0;
        long crossings = 0;
        for (LineSegment segment : segments) {
            for (int other : index.touching(new Envelope(segment.p0, segment.p1))) {
                LineSegment near = segments.get(other);
                neighbours++;
                crossings += straddles(segment, near) && straddles(near, segment) ? 1 : 0;
            }
            // Each crossing is met from both of its lines.
            if (neighbours > MOST_NEIGHBOURS || crossings > PolygonOperations.MOST_VERTICES / 2) {
                throw new BadInputException(
                        "the lines cross one another too often to be a plan; leave out layers of hatching");
            }
        }
    }

    private static boolean straddles(LineSegment segment, LineSegment line) {
        return line.orientationIndex(segment.p0) * line.orientationIndex(segment.p1) < 0;
    }

    private static BoxIndex indexOf(List<LineSegment> segments) {
        return new BoxIndex(segments.size(), k -> new Envelope(segments.get(k).p0, segments.get(k).p1));
    }

    private static List<LineSegment> bridges(List<LineSegment> segments, double gapMetres) {
        Map<Coordinate, List<LineSegment>> meeting = new TreeMap<>();
        for (LineSegment segment : segments) {
            meeting.computeIfAbsent(segment.p0, first -> new ArrayList<>()).add(segment);
            meeting.computeIfAbsent(segment.p1, first -> new ArrayList<>()).add(segment);
        }
        BoxIndex index = indexOf(segments);
        List<LineSegment> bridges = new ArrayList<>();
        meeting.forEach((end, own) -> {
            if (own.size() == 1) {
                List<LineSegment> near = Arrays.stream(index.near(end.x, end.y, gapMetres))
                        .mapToObj(segments::get)
                        .toList();
                bridges.addAll(bridgesFrom(end, near, meeting, gapMetres));
            }
        });
        return bridges;
    }

    /** To the nearest place of each line that is in sight. One end may need two: along a wall, and across it. */
    private static List<LineSegment> bridgesFrom(
            Coordinate end, List<LineSegment> near, Map<Coordinate, List<LineSegment>> meeting, double gapMetres) {
        return near.stream()
                .map(segment -> segment.closestPoint(end))
                .distinct()
                .map(place -> new LineSegment(end, place))
                .filter(bridge -> bridge.getLength() > 0 && bridge.getLength() <= gapMetres)
                .filter(bridge -> meeting.getOrDefault(bridge.p1, List.of()).stream()
                        .allMatch(segment -> segment.distance(end) > bridge.getLength() - 1e-9))
                .sorted(Comparator.comparingDouble(LineSegment::getLength))
                .limit(MOST_BRIDGES)
                .filter(bridge -> near.stream().noneMatch(segment -> blocks(segment, bridge)))
                .toList();
    }

    private static boolean blocks(LineSegment segment, LineSegment bridge) {
        return segment.distance(bridge.p0) > 1e-9
                && segment.distance(bridge.p1) > 1e-9
                && segment.distance(bridge) == 0;
    }
}
