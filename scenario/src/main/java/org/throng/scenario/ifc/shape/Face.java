package org.throng.scenario.ifc.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.throng.scenario.ifc.step.UnreadablePart;
import org.throng.scenario.plan.Shapes;

/** A flat polygon in space: its outline, then its holes. No ring repeats its first point. */
record Face(List<List<ModelVector>> rings) {
    Face {
        if (rings.isEmpty() || rings.get(0).isEmpty()) {
            throw new UnreadablePart("a face has no outline");
        }
    }

    static Face of(List<ModelVector> outline) {
        return new Face(List.of(outline));
    }

    List<ModelVector> outline() {
        return rings.get(0);
    }

    Face placed(AffineFrame place) {
        return new Face(rings.stream().map(place::points).toList());
    }

    Face reversed() {
        return new Face(rings.stream().map(Face::reversed).toList());
    }

    static List<ModelVector> reversed(List<ModelVector> points) {
        List<ModelVector> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        return reversed;
    }

    /** Its length is twice the area within the outline. */
    ModelVector normal() {
        List<ModelVector> outline = outline();
        ModelVector first = outline.get(0);
        ModelVector sum = ModelVector.ZERO;
        for (int k = 2; k < outline.size(); k++) {
            sum = sum.plus(outline.get(k - 1).minus(first).cross(outline.get(k).minus(first)));
        }
        return sum;
    }

    Geometry plan() {
        Geometry outline = PlanShapes.polygon(outline());
        return rings.size() == 1
                ? outline
                : Shapes.subtract(
                        outline,
                        Shapes.union(
                                rings.stream().skip(1).map(PlanShapes::polygon).toList()));
    }

    /** Where its edges pass the height, in order along the line in which the two planes meet. */
    List<ModelVector> crossings(double height) {
        List<ModelVector> crossings = new ArrayList<>();
        for (List<ModelVector> ring : rings) {
            for (int k = 0; k < ring.size(); k++) {
                ModelVector from = ring.get(k);
                ModelVector to = ring.get((k + 1) % ring.size());
                if ((from.z() < height) != (to.z() < height)) {
                    // From the lower end, so that both faces of an edge find the very same point.
                    crossings.add(from.z() < height ? from.towards(to, height) : to.towards(from, height));
                }
            }
        }
        if (crossings.size() > 2) {
            ModelVector along = normal().cross(ModelVector.Z);
            crossings.sort(Comparator.comparingDouble(along::dot));
        }
        return crossings;
    }

    /** The corners of its part between two heights. */
    List<ModelVector> cornersBetween(double low, double high) {
        return Stream.of(
                        outline().stream().filter(point -> point.z() >= low && point.z() <= high),
                        crossings(low).stream(),
                        crossings(high).stream())
                .flatMap(points -> points)
                .toList();
    }
}
