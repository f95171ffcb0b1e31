package org.throng.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.engine.region.SingleRegionRun;
import org.throng.engine.world.World;
import org.throng.engine.world.passages.Passages;
import org.throng.proto.AtlasSpec;
import org.throng.proto.Board;

/** On seeded random floors. */
class AtlasTest {
    private static Scenario floor(int seed, String profile) {
        return Scenario.parse("""
                duration: 400
                areas: {west: {box: [0, 0, 3, 20]}, east: {box: [27, 12, 30, 20]}}
                profiles: {plain: {density: 0, turning: 0, narrowness: 0, opposingFlow: 0}}
                populations: [{name: a, count: 12, from: west, rate: 0.2, speed: 1.3, %s journey: [{exit: east}]}]
                """.formatted(profile) + "levels: [{walkable: '" + RandomFloors.wkt(seed) + "'}]");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void groupsAreFewAndTypedByTheirWays(int seed) {
        World world = floor(seed, "profile: plain,").world();
        AtlasSpec spec = world.spec().getFacilities().getAtlas();
        Passages passages = world.passages();
        assertThat(spec.getZoneOfGroupCount())
                .isLessThan(spec.getGroupOfTriangleCount() * 2 / 3)
                .isGreaterThan(spec.getKindOfZoneCount());
        for (int group = 0; group < passages.rooms().count(); group++) {
            assertThat(spec.getKindOfZoneValue(spec.getZoneOfGroup(group)))
                    .isEqualTo(Math.max(0, Math.min(2, passages.exits(group).length - 1)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void regularsWalkNearlyTheShortestWayAndVisitorsArrive(int seed) {
        long shortest = stepsOf(floor(seed, ""));
        assertThat(stepsOf(floor(seed, "profile: plain,"))).isCloseTo(shortest, withinPercentage(4));
        assertThat(stepsOf(floor(seed, "profile: tourist,"))).isGreaterThan(shortest * 98 / 100);
    }

    private static long stepsOf(Scenario scenario) {
        Board last = new SingleRegionRun(scenario.world(), scenario.start()).finish();
        assertThat(last.getArrived()).isEqualTo(12);
        return last.getAgentSteps();
    }
}
