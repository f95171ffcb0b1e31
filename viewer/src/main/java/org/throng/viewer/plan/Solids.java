package org.throng.viewer.plan;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.throng.proto.LevelSpec;
import org.throng.proto.Ring;

/**
 * Gives body to what a plan has only as the floor's boundary: a wall around each outline, and a block in each hole. A
 * plan has no heights, so they are chosen to read well and to hide few people.
 */
public final class Solids {
    private static final double WALL_THICKNESS_METRES = 0.25;
    private static final double WALL_HEIGHT_METRES = 1.15;
    private static final double PILLAR_HEIGHT_METRES = 3.0;
    private static final double BLOCK_HEIGHT_METRES = 2.3;
    private static final double FURNITURE_HEIGHT_METRES = 0.8;

    /** The footprint's outline runs clockwise and its holes anticlockwise. */
    public record Solid(Polygon footprint, double heightMetres) {}

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private Solids() {}

    static List<Solid> of(LevelSpec level) {
        List<Geometry> outlines = new ArrayList<>();
        List<Geometry> holes = new ArrayList<>();
        for (Ring ring : level.getRingsList()) {
            Coordinate[] points = new Coordinate[ring.getXyCount() / 2 + 1];
            for (int i = 0; i < points.length; i++) {
                int at = 2 * i % ring.getXyCount();
                points[i] = new Coordinate(ring.getXy(at), ring.getXy(at + 1));
            }
            Geometry inside = GEOMETRY.createPolygon(points);
            (Orientation.isCCWArea(points) ? outlines : holes)
                    .add(inside.isValid() ? inside : GeometryFixer.fix(inside));
        }
        List<Solid> solids = new ArrayList<>();
        if (!outlines.isEmpty()) {
            Geometry enclosed = OverlayNGRobust.union(outlines);
            BufferParameters mitred =
                    new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 3);
            add(
                    solids,
                    minus(BufferOp.bufferOp(enclosed, WALL_THICKNESS_METRES, mitred), enclosed),
                    WALL_HEIGHT_METRES);
        }
        for (Geometry hole : holes) {
            Geometry block = hole;
            for (Geometry island : outlines) {
                if (hole.getEnvelopeInternal().covers(island.getEnvelopeInternal())) {
                    block = minus(block, island);
                }
            }
            add(solids, block, heightOf(hole));
        }
        return solids;
    }

    private static double heightOf(Geometry hole) {
        // 1 for a circle, 0.79 for a square, 0.5 for a box four times as long as wide.
        double roundness = 4 * Math.PI * hole.getArea() / (hole.getLength() * hole.getLength());
        if (hole.getArea() < 3) {
            return roundness > 0.75 ? PILLAR_HEIGHT_METRES : FURNITURE_HEIGHT_METRES;
        }
        return roundness > 0.5 && hole.getArea() > 8 ? BLOCK_HEIGHT_METRES : WALL_HEIGHT_METRES;
    }

    private static Geometry minus(Geometry whole, Geometry part) {
        return OverlayNGRobust.overlay(whole, part, OverlayNG.DIFFERENCE);
    }

    private static void add(List<Solid> solids, Geometry footprints, double heightMetres) {
        for (Object polygon : PolygonExtracter.getPolygons(footprints)) {
            if (polygon instanceof Polygon footprint && !footprint.isEmpty()) {
                solids.add(new Solid((Polygon) footprint.norm(), heightMetres));
            }
        }
    }
}
