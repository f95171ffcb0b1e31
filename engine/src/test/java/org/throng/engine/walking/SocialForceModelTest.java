package org.throng.engine.walking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.walls.NearWalls;
import org.throng.proto.WalkingSpec;
import org.throng.proto.WorldSpec;

class SocialForceModelTest {
    private final OneAtATimeWalkingModel model = new SocialForceModel(WalkingSpec.getDefaultInstance());

    @Test
    void itsExponentialIsCloseToTheTrueOne() {
        for (float exponent = -10; exponent <= 5; exponent += 0.1f) {
            assertThat((double) SocialForceModel.exp(exponent)).isCloseTo(Math.exp(exponent), withinPercentage(0.1));
        }
    }

    @Test
    void aWallPushesByHelbingsLawAndItsFrictionOpposesSliding() {
        Agents agents = new Agents(1, List.of());
        agents.add();
        agents.radius[0] = 0.25f;
        agents.wishX[0] = agents.pace[0] = agents.velocityX[0] = 1;
        NearWalls walls = new NearWalls();
        walls.count = 1;
        walls.towardY[0] = -1;
        walls.distance[0] = 0.24f;
        walls.isNearest[0] = true;
        WalkingModelOutput motion =
                new WalkingModelOutput(new RightOfWay(new KeyedRandom(1), WorldSpec.getDefaultInstance()));

        model.move(agents, 0, new Neighbours(), walls, 0.001f, motion);

        assertThat(motion.velocityY / 0.001 * 80)
                .isCloseTo(2000 * Math.exp(0.01 / 0.08) + 1.2e5 * 0.01, withinPercentage(0.5));
        assertThat((motion.velocityX - 1) / 0.001 * 80).isCloseTo(-2.4e5 * 0.01, withinPercentage(0.5));
    }
}
