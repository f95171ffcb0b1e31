package org.throng.scenario.ifc.shape;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.throng.scenario.plan.PolygonOperations;

/** A solid that flat faces bound. Models are careless, so it may have gaps, and its faces may all look inwards. */
final class Polyhedron {
    private static final double STEEPEST_TOP = 1.5;
    private static final double THIN_METRES = 0.01;
    private static final double ROUGH_METRES = 0.04;

    private final List<Face> faces;
    private final DoubleSummaryStatistics heights;

    Polyhedron(List<Face> faces) {
        this.faces = faces;
        heights = corners().mapToDouble(SpatialVector::z).summaryStatistics();
    }

    /** The space that the face sweeps as it moves by the vector. */
    static Polyhedron extruded(Face base, SpatialVector by) {
        return swept(
                List.of(base, base.placed(new AffineFrame(by, SpatialVector.X, SpatialVector.Y, SpatialVector.Z))));
    }

    /** Through copies of one face, in order. */
    static Polyhedron swept(List<Face> sections) {
        Face first = sections.get(0);
        List<Face> faces = new ArrayList<>(List.of(first.reversed(), sections.get(sections.size() - 1)));
        for (int ring = 0; ring < first.rings().size(); ring++) {
            boolean isTurned =
                    ring > 0 && Face.of(first.rings().get(ring)).normal().dot(first.normal()) > 0;
            for (int section = 1; section < sections.size(); section++) {
                List<SpatialVector> from = sections.get(section - 1).rings().get(ring);
                List<SpatialVector> to = sections.get(section).rings().get(ring);
                for (int k = 0; k < from.size(); k++) {
                    int next = (k + 1) % from.size();
                    Face side = Face.of(List.of(from.get(k), from.get(next), to.get(next), to.get(k)));
                    faces.add(isTurned ? side.reversed() : side);
                }
            }
        }
        return new Polyhedron(faces);
    }

    Polyhedron placed(AffineFrame place) {
        return new Polyhedron(faces.stream().map(face -> face.placed(place)).toList());
    }

    Stream<SpatialVector> corners() {
        return faces.stream().flatMap(face -> face.rings().stream()).flatMap(List::stream);
    }

    long cornerCount() {
        return heights.getCount();
    }

    double bottom() {
        return heights.getMin();
    }

    double top() {
        return heights.getMax();
    }

    /** What a level plane cuts. A sheet with no thickness is given a little. */
    Geometry section(double height) {
        if (height <= bottom() || height > top()) {
            return PlanShapes.NOTHING;
        }
        List<LineSegment> edges = new ArrayList<>();
        for (Face face : faces) {
            List<SpatialVector> crossings = face.crossings(height);
            for (int k = 1; k < crossings.size(); k += 2) {
                edges.add(new LineSegment(
                        crossings.get(k - 1).plan(), crossings.get(k).plan()));
            }
        }
        Geometry lines = PolygonOperations.node(PlanShapes.lines(edges));
        Polygonizer rings = new Polygonizer(true);
        rings.add(lines);
        Geometry enclosed = rings.getGeometry();
        return enclosed.isEmpty()
                ? PlanShapes.grown(lines, THIN_METRES)
                : PolygonOperations.union(PolygonOperations.polygons(enclosed));
    }

    /** The plan of its faces between two heights, to within some centimetres. It suits things of many thin parts. */
    Geometry roughShadow(double low, double high) {
        Set<Geometry> shadows = new LinkedHashSet<>();
        for (Face face : faces) {
            List<Coordinate> corners = face.cornersBetween(low, high).stream()
                    .map(corner -> new Coordinate(rounded(corner.x()), rounded(corner.y())))
                    .toList();
            if (!corners.isEmpty()) {
                // The hull of a face with many corners, such as a bent handrail's top, would cover open floor.
                boolean isLargeAndFlat = corners.size() == face.outline().size()
                        && corners.size() > 4
                        && face.plan().getArea() > ROUGH_METRES * ROUGH_METRES;
                shadows.add(
                        isLargeAndFlat ? face.plan() : PlanShapes.hull(corners).norm());
            }
        }
        return PolygonOperations.union(shadows.stream()
                .map(shadow -> PlanShapes.grown(shadow, ROUGH_METRES / 4))
                .toList());
    }

    private static double rounded(double metres) {
        return Math.rint(metres / ROUGH_METRES) * ROUGH_METRES;
    }

    List<UpwardFace> tops() {
        double outwards = looksInwards() ? -1 : 1;
        List<UpwardFace> tops = new ArrayList<>();
        for (Face face : faces) {
            SpatialVector normal = face.normal().times(outwards);
            boolean isUp = normal.z() > 0 || top() - bottom() < 1e-3;
            if (isUp && StrictMath.hypot(normal.x(), normal.y()) < STEEPEST_TOP * Math.abs(normal.z())) {
                tops.add(new UpwardFace(
                        face.plan(), face.outline().get(0), -normal.x() / normal.z(), -normal.y() / normal.z()));
            }
        }
        return tops;
    }

    /** Whether the volume that the faces enclose comes out negative. */
    private boolean looksInwards() {
        SpatialVector anchor = corners().findFirst().orElse(SpatialVector.ZERO);
        double volume = 0;
        for (Face face : faces) {
            SpatialVector normal = face.normal();
            double holes = face.rings().stream()
                    .skip(1)
                    .filter(ring -> !ring.isEmpty())
                    .mapToDouble(ring -> Face.of(ring).normal().length())
                    .sum();
            volume += face.outline().get(0).minus(anchor).dot(normal) * (1 - holes / (normal.length() + 1e-12));
        }
        return volume < -1e-9;
    }
}
