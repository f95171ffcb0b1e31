package org.throng.scenario.ifc.shape;

import java.util.List;
import java.util.stream.Stream;
import org.throng.scenario.ifc.step.StepEntity;
import org.throng.scenario.ifc.step.UnreadableIfcException;

/** Reads the profiles that are swept into solids. A steel section counts as the rectangle round it. */
final class CrossSections {
    private static final int DEEPEST = 8;

    private final Curves curves;

    CrossSections(Curves curves) {
        this.curves = curves;
    }

    List<Face> faces(StepEntity profile) {
        return faces(profile, 0);
    }

    private List<Face> faces(StepEntity profile, int depth) {
        if (depth > DEEPEST) {
            throw new UnreadableIfcException("a profile is made of itself");
        }
        return switch (profile.type()) {
            case "IFCARBITRARYCLOSEDPROFILEDEF", "IFCARBITRARYPROFILEDEFWITHVOIDS" ->
                List.of(new Face(Stream.concat(Stream.of(profile.get(2).entity()), profile.get(3).entities().stream())
                        .map(curves::ring)
                        .toList()));
            case "IFCCOMPOSITEPROFILEDEF" ->
                profile.get(2).entities().stream()
                        .flatMap(part -> faces(part, depth + 1).stream())
                        .toList();
            case "IFCDERIVEDPROFILEDEF", "IFCMIRROREDPROFILEDEF" -> {
                AffineFrame change = profile.get(3).isPresent()
                        ? AffineFrame.ofOperator(profile.get(3).entity())
                        : new AffineFrame(
                                SpatialVector.ZERO, SpatialVector.X.times(-1), SpatialVector.Y, SpatialVector.Z);
                yield faces(profile.get(2).entity(), depth + 1).stream()
                        .map(face -> face.placed(change))
                        .toList();
            }
            default -> List.of(standard(profile).placed(AffineFrame.ofAxes(profile.get(2))));
        };
    }

    private Face standard(StepEntity profile) {
        return switch (profile.type().replace("PROFILEDEF", "")) {
            case "IFCRECTANGLE", "IFCROUNDEDRECTANGLE", "IFCRECTANGLEHOLLOW", "IFCISHAPE", "IFCASYMMETRICISHAPE" ->
                rectangle(profile.get(3).number(), profile.get(4).number());
            case "IFCLSHAPE", "IFCUSHAPE", "IFCCSHAPE", "IFCTSHAPE", "IFCZSHAPE" ->
                rectangle(
                        profile.get(4).numberOr(profile.get(3).number()),
                        profile.get(3).number());
            case "IFCTRAPEZIUM" ->
                rectangle(profile.get(3).number(), profile.get(5).number());
            case "IFCCIRCLE", "IFCCIRCLEHOLLOW" ->
                ellipse(profile.get(3).number(), profile.get(3).number());
            case "IFCELLIPSE" -> ellipse(profile.get(3).number(), profile.get(4).number());
            default -> throw profile.unsupported();
        };
    }

    /** About the origin. */
    static Face rectangle(double width, double depth) {
        double x = width / 2;
        double y = depth / 2;
        return Face.of(List.of(
                new SpatialVector(-x, -y, 0),
                new SpatialVector(x, -y, 0),
                new SpatialVector(x, y, 0),
                new SpatialVector(-x, y, 0)));
    }

    Face ellipse(double radiusX, double radiusY) {
        List<SpatialVector> points = curves.arc(radiusX, radiusY, 0, 2 * Math.PI);
        return Face.of(points.subList(1, points.size()));
    }
}
