package org.throng.scenario.plan;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.throng.engine.routing.planners.RouteLengthPlanner;
import org.throng.engine.world.World;
import org.throng.scenario.Scenario;
import org.throng.scenario.yaml.Yaml;

/** Loads plans from memory. */
final class Plans {
    private Plans() {}

    /** The keys are those of the {@code plan} beside its {@code file}. */
    static Geometry floor(byte[] content, String keys) {
        return LevelPlan.read(Yaml.parse("s.yaml", "{file: plan, " + keys + "}"), any -> content, new ArrayList<>())
                .floor();
    }

    static Scenario scenario(byte[] content, String keys, String rest) {
        String text = "levels: [{plan: {file: plan, " + keys + "}}]\n" + rest;
        return Scenario.read("s.yaml", text.getBytes(StandardCharsets.UTF_8), any -> content, List.of());
    }

    /** In the user's coordinates, for a body of the radius. */
    static double distance(World world, RouteLengthPlanner.Method method, float radius, double... ends) {
        RouteQueryReader.Query query =
                new RouteQueryReader.Query(0, new Coordinate(ends[0], ends[1]), new Coordinate(ends[2], ends[3]));
        return method.on(world, 0, radius).length(query.startIn(world.spec()), query.goalIn(world.spec()));
    }

    static boolean has(Geometry floor, double x, double y) {
        return floor.contains(floor.getFactory().createPoint(new Coordinate(x, y)));
    }
}
