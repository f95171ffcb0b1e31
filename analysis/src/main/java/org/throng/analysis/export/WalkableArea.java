package org.throng.analysis.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.throng.proto.LevelSpec;
import org.throng.proto.Ring;
import org.throng.proto.WorldSpec;

/** A world's floors as one shape, seen from above, in the plan's own coordinates. */
public final class WalkableArea {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    /** Snapping to a tenth of a millimetre closes the seams between levels. */
    private static final PrecisionModel PRECISION = new PrecisionModel(10_000);

    private WalkableArea() {}

    public static Geometry of(WorldSpec world, IntPredicate levels) {
        return UnaryUnionNG.union(
                IntStream.range(0, world.getLevelsCount())
                        .filter(levels)
                        .boxed()
                        .flatMap(level -> polygons(world, world.getLevels(level)).stream())
                        .toList(),
                GEOMETRY,
                PRECISION);
    }

    /** Each hole belongs to the smallest outline around it. */
    private static List<Geometry> polygons(WorldSpec world, LevelSpec level) {
        List<Polygon> holes = new ArrayList<>();
        List<Polygon> outlines = new ArrayList<>();
        for (Ring ring : level.getRingsList()) {
            int corners = ring.getXyCount() / 2;
            Coordinate[] points = IntStream.rangeClosed(0, corners)
                    .map(corner -> 2 * (corner % corners))
                    .mapToObj(at -> new Coordinate(
                            world.getOriginX() + ring.getXy(at), world.getOriginY() + ring.getXy(at + 1)))
                    .toArray(Coordinate[]::new);
            (Orientation.isCCW(points) ? outlines : holes).add(GEOMETRY.createPolygon(points));
        }
        outlines.sort(Comparator.comparingDouble(Polygon::getArea));
        List<Geometry> polygons = new ArrayList<>();
        for (Polygon outline : outlines) {
            double size = outline.getArea();
            List<LinearRing> own = new ArrayList<>();
            holes.removeIf(hole -> hole.getArea() < size
                    && outline.intersects(hole.getInteriorPoint())
                    && own.add(hole.getExteriorRing()));
            Polygon polygon = GEOMETRY.createPolygon(outline.getExteriorRing(), own.toArray(LinearRing[]::new));
            polygons.add(polygon.isValid() ? polygon : GeometryFixer.fix(polygon));
        }
        return polygons;
    }
}
