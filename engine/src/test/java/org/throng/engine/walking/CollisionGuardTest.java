package org.throng.engine.walking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CollisionGuardTest {
    private static final float CORE = CollisionGuard.core(2 * Scene.RADIUS);

    private static Scene restrained(Scene scene, float velocityX, float velocityY) {
        scene.batch.velocityX[0] = velocityX;
        scene.batch.velocityY[0] = velocityY;
        new CollisionGuard(Scene.RADIUS, Scene.SECONDS).restrain(scene.agents, scene.batch);
        return scene;
    }

    @Test
    void aSafeStepIsLeftAlone() {
        Scene scene = restrained(new Scene().person(1, 0, 0, 0).wall(0, 1, 0.5f), 1, 0.3f);

        assertThat(scene.velocityX()).isEqualTo(1);
        assertThat(scene.velocityY()).isEqualTo(0.3f);
    }

    @Test
    void aWalkerSlidesAlongAWallAndStopsInACorner() {
        Scene sliding = restrained(new Scene().wall(0, 1, Scene.RADIUS), 1, 1);
        Scene cornered = restrained(new Scene().wall(0, 1, Scene.RADIUS).wall(1, 0, Scene.RADIUS), 1, 1);

        assertThat(sliding.velocityX()).isCloseTo(1, within(1e-5f));
        assertThat(sliding.velocityY()).isCloseTo(0, within(1e-5f));
        assertThat(Math.hypot(cornered.velocityX(), cornered.velocityY())).isLessThan(1e-5);
    }

    @Test
    void aWalkerUsesHalfOfTheGapToAnother() {
        Scene scene = restrained(new Scene().person(CORE + 0.04f, 0, 0, 0), 1.3f, 0);

        assertThat(scene.velocityX() * Scene.SECONDS).isCloseTo(0.02f, within(1e-5f));
    }

    @Test
    void nobodyIsShovedBeyondTheTopSpeed() {
        assertThat(restrained(new Scene(), 50, 0).velocityX())
                .isCloseTo(Scene.PACE + CollisionGuard.SHOVE, within(1e-4f));
    }

    @Test
    void theStepIsSafeAndNoSafeStepIsNearerToTheWantedOne() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Scene scene = new Scene();
            for (int others = 1 + random.nextInt(6); others > 0; others--) {
                double angle = random.nextDouble(2 * Math.PI);
                double distance = CORE + random.nextDouble(0.1);
                scene.person((float) (distance * Math.cos(angle)), (float) (distance * Math.sin(angle)), 0, 0);
            }
            float wantedX = random.nextFloat(-1.2f, 1.2f);
            float wantedY = random.nextFloat(-1.2f, 1.2f);
            restrained(scene, wantedX, wantedY);

            assertThat(excess(scene, scene.velocityX(), scene.velocityY())).isLessThan(1e-5);
            assertThat(Math.hypot(scene.velocityX() - wantedX, scene.velocityY() - wantedY))
                    .isLessThan(leastMissOnAGrid(scene, wantedX, wantedY) + 1e-3);
        }
    }

    private static double leastMissOnAGrid(Scene scene, float wantedX, float wantedY) {
        double least = Double.POSITIVE_INFINITY;
        for (int x = -30; x <= 30; x++) {
            for (int y = -30; y <= 30; y++) {
                if (excess(scene, 0.05 * x, 0.05 * y) <= 0) {
                    least = Math.min(least, Math.hypot(0.05 * x - wantedX, 0.05 * y - wantedY));
                }
            }
        }
        return least;
    }

    /** The metres by which a step uses more than its half of the narrowest gap. */
    private static double excess(Scene scene, double velocityX, double velocityY) {
        double most = Double.NEGATIVE_INFINITY;
        for (int other = 1; other < scene.agents.size(); other++) {
            double distance = Math.hypot(scene.agents.x[other], scene.agents.y[other]);
            double towards = (velocityX * scene.agents.x[other] + velocityY * scene.agents.y[other]) / distance;
            most = Math.max(most, towards * Scene.SECONDS - (distance - CORE) / 2);
        }
        return most;
    }
}
