package org.throng.engine.walking;

import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.walls.NearWalls;

/** A model that is written for one walker at a time, which is the easy way. */
public interface OneAtATimeWalkingModel extends WalkingModel {
    /** Sets the velocity and the heading of {@code motion}, which holds the present heading. */
    void move(
            Agents agents, int agent, Neighbours neighbours, NearWalls walls, float seconds, WalkingModelOutput motion);

    @Override
    default Mover mover(float seconds, RightOfWay rightOfWay) {
        Neighbours neighbours = new Neighbours();
        WalkingModelOutput motion = new WalkingModelOutput(rightOfWay);
        return (agents, batch) -> {
            for (int slot = 0; slot < batch.pairs.walkers; slot++) {
                int agent = batch.pairs.agent[slot];
                batch.pairs.read(slot, neighbours);
                motion.headingX = agents.headingX[agent];
                motion.headingY = agents.headingY[agent];
                move(agents, agent, neighbours, batch.walls[slot], seconds, motion);
                batch.velocityX[slot] = motion.velocityX;
                batch.velocityY[slot] = motion.velocityY;
                batch.headingX[slot] = motion.headingX;
                batch.headingY[slot] = motion.headingY;
            }
        };
    }
}
