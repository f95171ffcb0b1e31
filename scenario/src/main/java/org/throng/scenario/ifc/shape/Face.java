package org.throng.scenario.ifc.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.throng.scenario.ifc.step.UnreadableIfcException;
import org.throng.scenario.plan.PolygonOperations;

/** A flat polygon in space: its outline, then its holes. No ring repeats its first point. */
record Face(List<List<SpatialVector>> rings) {
    Face {
        if (rings.isEmpty() || rings.get(0).isEmpty()) {
            throw new UnreadableIfcException("a face has no outline");
        }
    }

    static Face of(List<SpatialVector> outline) {
        return new Face(List.of(outline));
    }

    List<SpatialVector> outline() {
        return rings.get(0);
    }

    Face placed(AffineFrame place) {
        return new Face(rings.stream().map(place::points).toList());
    }

    Face reversed() {
        return new Face(rings.stream().map(Face::reversed).toList());
    }

    static List<SpatialVector> reversed(List<SpatialVector> points) {
        List<SpatialVector> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        return reversed;
    }

    /** Its length is twice the area within the outline. */
    SpatialVector normal() {
        List<SpatialVector> outline = outline();
        SpatialVector first = outline.get(0);
        SpatialVector sum = SpatialVector.ZERO;
        for (int k = 2; k < outline.size(); k++) {
            sum = sum.plus(outline.get(k - 1).minus(first).cross(outline.get(k).minus(first)));
        }
        return sum;
    }

    Geometry plan() {
        Geometry outline = PlanShapes.polygon(outline());
        return rings.size() == 1
                ? outline
                : PolygonOperations.subtract(
                        outline,
                        PolygonOperations.union(
                                rings.stream().skip(1).map(PlanShapes::polygon).toList()));
    }

    /** Where its edges pass the height, in order along the line in which the two planes meet. */
    List<SpatialVector> crossings(double height) {
        List<SpatialVector> crossings = new ArrayList<>();
        for (List<SpatialVector> ring : rings) {
            for (int k = 0; k < ring.size(); k++) {
                SpatialVector from = ring.get(k);
                SpatialVector to = ring.get((k + 1) % ring.size());
                if ((from.z() < height) != (to.z() < height)) {
                    // From the lower end, so that both faces of an edge find the very same point.
                    crossings.add(from.z() < height ? from.towards(to, height) : to.towards(from, height));
                }
            }
        }
        if (crossings.size() > 2) {
            SpatialVector along = normal().cross(SpatialVector.Z);
            crossings.sort(Comparator.comparingDouble(along::dot));
        }
        return crossings;
    }

    /** The corners of its part between two heights. */
    List<SpatialVector> cornersBetween(double low, double high) {
        return Stream.of(
                        outline().stream().filter(point -> point.z() >= low && point.z() <= high),
                        crossings(low).stream(),
                        crossings(high).stream())
                .flatMap(points -> points)
                .toList();
    }
}
