package org.throng.viewer.plan;

import static org.throng.viewer.scenery.SceneryPolygonOperations.beside;
import static org.throng.viewer.scenery.SceneryPolygonOperations.grown;
import static org.throng.viewer.scenery.SceneryPolygonOperations.inside;
import static org.throng.viewer.scenery.SceneryPolygonOperations.minus;
import static org.throng.viewer.scenery.SceneryPolygonOperations.points;
import static org.throng.viewer.scenery.SceneryPolygonOperations.polygons;
import static org.throng.viewer.scenery.SceneryPolygonOperations.union;
import static org.throng.viewer.scenery.SceneryPolygonOperations.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.Ring;
import org.throng.proto.StandingShape;
import org.throng.proto.WorldSpec;

/**
 * Gives body to what a plan has only as the floor's boundary: a wall around each outline, and a block in each hole. A
 * plan has no heights, so they are chosen to read well and to hide few people. A building model has walls and heights of its own.
 */
public final class WallSolids {
    private static final double WALL_THICKNESS_METRES = 0.25;
    private static final double WALL_HEIGHT_METRES = 1.15;
    private static final double RAIL_THICKNESS_METRES = 0.08;
    private static final double RAIL_HEIGHT_METRES = 1.0;
    /** More than the rounding between a link's outline and the floor's. */
    private static final double SLACK_METRES = 0.01;

    private static final double PILLAR_HEIGHT_METRES = 3.0;
    private static final double BLOCK_HEIGHT_METRES = 2.3;
    private static final double SEAT_HEIGHT_METRES = 0.3;
    private static final double FURNITURE_HEIGHT_METRES = 0.8;

    /** The footprint's outline runs clockwise and its holes anticlockwise. */
    public record Solid(Polygon footprint, double heightMetres) {}

    private WallSolids() {}

    /** Walls and blocks, but none where a link or scenery stands. A well that a link leaves in the floor gets a rail. */
    static List<Solid> ofFloor(
            WorldSpec world, int floor, GroundShapeFitter relief, double leastBlockHeight, Geometry scenery) {
        List<Geometry> outlines = new ArrayList<>();
        List<Geometry> holes = new ArrayList<>();
        for (Ring ring : world.getLevels(floor).getRingsList()) {
            (Orientation.isCCWArea(points(ring)) ? outlines : holes).add(inside(ring));
        }
        if (outlines.isEmpty()) {
            return List.of();
        }
        Geometry furnished = grown(scenery, SLACK_METRES);
        Geometry enclosed = union(List.of(union(outlines), furnished));
        List<Solid> solids = new ArrayList<>();
        Geometry links = union(List.of());
        for (LinkSpec link : world.getLinksList()) {
            for (LineSpec mouth : link.getMouthsList()) {
                if (mouth.getLevel() == floor) {
                    Geometry footprint = footprint(world, link);
                    links = union(List.of(links, grown(footprint, SLACK_METRES)));
                    if (leavesWell(world, link, mouth)) {
                        Geometry rail = within(
                                minus(footprint, grown(footprint, -RAIL_THICKNESS_METRES)),
                                grown(enclosed, RAIL_THICKNESS_METRES));
                        add(solids, minus(rail, gap(mouth)), RAIL_HEIGHT_METRES);
                    } else if (world.getLinksList().stream().noneMatch(any -> leavesWell(world, any, mouth))) {
                        // With nothing to be seen below, a slab closes the floor under the link.
                        add(solids, footprint, -2 * SLACK_METRES);
                    }
                }
            }
        }
        List<StandingShape> modelled = world.getLevels(floor).getWallsList();
        if (!modelled.isEmpty()) {
            modelled.forEach(wall -> add(solids, shapeOf(wall), wall.getHeight()));
            return fitted(solids, relief);
        }
        add(solids, minus(minus(grown(enclosed, WALL_THICKNESS_METRES), enclosed), links), WALL_HEIGHT_METRES);
        PreparedGeometry nearScenery = PreparedGeometryFactory.prepare(furnished);
        List<Coordinate> seats = world.getAreasList().stream()
                .filter(area -> area.getLevel() == floor)
                .flatMap(area -> area.getSeatsList().stream())
                .map(seat -> new Coordinate(seat.getX() + seat.getBackX(), seat.getY() + seat.getBackY()))
                .toList();
        for (Geometry whole : holes) {
            Geometry hole = nearScenery.intersects(whole) ? minus(whole, furnished) : whole;
            Geometry block = links.intersects(hole) ? minus(hole, links) : hole;
            for (Geometry island : outlines) {
                if (hole.getEnvelopeInternal().covers(island.getEnvelopeInternal())) {
                    block = minus(block, island);
                }
            }
            add(
                    solids,
                    block,
                    holdsSeat(hole, seats) ? SEAT_HEIGHT_METRES : Math.max(leastBlockHeight, heightOf(hole)));
        }
        return fitted(solids, relief);
    }

    private static Geometry shapeOf(StandingShape wall) {
        Map<Boolean, List<Geometry>> rings = wall.getRingsList().stream()
                .collect(Collectors.partitioningBy(
                        ring -> Orientation.isCCWArea(points(ring)),
                        Collectors.mapping(ring -> inside(ring), Collectors.toList())));
        return minus(union(rings.getOrDefault(true, List.of())), union(rings.getOrDefault(false, List.of())));
    }

    private static List<Solid> fitted(List<Solid> solids, GroundShapeFitter relief) {
        return solids.stream()
                .map(solid -> new Solid(relief.fitted(solid.footprint()), solid.heightMetres()))
                .toList();
    }

    /** A flight's balustrades, or the sides of a lift's car. */
    static List<Solid> ofLink(WorldSpec world, LinkSpec link) {
        Geometry footprint = footprint(world, link);
        Geometry rails = minus(grown(footprint, SLACK_METRES), grown(footprint, SLACK_METRES - RAIL_THICKNESS_METRES));
        for (LineSpec mouth : link.getMouthsList()) {
            rails = minus(rails, gap(mouth));
        }
        List<Solid> solids = new ArrayList<>();
        add(solids, rails, RAIL_HEIGHT_METRES - 0.05);
        return solids;
    }

    static double heightOf(WorldSpec world, LineSpec mouth) {
        return LevelHeightsAndStoreys.heightAt(world.getLevels(mouth.getLevel()), mouth.getX0(), mouth.getY0());
    }

    private static boolean leavesWell(WorldSpec world, LinkSpec link, LineSpec mouth) {
        return link.getMouthsList().stream().anyMatch(other -> heightOf(world, other) < heightOf(world, mouth) - 1);
    }

    private static Geometry footprint(WorldSpec world, LinkSpec link) {
        return inside(world.getLevels(link.getLevel()).getRings(0));
    }

    private static Geometry gap(LineSpec mouth) {
        return beside(mouth, WALL_THICKNESS_METRES);
    }

    private static boolean holdsSeat(Geometry hole, List<Coordinate> seats) {
        Envelope box = hole.getEnvelopeInternal();
        return seats.stream()
                .anyMatch(seat ->
                        box.contains(seat) && hole.contains(hole.getFactory().createPoint(seat)));
    }

    private static double heightOf(Geometry hole) {
        // 1 for a circle, 0.79 for a square, 0.5 for a box four times as long as wide.
        double roundness = 4 * Math.PI * hole.getArea() / (hole.getLength() * hole.getLength());
        if (hole.getArea() < 3) {
            return roundness > 0.75 ? PILLAR_HEIGHT_METRES : FURNITURE_HEIGHT_METRES;
        }
        return roundness > 0.5 && hole.getArea() > 8 ? BLOCK_HEIGHT_METRES : WALL_HEIGHT_METRES;
    }

    private static void add(List<Solid> solids, Geometry footprints, double heightMetres) {
        polygons(footprints).forEach(footprint -> solids.add(new Solid(footprint, heightMetres)));
    }
}
