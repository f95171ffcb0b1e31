package org.throng.engine.walking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.proto.Motivation;
import org.throng.proto.WalkingSpec;
import org.throng.proto.WorldSpec;

/** Holds the model to the equations of docs/walking.md. */
class AnticipationModelTest {
    private static final WalkingSpec DEFAULTS = WalkingSpec.getDefaultInstance();
    private static final float STANDSTILL = 2 * Scene.RADIUS * AnticipationParameters.SPACING.in(DEFAULTS);
    private static final float TIME_GAP = AnticipationParameters.TIME_GAP.in(DEFAULTS);

    private static Scene moved(Scene scene) {
        new AnticipationModel(DEFAULTS)
                .mover(Scene.SECONDS, new RightOfWay(new KeyedRandom(1), WorldSpec.getDefaultInstance()))
                .move(scene.agents, scene.batch);
        return scene;
    }

    private static double speed(Scene scene) {
        return Math.hypot(moved(scene).velocityX(), scene.velocityY());
    }

    @Test
    void aloneAWalkerKeepsItsPaceAndFromRestItGathersSpeed() {
        Scene resting = new Scene();
        resting.agents.velocityX[0] = 0;

        assertThat(speed(new Scene())).isCloseTo(Scene.PACE, within(1e-5));
        assertThat(speed(resting))
                .isCloseTo(Scene.PACE * Scene.SECONDS / AnticipationParameters.START_TIME.in(DEFAULTS), within(1e-5));
    }

    @Test
    void itKeepsItsTimeGapToALeader() {
        double allowed = 0.4 / TIME_GAP + AnticipationParameters.FOLLOWING.in(DEFAULTS) * Scene.PACE;

        assertThat(speed(new Scene().person(STANDSTILL + 0.4f, 0, Scene.PACE, 1)))
                .isCloseTo(allowed, within(1e-4));
    }

    @Test
    void itIgnoresThoseBehindAndThoseBesideItsPath() {
        assertThat(speed(new Scene().person(-0.5f, 0, Scene.PACE, 1).person(0.5f, 1.5f, Scene.PACE, 1)))
                .isCloseTo(Scene.PACE, within(1e-4));
    }

    @Test
    void itVeersAwayFromWhoeverComesTheOtherWayAndRightIfTheyAreDeadAhead() {
        assertThat(moved(new Scene().person(1.5f, -0.2f, -1, -1)).batch.headingY[0])
                .isPositive();
        assertThat(moved(new Scene().person(1.5f, 0.2f, -1, -1)).batch.headingY[0])
                .isNegative();
        assertThat(moved(new Scene().person(1.5f, 0, -1, -1)).batch.headingY[0]).isNegative();
    }

    @Test
    void bodiesThatOverlapGive() {
        Scene scene = new Scene().person(0, 2 * Scene.RADIUS - 0.05f, 0, 0);
        scene.agents.stand(0);
        scene.agents.velocityX[0] = 0;

        assertThat(moved(scene).velocityY())
                .isCloseTo(-0.05f * AnticipationParameters.GIVE.in(DEFAULTS), within(1e-4f));
    }

    @Test
    void atTheCeilingOnlyTheEagerGoOn() {
        Scene orderly = new Scene();
        Scene eager = new Scene();
        orderly.agents.crowding[0] = eager.agents.crowding[0] = AnticipationParameters.CEILING.in(DEFAULTS) + 0.01f;
        eager.batch.isUnusual[0] = true;
        eager.batch.motivation[0] = Motivation.MOTIVATION_HIGH_VALUE;

        assertThat(speed(orderly)).isZero();
        assertThat(speed(eager)).isCloseTo(Scene.PACE, within(1e-5));
    }

    @Test
    void foresightBendsRoundThoseWhoWillBeInTheWayAndNoOthers() {
        CrowdAvoidance avoidance = new CrowdAvoidance(1, 4, 1, 0);

        assertThat(avoidance.bend(4, 0.5f, -2, 0)).isCloseTo(-0.5f * 0.5f * 0.5f, within(1e-3f));
        assertThat(avoidance.bend(4, -3.5f, -2, 2)).isNegative();
        assertThat(avoidance.bend(4, 2, -2, 0)).isCloseTo(0, within(0f));
        assertThat(avoidance.bend(4, 0.5f, 1, 0)).isCloseTo(0, within(0f));
    }
}
