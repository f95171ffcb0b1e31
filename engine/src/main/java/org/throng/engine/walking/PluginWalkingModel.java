package org.throng.engine.walking;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.walls.NearWalls;
import org.throng.plugin.Vector3;
import org.throng.plugin.Walker;
import org.throng.plugin.Walking;
import org.throng.plugin.WalkingPlugin;
import org.throng.proto.BadInputException;
import org.throng.proto.WalkingSpec;

/** Lets a plugin's model move people, through the public API. */
final class PluginWalkingModel implements OneAtATimeWalkingModel {
    private static final double MOST_METRES_A_SECOND = 1e6;

    private final String name;
    private final float range;
    private final double longestTickSeconds;
    private final Walking walking;

    PluginWalkingModel(WalkingPlugin plugin, WalkingSpec spec) {
        name = plugin.name();
        range = (float) plugin.range();
        longestTickSeconds = plugin.longestTimeStep();
        if (!(range >= 1 && range <= 10 && longestTickSeconds >= 0.001 && longestTickSeconds <= 0.05)) {
            throw new BadInputException("the walking plugin '" + name
                    + "' needs a range from 1 to 10 m and a longest time step from 0.001 to 0.05 s");
        }
        Map<String, Double> settings = new TreeMap<>(plugin.settings());
        settings.replaceAll(spec::getParametersOrDefault);
        try {
            walking = plugin.create(Collections.unmodifiableMap(settings));
        } catch (IllegalArgumentException refusal) {
            throw new BadInputException("the walking model '" + name + "' refuses: " + refusal.getMessage(), refusal);
        }
    }

    @Override
    public float range() {
        return range;
    }

    @Override
    public float sightAhead(Agents agents, int agent) {
        return range;
    }

    @Override
    public float sightBehind() {
        return range;
    }

    @Override
    public double longestTickSeconds() {
        return longestTickSeconds;
    }

    @Override
    public void move(
            Agents agents,
            int agent,
            Neighbours neighbours,
            NearWalls walls,
            float seconds,
            WalkingModelOutput motion) {
        Vector3 velocity = walking.velocity(new View(agents, agent, neighbours, walls, seconds));
        if (!(Math.abs(velocity.x()) + Math.abs(velocity.y()) < MOST_METRES_A_SECOND)) {
            throw new IllegalStateException(
                    "the walking plugin '" + name + "' gave " + velocity + " for person " + agents.id[agent]);
        }
        motion.velocityX = (float) velocity.x();
        motion.velocityY = (float) velocity.y();
        motion.turnWithVelocity(seconds);
    }

    private record View(Agents agents, int agent, Neighbours others, NearWalls nearWalls, double timeStep)
            implements Walker {
        @Override
        public int id() {
            return agents.id[agent];
        }

        @Override
        public double radius() {
            return agents.radius[agent];
        }

        @Override
        public Vector3 velocity() {
            return velocityAt(agent);
        }

        @Override
        public Vector3 desiredVelocity() {
            return new Vector3(agents.wishX[agent], agents.wishY[agent], 0).times(agents.pace[agent]);
        }

        @Override
        public int neighbours() {
            return others.count;
        }

        @Override
        public Vector3 offsetOf(int neighbour) {
            return new Vector3(others.dx[Objects.checkIndex(neighbour, others.count)], others.dy[neighbour], 0);
        }

        @Override
        public Vector3 velocityOf(int neighbour) {
            return velocityAt(rowOf(neighbour));
        }

        @Override
        public double radiusOf(int neighbour) {
            return agents.radius[rowOf(neighbour)];
        }

        @Override
        public int walls() {
            return nearWalls.count;
        }

        @Override
        public Vector3 offsetOfWall(int wall) {
            double distance = nearWalls.distance[Objects.checkIndex(wall, nearWalls.count)];
            return new Vector3(nearWalls.towardX[wall], nearWalls.towardY[wall], 0).times(distance);
        }

        private int rowOf(int neighbour) {
            return others.row[Objects.checkIndex(neighbour, others.count)];
        }

        private Vector3 velocityAt(int row) {
            return new Vector3(agents.velocityX[row], agents.velocityY[row], 0);
        }
    }
}
