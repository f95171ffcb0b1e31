package org.throng.scenario.ifc.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.throng.scenario.ifc.step.StepEntity;
import org.throng.scenario.ifc.step.StepValue;

/** Reads the solids that are given by their faces. */
final class FacetedBodies {
    private final Curves curves;

    FacetedBodies(Curves curves) {
        this.curves = curves;
    }

    /** A curved face counts as flat between its edges. */
    Polyhedron shell(StepEntity shell) {
        List<Face> faces = new ArrayList<>();
        for (StepValue face : shell.get(0).list()) {
            List<List<SpatialVector>> rings = face.entity().get(0).entities().stream()
                    .filter(bound -> !bound.get(0).entity().type().equals("IFCVERTEXLOOP"))
                    .map(this::ring)
                    .filter(ring -> ring.size() > 2)
                    // Not every program marks the outer bound.
                    .sorted(Comparator.comparingDouble(
                            ring -> -Face.of(ring).normal().length()))
                    .toList();
            if (!rings.isEmpty()) {
                faces.add(new Face(rings));
            }
        }
        return new Polyhedron(faces);
    }

    private List<SpatialVector> ring(StepEntity bound) {
        List<SpatialVector> ring = curves.ring(bound.get(0).entity());
        return bound.get(1).word().equals("F") ? Face.reversed(ring) : ring;
    }

    Polyhedron triangles(StepEntity set) {
        List<SpatialVector> points = points(set, set.get(4));
        return new Polyhedron(set.get(3).list().stream()
                .map(corners -> Face.of(Curves.pick(points, corners)))
                .toList());
    }

    private static boolean isTriple(StepValue value) {
        return value.list().size() == 3;
    }

    Polyhedron polygons(StepEntity set) {
        List<SpatialVector> points = points(set, set.get(3));
        return new Polyhedron(set.get(2).entities().stream()
                .map(face -> new Face(Stream.concat(Stream.of(face.get(0)), face.get(1).list().stream())
                        .map(corners -> Curves.pick(points, corners))
                        .toList()))
                .toList());
    }

    /** The first edition of IFC4 has the triangles' normals where later ones have the order of the points. */
    private static List<SpatialVector> points(StepEntity set, StepValue order) {
        List<SpatialVector> points = Curves.pointList(set.get(0));
        return order.list().isEmpty() || order.list().stream().anyMatch(FacetedBodies::isTriple)
                ? points
                : Curves.pick(points, order);
    }
}
