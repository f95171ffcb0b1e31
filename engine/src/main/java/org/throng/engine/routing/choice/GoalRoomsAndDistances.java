package org.throng.engine.routing.choice;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.throng.engine.routing.knowledge.TravellerGoal;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.routing.shortest.ShortestPathMap;
import org.throng.engine.routing.shortest.ShortestPathMapCache;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.links.MobilityProfile;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.world.passages.Passages;
import org.throng.proto.LinkMode;
import org.throng.proto.Triangles;

/** In which rooms each area lies, and how far off each destination is at least. Worked out when first asked for. */
final class GoalRoomsAndDistances {
    private static final GeometryFactory SHAPES = new GeometryFactory();
    /** A smaller part of an area within a room is no use to head for, if there is a larger one. */
    private static final double LEAST_SQUARE_METRES = 0.05;

    /** A point that lies both in an area and in a room. */
    record Anchor(int room, float x, float y, double squareMetres) {}

    /**
     * For each passage, the next corner on the shortest way on from its landing, and what is left from there. It
     * ignores doors, queues and knowledge, so it never overestimates.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Compass(float[] cornerX, float[] cornerY, float[] metresFromCorner, float[] metres) {}

    private record Question(List<Integer> areas, String offer, MobilityProfile body, List<LinkMode> linkModes) {}

    private final World world;
    private final Passages passages;
    private final Map<Integer, List<Anchor>> anchors = new ConcurrentHashMap<>();
    private final Map<Question, Compass> compasses = new ConcurrentHashMap<>();

    GoalRoomsAndDistances(World world) {
        this.world = world;
        passages = world.passages();
    }

    List<Anchor> anchors(int area) {
        return anchors.computeIfAbsent(area, this::findAnchors);
    }

    /** To the nearest of the destination's areas or objects. */
    Compass compass(TravellerGoal destination, MobilityProfile body, List<LinkMode> linkModes) {
        return compasses.computeIfAbsent(
                new Question(destination.areas(), destination.offer(), body, linkModes),
                question -> compass(maps(question)));
    }

    private List<ShortestPathMap> maps(Question question) {
        ShortestPathMapCache routes = world.safeFloor().routes(question.body(), question.linkModes());
        if (question.offer().isEmpty()) {
            return question.areas().stream().map(routes::toArea).toList();
        }
        return List.of(routes.toPoints(world.facilities().offering(question.offer()).stream()
                .map(object -> new ShortestPathMapCache.Point(object.spec.getLevel(), object.spotX, object.spotY))
                .toList()));
    }

    private Compass compass(List<ShortestPathMap> routes) {
        int count = passages.count();
        Compass compass = new Compass(new float[count], new float[count], new float[count], new float[count]);
        Arrays.fill(compass.metres(), Float.POSITIVE_INFINITY);
        NextRouteStretch bearing = new NextRouteStretch();
        for (ShortestPathMap route : routes) {
            for (int index = 0; index < count; index++) {
                Passage passage = passages.get(index);
                if (route.find(passage.landingTriangle(), passage.landingX(), passage.landingY(), bearing)
                        && bearing.distance < compass.metres()[index]) {
                    compass.metres()[index] = bearing.distance;
                    compass.cornerX()[index] = passage.landingX() + bearing.toX;
                    compass.cornerY()[index] = passage.landingY() + bearing.toY;
                    compass.metresFromCorner()[index] =
                            Math.max(0, bearing.distance - PlaneGeometry.length(bearing.toX, bearing.toY));
                }
            }
        }
        return compass;
    }

    private List<Anchor> findAnchors(int area) {
        NavMesh mesh = passages.mesh();
        Triangles cover = world.spec().getAreas(area).getTriangles();
        SortedMap<Integer, Anchor> largest = new TreeMap<>();
        for (int first = 0; first < cover.getCornersCount(); first += 3) {
            Geometry piece = triangle(
                    first,
                    corner -> new Coordinate(
                            cover.getXy(2 * cover.getCorners(corner)), cover.getXy(2 * cover.getCorners(corner) + 1)));
            for (int cell : mesh.trianglesNear(world.area(area).level(), piece.getEnvelopeInternal())) {
                Geometry floor = triangle(3 * cell, edge -> new Coordinate(mesh.x(edge), mesh.y(edge)));
                if (liesOutside(piece, floor) || liesOutside(floor, piece)) {
                    continue;
                }
                Geometry shared = OverlayNGRobust.overlay(piece, floor, OverlayNG.INTERSECTION);
                if (shared.getArea() > 0 && passages.rooms().of(cell) >= 0) {
                    Coordinate middle = shared.getCentroid().getCoordinate();
                    largest.merge(
                            passages.rooms().of(cell),
                            new Anchor(passages.rooms().of(cell), (float) middle.x, (float) middle.y, shared.getArea()),
                            (one, other) -> other.squareMetres() > one.squareMetres() ? other : one);
                }
            }
        }
        double least = Math.min(
                LEAST_SQUARE_METRES,
                largest.values().stream()
                        .mapToDouble(Anchor::squareMetres)
                        .max()
                        .orElse(0));
        return largest.values().stream()
                .filter(anchor -> anchor.squareMetres() >= least)
                .toList();
    }

    /** Whether one triangle lies wholly beyond an edge of the other, which is far quicker to tell than their overlap. */
    private static boolean liesOutside(Geometry one, Geometry other) {
        Coordinate[] points = one.getCoordinates();
        Coordinate[] corners = other.getCoordinates();
        int inward = Orientation.index(corners[0], corners[1], corners[2]);
        for (int edge = 0; edge < 3; edge++) {
            int outside = 0;
            for (int point = 0; point < 3; point++) {
                outside += Orientation.index(corners[edge], corners[edge + 1], points[point]) == inward ? 0 : 1;
            }
            if (outside == 3) {
                return true;
            }
        }
        return false;
    }

    private static Geometry triangle(int first, IntFunction<Coordinate> corner) {
        return SHAPES.createPolygon(new Coordinate[] {
            corner.apply(first), corner.apply(first + 1), corner.apply(first + 2), corner.apply(first)
        });
    }
}
