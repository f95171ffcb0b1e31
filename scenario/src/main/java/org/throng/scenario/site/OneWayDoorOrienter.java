package org.throng.scenario.site;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.routing.shortest.ShortestPathMapCache;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.links.LevelLinks;
import org.throng.engine.world.links.MobilityProfile;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.DoorSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.yaml.YamlValue;

/** Turns each one-way door so that it is passed towards its point, or in the direction of the shortest walk to its area. */
public final class OneWayDoorOrienter {
    /** The walk is measured from so far before and behind the door. */
    private static final double BESIDE_METRES = 0.05;

    private OneWayDoorOrienter() {}

    /** The levels must be written. */
    public static void turn(Map<String, YamlValue> doors, ScenarioLevels site, WorldSpec.Builder spec) {
        if (spec.getDoorsList().stream().noneMatch(DoorSpec::getOneWay)) {
            return;
        }
        NavMesh mesh = new NavMesh(spec.getLevelsList());
        ShortestPathMapCache routes = new ShortestPathMapCache(
                mesh,
                new LevelLinks(spec.build()),
                spec.getAreasList().stream().map(ScenarioArea::new).toList(),
                new MobilityProfile(0, false),
                new int[0],
                new int[0]);
        for (DoorSpec.Builder door : spec.getDoorsBuilderList()) {
            if (door.getOneWay()) {
                YamlValue place = Objects.requireNonNull(
                                doors.get(door.getLine().getName()))
                        .entry("towards")
                        .orElseThrow();
                LineSegment line = DoorReader.segment(door.getLine());
                ToDoubleFunction<Coordinate> metresFrom = place.isList()
                        ? site.places().point(place)::distance
                        : from -> walk(
                                routes,
                                mesh,
                                door.getLine().getLevel(),
                                from,
                                AreaAndPopulationLookup.areas(place, spec.getAreasList()));
                double left = metresFrom.applyAsDouble(line.pointAlongOffset(0.5, BESIDE_METRES));
                double right = metresFrom.applyAsDouble(line.pointAlongOffset(0.5, -BESIDE_METRES));
                if (!(Math.abs(left - right) > 1e-4)) {
                    throw place.mistake("'towards' is as near to one side of door '"
                            + door.getLine().getName() + "' as to the other; give a point [x, y] behind the door");
                }
                door.setLine(left < right ? DoorReader.reversed(door.getLine()) : door.getLine());
            }
        }
    }

    private static double walk(
            ShortestPathMapCache routes, NavMesh mesh, int level, Coordinate from, List<Integer> areas) {
        int triangle = mesh.locate(level, from.x, from.y);
        NextRouteStretch bearing = new NextRouteStretch();
        double least = Double.POSITIVE_INFINITY;
        for (int area : areas) {
            if (triangle != NavMesh.NONE
                    && routes.toArea(area).find(triangle, (float) from.x, (float) from.y, bearing)) {
                least = Math.min(least, bearing.distance);
            }
        }
        return least;
    }
}
