package org.throng.engine.routing;

import java.util.List;
import org.throng.engine.board.Queues;
import org.throng.engine.world.chance.Purpose;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.shortest.Bearing;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.routing.shortest.RouteMap;
import org.throng.engine.world.walls.Doorway;
import org.throng.engine.world.walls.Doorways;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.World;

/**
 * Spreads a queue over doorways that lie side by side, such as a row of gates. The shortest route sends everybody to
 * the same one; somebody who is held up, or sees a queue, looks round for the one in sight that is quickest, its queue included.
 */
final class DoorwayChoice {
    private static final float SIGHT_METRES = 15;
    private static final float HELD_UP = 0.4f;
    private static final int DECISIONS_BETWEEN_LOOKS = 20;
    private static final float LEAST_GAIN_SECONDS = 2;

    /** Counting oncoming people several times over sorts a row of gates by direction. */
    private static final float COST_OF_ONCOMING = 4;

    /** The route from this far beyond a doorway must lead on, and not back through it. */
    private static final float BEYOND_METRES = 0.4f;

    private final World world;
    private final Bulletin bulletin;
    private final Bearing onward = new Bearing();
    private List<Doorway> crowded = List.of();

    DoorwayChoice(World world, Bulletin bulletin) {
        this.world = world;
        this.bulletin = bulletin;
    }

    /** Call once on each decision tick. */
    void readBoard() {
        crowded = Queues.crowdedDoorways(bulletin.board(), world.doorways());
    }

    /** Points the bearing through the agent's doorway, if it has chosen one that its route does not take anyway. */
    void divert(Agents agents, int agent, RouteMap route, Bearing bearing) {
        if (looksRound(agents, agent)) {
            choose(agents, agent, route, bearing.distance);
        }
        if (agents.doorway[agent] == Agents.NONE) {
            return;
        }
        Doorway doorway = world.doorways().get(agents.doorway[agent]);
        float distance = distanceThrough(doorway, agents, agent, route);
        boolean diverted = agents.diverted[agent] == 1;
        if (Float.isInfinite(distance) || (!diverted && !isOnRoute(doorway, distance, bearing.distance))) {
            agents.doorway[agent] = Agents.NONE;
        } else if (diverted) {
            // Each to a point of their own, or a wide doorway would be used in its middle only.
            float share = (float) world.chance().uniform(agents.id[agent], 0, Purpose.LANE) - 0.5f;
            float aside = share * Math.max(0, doorway.width() - 4 * agents.radius[agent]);
            bearing.toX =
                    doorway.x() - aside * doorway.normalY() + BEYOND_METRES / 4 * doorway.normalX() - agents.x[agent];
            bearing.toY =
                    doorway.y() + aside * doorway.normalX() + BEYOND_METRES / 4 * doorway.normalY() - agents.y[agent];
            bearing.side = 0;
            bearing.distance = distance;
        }
    }

    private boolean looksRound(Agents agents, int agent) {
        // By turns, so that a crowd does not change its mind all at once.
        int decision = bulletin.tick() / world.clock().ticksPerDecision();
        return (decision + agents.id[agent]) % DECISIONS_BETWEEN_LOOKS == 0
                && (agents.impatience[agent] > HELD_UP || seesQueue(agents, agent));
    }

    private boolean seesQueue(Agents agents, int agent) {
        for (Doorway doorway : crowded) {
            if (doorway.level() == agents.level[agent]
                    && doorway.distanceFrom(agents.x[agent], agents.y[agent]) < SIGHT_METRES) {
                return true;
            }
        }
        return false;
    }

    private void choose(Agents agents, int agent, RouteMap route, float shortest) {
        int[] near = world.doorways().near(agents.x[agent], agents.y[agent], SIGHT_METRES);
        if (agents.doorway[agent] == Agents.NONE) {
            // The nearest doorway on its route is the one that it would queue for.
            float nearest = Float.POSITIVE_INFINITY;
            for (int each : near) {
                Doorway doorway = world.doorways().get(each);
                float away = doorway.distanceFrom(agents.x[agent], agents.y[agent]);
                if (away < nearest && isOnRoute(doorway, distanceThrough(doorway, agents, agent, route), shortest)) {
                    nearest = away;
                    agents.diverted[agent] = 0;
                    agents.doorway[agent] = each;
                }
            }
            if (agents.doorway[agent] == Agents.NONE) {
                return;
            }
        }
        float least = expectedSeconds(agents.doorway[agent], agents, agent, route) - LEAST_GAIN_SECONDS;
        for (int each : near) {
            float seconds =
                    leadsElsewhere(each, agents.doorway[agent]) ? expectedSeconds(each, agents, agent, route) : least;
            if (seconds < least) {
                least = seconds;
                agents.diverted[agent] = 1;
                agents.doorway[agent] = each;
            }
        }
    }

    private static boolean isOnRoute(Doorway doorway, double through, double shortest) {
        return through < shortest + BEYOND_METRES + doorway.width() / 2;
    }

    /** A doorway that lies before or behind another is no way round it. */
    private boolean leadsElsewhere(int candidate, int current) {
        Doorway one = world.doorways().get(current);
        Doorway other = world.doorways().get(candidate);
        return Math.abs((other.x() - one.x()) * one.normalY() - (other.y() - one.y()) * one.normalX())
                > (one.width() + other.width()) / 2;
    }

    private float expectedSeconds(int index, Agents agents, int agent, RouteMap route) {
        Doorway doorway = world.doorways().get(index);
        float away = doorway.distanceFrom(agents.x[agent], agents.y[agent]);
        float ahead = Queues.ahead(bulletin.board(), Queues.ofDoorway(index), away);
        float against = Queues.ahead(bulletin.board(), Queues.ofDoorway(Doorways.reverse(index)), away);
        float queuing = (ahead + COST_OF_ONCOMING * against) / doorway.capacity();
        return queuing + distanceThrough(doorway, agents, agent, route) / agents.freeSpeed[agent];
    }

    /** Infinite if the doorway is passed, too narrow, out of sight, or leads away from the goal. */
    private float distanceThrough(Doorway doorway, Agents agents, int agent, RouteMap route) {
        float x = agents.x[agent];
        float y = agents.y[agent];
        if (doorway.level() != agents.level[agent] || doorway.offsetOf(x, y) >= 0) {
            return Float.POSITIVE_INFINITY;
        }
        float beyondX = doorway.x() + BEYOND_METRES * doorway.normalX();
        float beyondY = doorway.y() + BEYOND_METRES * doorway.normalY();

        int triangle = route.walk(agents.triangle[agent], x, y, doorway.x(), doorway.y());
        triangle =
                triangle == NavMesh.NONE ? triangle : route.walk(triangle, doorway.x(), doorway.y(), beyondX, beyondY);
        boolean leadsOn = triangle != NavMesh.NONE
                && route.find(triangle, beyondX, beyondY, onward)
                && onward.toX * doorway.normalX() + onward.toY * doorway.normalY() > 0;
        return leadsOn ? doorway.distanceFrom(x, y) + BEYOND_METRES + onward.distance : Float.POSITIVE_INFINITY;
    }
}
