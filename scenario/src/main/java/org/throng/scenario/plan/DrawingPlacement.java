package org.throng.scenario.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.throng.scenario.plan.dxf.DrawnEntity;
import org.throng.scenario.yaml.YamlFields;

/** The part of a drawing that a level takes, and where it is put: cropped, turned about the origin, then shifted. */
final class DrawingPlacement {
    private final AffineTransformation placing;

    /** Where it lies once it is placed. */
    private final @Nullable Geometry crop;

    DrawingPlacement(YamlFields plan) {
        double radians = Math.toRadians(plan.number("turn", -360, 360, 0));
        double[] shift = plan.optional("shift")
                .map(given -> given.list(2, "[dx, dy]").stream()
                        .mapToDouble(metres -> metres.number(
                                -PolygonOperations.LARGEST_COORDINATE, PolygonOperations.LARGEST_COORDINATE))
                        .toArray())
                .orElse(new double[2]);
        placing = AffineTransformation.rotationInstance(StrictMath.sin(radians), StrictMath.cos(radians))
                .translate(shift[0], shift[1]);
        crop = plan.optional("crop").map(LevelPlan::box).map(placing::transform).orElse(null);
    }

    /** A whole plan's floor. */
    Geometry place(Geometry floor) {
        return cropped(
                placing.isIdentity()
                        ? floor
                        : PolygonOperations.union(PolygonOperations.polygons(placing.transform(floor))));
    }

    /** Those that reach into the crop. They stay whole, so that outlines stay closed. */
    List<DrawnEntity> place(List<DrawnEntity> entities) {
        return entities.stream()
                .map(drawn -> placing.isIdentity() ? drawn : placed(drawn))
                .filter(drawn -> crop == null || crop.intersects(PolygonOperations.FACTORY.toGeometry(drawn.bounds())))
                .toList();
    }

    private DrawnEntity placed(DrawnEntity drawn) {
        Coordinate centre = drawn.centre();
        return new DrawnEntity(
                drawn.kind(),
                drawn.paths().stream()
                        .map(path -> (LineString) placing.transform(path))
                        .toList(),
                drawn.width(),
                centre == null ? null : placing.transform(centre, new Coordinate()));
    }

    /** A shape that is in its place already. */
    Geometry cropped(Geometry shape) {
        return crop == null ? shape : PolygonOperations.intersect(shape, crop);
    }

    Envelope boundsOf(List<DrawnEntity> placed) {
        Envelope bounds = new Envelope();
        placed.forEach(drawn -> bounds.expandToInclude(drawn.bounds()));
        return crop == null ? bounds : bounds.intersection(crop.getEnvelopeInternal());
    }
}
