package org.throng.engine.walking;

import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.walls.NearWalls;
import org.throng.proto.WalkingSpec;

/**
 * The social force model of Helbing, Farkas and Vicsek (2000): a drive towards the wanted velocity, an exponential
 * repulsion, and on contact a body force and sliding friction. Its stiff forces need a short time step.
 */
final class SocialForceModel implements OneAtATimeWalkingModel {
    private static final ModelParameter MASS = ModelParameter.fixed("mass", 80, 40, 200);
    private static final ModelParameter RELAXATION_TIME = ModelParameter.fixed("relaxationTime", 0.5, 0.1, 2);
    private static final ModelParameter REPULSION = ModelParameter.fixed("repulsion", 2000, 0, 5000);
    private static final ModelParameter REPULSION_RANGE = ModelParameter.fixed("repulsionRange", 0.08, 0.04, 0.2);
    private static final ModelParameter STIFFNESS = ModelParameter.fixed("stiffness", 1.2e5, 0, 2e5);
    private static final ModelParameter FRICTION = ModelParameter.fixed("friction", 2.4e5, 0, 5e5);

    static final List<ModelParameter> PARAMETERS =
            List.of(MASS, RELAXATION_TIME, REPULSION, REPULSION_RANGE, STIFFNESS, FRICTION);

    /** A contact may take away at most this share of the sliding in one step, or friction would reverse it. */
    private static final float MOST_GRIP = 0.25f;

    private final float mass;
    private final float relaxationTime;
    private final float repulsion;
    private final float repulsionRange;
    private final float stiffness;
    private final float friction;

    SocialForceModel(WalkingSpec walking) {
        mass = MASS.in(walking);
        relaxationTime = RELAXATION_TIME.in(walking);
        repulsion = REPULSION.in(walking);
        repulsionRange = REPULSION_RANGE.in(walking);
        stiffness = STIFFNESS.in(walking);
        friction = FRICTION.in(walking);
    }

    @Override
    public float range() {
        return 2;
    }

    @Override
    public float sightAhead(Agents agents, int agent) {
        return sightBehind();
    }

    /** Further off, the repulsion is less than a thousandth of that at contact. */
    @Override
    public float sightBehind() {
        return Math.min(range(), 0.6f + 7 * repulsionRange);
    }

    @Override
    public double longestTickSeconds() {
        return 0.01;
    }

    @Override
    public void move(
            Agents agents,
            int agent,
            Neighbours neighbours,
            NearWalls walls,
            float seconds,
            WalkingModelOutput motion) {
        float velocityX = agents.velocityX[agent];
        float velocityY = agents.velocityY[agent];
        float drive = seconds / relaxationTime;
        motion.velocityX = velocityX + drive * (agents.pace[agent] * agents.wishX[agent] - velocityX);
        motion.velocityY = velocityY + drive * (agents.pace[agent] * agents.wishY[agent] - velocityY);
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float distance = PlaneGeometry.length(neighbours.dx[k], neighbours.dy[k]);
            repel(
                    neighbours.dx[k] / distance,
                    neighbours.dy[k] / distance,
                    agents.radius[agent] + agents.radius[other] - distance,
                    agents.velocityX[other] - velocityX,
                    agents.velocityY[other] - velocityY,
                    seconds,
                    motion);
        }
        for (int k = 0; k < walls.count; k++) {
            if (walls.isNearest[k]) {
                repel(
                        walls.towardX[k],
                        walls.towardY[k],
                        agents.radius[agent] - walls.distance[k],
                        -velocityX,
                        -velocityY,
                        seconds,
                        motion);
            }
        }
        motion.turnWithVelocity(seconds);
    }

    private void repel(
            float towardX,
            float towardY,
            float overlap,
            float relativeX,
            float relativeY,
            float seconds,
            WalkingModelOutput motion) {
        float pressed = Math.max(0, overlap);
        float push = (repulsion * exp(overlap / repulsionRange) + stiffness * pressed) * seconds / mass;
        float sliding = relativeY * towardX - relativeX * towardY;
        float drag = Math.min(MOST_GRIP, friction * pressed * seconds / mass) * sliding;
        motion.velocityX -= push * towardX + drag * towardY;
        motion.velocityY -= push * towardY - drag * towardX;
    }

    /** The 64th power of a short series: within 0.1 % between -10 and 5, and the same on every processor. */
    static float exp(float exponent) {
        float small = exponent / 64;
        float power = 1 + small * (1 + small * (0.5f + small * (1f / 6 + small / 24)));
        for (int squarings = 0; squarings < 6; squarings++) {
            power *= power;
        }
        return power;
    }
}
