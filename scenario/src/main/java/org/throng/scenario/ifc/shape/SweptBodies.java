package org.throng.scenario.ifc.shape;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.scenario.ifc.step.StepEntity;

/** Reads the solids that a profile sweeps. */
final class SweptBodies {
    private final Curves curves;
    private final CrossSections profiles;
    private final ModelUnits units;

    SweptBodies(Curves curves, ModelUnits units) {
        this.curves = curves;
        this.units = units;
        profiles = new CrossSections(curves);
    }

    Stream<Polyhedron> extrusion(StepEntity solid) {
        AffineFrame place = AffineFrame.ofAxes(solid.get(1));
        SpatialVector by = SpatialVector.referredTo(solid.get(2), SpatialVector.Z)
                .unit()
                .times(solid.get(3).number());
        return profiles.faces(solid.get(0).entity()).stream()
                .map(face -> Polyhedron.extruded(face.placed(place), place.direction(by)));
    }

    Stream<Polyhedron> revolution(StepEntity solid) {
        StepEntity axis = solid.get(2).entity();
        AffineFrame about = AffineFrame.square(
                SpatialVector.referredTo(axis.get(0), SpatialVector.ZERO),
                SpatialVector.referredTo(axis.get(1), SpatialVector.Z),
                SpatialVector.X);
        AffineFrame place = AffineFrame.ofAxes(solid.get(1)).with(about);
        double angle = Math.min(2 * Math.PI, solid.get(3).number() * units.radians());
        int steps = (int) Math.min(64, 1 + Math.abs(angle) * 10);
        return profiles.faces(solid.get(0).entity()).stream()
                .map(face -> new Face(face.rings().stream()
                        .map(ring -> ring.stream().map(about::local).toList())
                        .toList()))
                .map(face -> Polyhedron.swept(IntStream.rangeClosed(0, steps)
                        .mapToDouble(k -> angle * k / steps)
                        .mapToObj(turn -> new SpatialVector(StrictMath.cos(turn), StrictMath.sin(turn), 0))
                        .map(x -> face.placed(place.with(AffineFrame.square(SpatialVector.ZERO, SpatialVector.Z, x))))
                        .toList()));
    }

    /** A tube, such as a handrail, as a square bar for each stretch. */
    Stream<Polyhedron> disk(StepEntity solid) {
        double side = 2 * solid.get(1).number();
        return along(
                List.of(CrossSections.rectangle(side, side)),
                curves.points(solid.get(0).entity()));
    }

    /** A profile that follows a curve, and is kept upright. */
    Stream<Polyhedron> profileAlongCurve(StepEntity solid) {
        return along(
                profiles.faces(solid.get(0).entity()),
                AffineFrame.ofAxes(solid.get(1))
                        .points(curves.points(solid.get(2).entity())));
    }

    private static Stream<Polyhedron> along(List<Face> profile, List<SpatialVector> path) {
        return IntStream.range(1, path.size()).boxed().flatMap(k -> {
            SpatialVector by = path.get(k).minus(path.get(k - 1));
            AffineFrame place = AffineFrame.square(path.get(k - 1), by, SpatialVector.Z);
            return profile.stream().map(face -> Polyhedron.extruded(face.placed(place), by));
        });
    }

    Polyhedron block(StepEntity block) {
        double width = block.get(1).number();
        double depth = block.get(2).number();
        AffineFrame middle = new AffineFrame(
                new SpatialVector(width / 2, depth / 2, 0), SpatialVector.X, SpatialVector.Y, SpatialVector.Z);
        return Polyhedron.extruded(
                        CrossSections.rectangle(width, depth),
                        SpatialVector.Z.times(block.get(3).number()))
                .placed(AffineFrame.ofAxes(block.get(0)).with(middle));
    }

    Polyhedron cylinder(StepEntity cylinder) {
        double radius = cylinder.get(2).number();
        return Polyhedron.extruded(
                        profiles.ellipse(radius, radius),
                        SpatialVector.Z.times(cylinder.get(1).number()))
                .placed(AffineFrame.ofAxes(cylinder.get(0)));
    }

    /** As much of a half space as can touch the solid that it clips. */
    Polyhedron halfSpace(StepEntity space, PolyhedronWithCutouts clipped) {
        StepEntity surface = space.get(0).entity();
        if (!surface.type().equals("IFCPLANE")) {
            throw surface.unsupported();
        }
        AffineFrame plane = AffineFrame.ofAxes(surface.get(0));
        SpatialVector inwards = plane.z().times(space.get(1).word().equals("T") ? -1 : 1);
        SpatialVector corner = clipped.corners().findFirst().orElse(SpatialVector.ZERO);
        double offset = corner.minus(plane.origin()).dot(inwards);
        double reach = 2
                * (Math.abs(offset)
                        + clipped.corners()
                                .mapToDouble(other -> other.minus(corner).length())
                                .max()
                                .orElse(0));
        if (space.type().equals("IFCPOLYGONALBOUNDEDHALFSPACE")) {
            AffineFrame place = AffineFrame.ofAxes(space.get(2));
            double lean = place.z().dot(inwards);
            if (Math.abs(lean) > 0.01) {
                Face boundary = Face.of(place.points(curves.ring(space.get(3).entity())).stream()
                        .map(at -> at.minus(
                                place.z().times(at.minus(plane.origin()).dot(inwards) / lean)))
                        .toList());
                return Polyhedron.extruded(boundary, place.z().times(reach / lean));
            }
        }
        AffineFrame near = new AffineFrame(corner.minus(inwards.times(offset)), plane.x(), plane.y(), plane.z());
        return Polyhedron.extruded(CrossSections.rectangle(2 * reach, 2 * reach).placed(near), inwards.times(reach));
    }
}
