package org.throng.engine.activity.sources;

import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.routing.shortest.ShortestPathMapCache;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.Activity;
import org.throng.proto.PopulationSpec;
import org.throng.proto.StepSpec;

/** Somebody about to step onto the floor at a spot. */
record EnteringPerson(int id, int kind, float radius, int level, float x, float y) {

    /** The population's member at a random spot of its source. */
    static EnteringPerson anywhere(World world, int population, int id, int attempt) {
        ScenarioArea source = world.area(world.spec().getPopulations(population).getFromArea());
        return at(world, population, id, source.spot(world.chance().bits(id, attempt, RandomDrawPurpose.START_SPOT)));
    }

    static EnteringPerson at(World world, int population, int id, Coordinate spot) {
        int kind = world.kindOf(population, id);
        int level = world.area(world.spec().getPopulations(population).getFromArea())
                .level();
        return new EnteringPerson(id, kind, world.kind(kind).radius(), level, (float) spot.x, (float) spot.y);
    }

    /** The triangle under the spot, or {@code NONE} if it touches a wall or is cut off from a goal. */
    int footing(World world) {
        int triangle = world.walls(level).hasRoom(x, y, radius) ? world.mesh().locate(level, x, y) : NavMesh.NONE;
        return triangle != NavMesh.NONE && hasRoutes(world, triangle) ? triangle : NavMesh.NONE;
    }

    private boolean hasRoutes(World world, int triangle) {
        ShortestPathMapCache routes = world.routes(world.kind(kind).body());
        for (StepSpec step : world.kind(kind).population().getJourneyList()) {
            boolean reached = step.getAreasCount() == 0;
            for (int option = 0; option < step.getAreasCount() && !reached; option++) {
                reached = routes.toArea(step.getAreas(option)).reaches(triangle, x, y);
            }
            if (!reached) {
                return false;
            }
        }
        return world.evacuationExits().isEmpty()
                || world.kind(kind).population().getJourneyList().stream().anyMatch(step -> step.getAreasCount() > 0)
                || world.evacuationExits().stream()
                        .anyMatch(exit -> world.routes(radius).toArea(exit).reaches(triangle, x, y));
    }

    boolean isCloserThan(float distance, float otherX, float otherY) {
        return (otherX - x) * (otherX - x) + (otherY - y) * (otherY - y) < distance * distance;
    }

    /** Appends the agent, who waits for the alarm and their reaction to it. Returns the row. */
    int enter(World world, Agents agents, int triangle) {
        AgentKind people = world.kind(kind);
        PopulationSpec population = people.population();
        int agent = agents.add();
        agents.id[agent] = id;
        agents.kind[agent] = kind;
        agents.level[agent] = level;
        agents.triangle[agent] = triangle;
        agents.x[agent] = x;
        agents.y[agent] = y;
        agents.standHere(agent);
        agents.radius[agent] = radius;
        agents.freeSpeed[agent] =
                (float) world.chance().draw(people.person().getSpeed(), id, 0, RandomDrawPurpose.FREE_SPEED);
        agents.activity[agent] = Activity.WAITING.number();
        double reaction =
                world.chance().draw(population.getReactionSeconds(), world.decider(id), 0, RandomDrawPurpose.REACTION);
        agents.waitsUntil[agent] = world.clock().tickAt(population.getAlarmSeconds() + reaction);
        agents.goal[agent] = agents.passage[agent] = agents.mouth[agent] =
                agents.door[agent] = agents.place[agent] = agents.formerPlace[agent] = Agents.NONE;
        faceFirstGoal(world, agents, agent, population.getJourney(0));
        world.features().forEach(feature -> feature.welcome(agents, agent));
        return agent;
    }

    private void faceFirstGoal(World world, Agents agents, int agent, StepSpec first) {
        agents.headingX[agent] = 1;
        NextRouteStretch bearing = new NextRouteStretch();
        float nearest = Float.POSITIVE_INFINITY;
        for (int area : first.getAreasList()) {
            if (world.routes(world.kind(kind).body()).toArea(area).find(agents.triangle[agent], x, y, bearing)
                    && bearing.distance < nearest) {
                nearest = bearing.distance;
                float length = PlaneGeometry.length(bearing.toX, bearing.toY);
                if (length > 1e-3f) {
                    agents.headingX[agent] = bearing.toX / length;
                    agents.headingY[agent] = bearing.toY / length;
                }
            }
        }
    }
}
