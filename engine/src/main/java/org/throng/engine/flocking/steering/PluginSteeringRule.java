package org.throng.engine.flocking.steering;

import java.util.Objects;
import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.senses.NearestNeighbours;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.plugin.Member;
import org.throng.plugin.Steering;
import org.throng.plugin.Vector3;
import org.throng.proto.WorldSpec;

/** Lets a plugin's behaviour steer, through the public API. */
record PluginSteeringRule(String name, Steering steering, World world) implements SteeringRule {
    private static final double MOST_METRES_A_SECOND = 1e9;

    @Override
    public void steer(Boid boid, MutableVector change) {
        Vector3 wish = steering.steer(new View(boid, this));
        if (!(wish.length() < MOST_METRES_A_SECOND)) {
            throw new IllegalStateException("the steering plugin '" + name + "' gave " + wish + " for " + boid.id);
        }
        change.set((float) wish.x(), (float) wish.y(), (float) wish.z());
    }

    private record View(Boid boid, PluginSteeringRule rule) implements Member {
        @Override
        public int id() {
            return boid.id;
        }

        @Override
        public double seconds() {
            return rule.world.clock().secondsAt(boid.tick);
        }

        @Override
        public Vector3 position() {
            WorldSpec spec = rule.world.spec();
            return new Vector3(
                    spec.getOriginX() + boid.position.x, spec.getOriginY() + boid.position.y, boid.position.z);
        }

        @Override
        public Vector3 velocity() {
            return new Vector3(boid.velocity.x, boid.velocity.y, boid.velocity.z);
        }

        @Override
        public double cruisingSpeed() {
            return boid.cruisingSpeed;
        }

        @Override
        public int neighbours() {
            return boid.neighbours.count;
        }

        @Override
        public Vector3 offsetOf(int neighbour) {
            NearestNeighbours others = boid.neighbours;
            int k = Objects.checkIndex(neighbour, others.count);
            return new Vector3(others.dx[k], others.dy[k], others.dz[k]);
        }

        @Override
        public Vector3 velocityOf(int neighbour) {
            NearestNeighbours others = boid.neighbours;
            int k = Objects.checkIndex(neighbour, others.count);
            return new Vector3(others.velocityX(k), others.velocityY(k), others.velocityZ(k));
        }

        @Override
        public double random(int draw) {
            long bits = rule.world.chance().bits(boid.id, boid.tick, RandomDrawPurpose.FLOCK);
            return KeyedRandom.unit(KeyedRandom.derive(KeyedRandom.derive(bits, rule.name.hashCode()), draw));
        }
    }
}
