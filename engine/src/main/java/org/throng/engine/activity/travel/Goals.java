package org.throng.engine.activity.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.throng.engine.world.passages.Atlas;
import org.throng.engine.world.passages.Crossing;
import org.throng.engine.world.objects.Facility;
import org.throng.engine.world.objects.Interaction;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.routing.shortest.Bearing;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.routing.shortest.RouteMap;
import org.throng.engine.routing.shortest.Routes;
import org.throng.engine.world.World;
import org.throng.proto.Triangles;

/** Where each area and offer lies in the atlas, and how far off it is at least. Worked out when first asked for. */
final class Goals {
    private static final GeometryFactory SHAPES = new GeometryFactory();
    /** A smaller part of an area within a group is no use to head for, if there is a larger one. */
    private static final double LEAST_SQUARE_METRES = 0.05;

    /** A point that lies both in an area and in a group. */
    record Anchor(int group, float x, float y, double squareMetres) {}

    /**
     * For each crossing, the next corner on the shortest way on from its landing, and what is left from there. It
     * ignores bodies, doors and knowledge, so it never overestimates.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Compass(float[] cornerX, float[] cornerY, float[] metresFromCorner, float[] metres) {}

    private final World world;
    private final Atlas atlas;
    private final Map<String, List<Facility>> offering = new HashMap<>();
    private final Map<Integer, List<Anchor>> anchors = new ConcurrentHashMap<>();
    private final Map<Object, Compass> compasses = new ConcurrentHashMap<>();

    Goals(World world, Atlas atlas, List<Facility> fixtures) {
        this.world = world;
        this.atlas = atlas;
        for (Facility fixture : fixtures) {
            Stream.of(fixture.usable, fixture.observable)
                    .filter(Objects::nonNull)
                    .map(Interaction::offers)
                    .filter(offer -> !offer.isEmpty())
                    .distinct()
                    .forEach(offer -> offering.computeIfAbsent(offer, none -> new ArrayList<>())
                            .add(fixture));
        }
    }

    List<Facility> offering(String offer) {
        return offering.getOrDefault(offer, List.of());
    }

    List<Anchor> anchors(int area) {
        return anchors.computeIfAbsent(area, this::findAnchors);
    }

    Compass toAreas(List<Integer> areas) {
        return compasses.computeIfAbsent(
                areas,
                key -> compass(areas.stream().map(world.routes(0)::toArea).toList()));
    }

    Compass toOffer(String offer) {
        return compasses.computeIfAbsent(
                offer,
                key -> compass(List.of(world.routes(0)
                        .toPoints(offering(offer).stream()
                                .map(object -> new Routes.Point(object.spec.getLevel(), object.spotX, object.spotY))
                                .toList()))));
    }

    private Compass compass(List<RouteMap> routes) {
        int count = atlas.crossings().count();
        Compass compass = new Compass(new float[count], new float[count], new float[count], new float[count]);
        Arrays.fill(compass.metres(), Float.POSITIVE_INFINITY);
        Bearing bearing = new Bearing();
        for (RouteMap route : routes) {
            for (int index = 0; index < count; index++) {
                Crossing crossing = atlas.crossings().get(index);
                if (route.find(crossing.landingTriangle(), crossing.landingX(), crossing.landingY(), bearing)
                        && bearing.distance < compass.metres()[index]) {
                    compass.metres()[index] = bearing.distance;
                    compass.cornerX()[index] = crossing.landingX() + bearing.toX;
                    compass.cornerY()[index] = crossing.landingY() + bearing.toY;
                    compass.metresFromCorner()[index] =
                            Math.max(0, bearing.distance - Plane.length(bearing.toX, bearing.toY));
                }
            }
        }
        return compass;
    }

    private List<Anchor> findAnchors(int area) {
        NavMesh mesh = world.mesh();
        Triangles cover = world.spec().getAreas(area).getTriangles();
        SortedMap<Integer, Anchor> largest = new TreeMap<>();
        for (int first = 0; first < cover.getCornersCount(); first += 3) {
            Geometry piece = triangle(
                    first,
                    corner -> new Coordinate(
                            cover.getXy(2 * cover.getCorners(corner)), cover.getXy(2 * cover.getCorners(corner) + 1)));
            for (int cell : mesh.trianglesNear(world.area(area).level(), piece.getEnvelopeInternal())) {
                Geometry shared = OverlayNGRobust.overlay(
                        piece,
                        triangle(3 * cell, edge -> new Coordinate(mesh.x(edge), mesh.y(edge))),
                        OverlayNG.INTERSECTION);
                if (shared.getArea() > 0 && atlas.groupOf(cell) >= 0) {
                    Coordinate middle = shared.getCentroid().getCoordinate();
                    largest.merge(
                            atlas.groupOf(cell),
                            new Anchor(atlas.groupOf(cell), (float) middle.x, (float) middle.y, shared.getArea()),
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

    private static Geometry triangle(int first, IntFunction<Coordinate> corner) {
        return SHAPES.createPolygon(new Coordinate[] {
            corner.apply(first), corner.apply(first + 1), corner.apply(first + 2), corner.apply(first)
        });
    }
}
