package org.throng.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.engine.region.SingleRegionRun;

class RandomCrowdsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 5, 6, 7, 8, 9, 10, 11})
    void everybodyGetsThereAndBackOnARandomFloor(int seed) {
        Scenario scenario =
                Scenario.parse("""
                duration: 400
                areas: {all: {box: [0, 0, 30, 20]}, west: {box: [0, 8, 1, 10]}, east: {box: [29, 3, 30, 4]}}
                populations:
                  - {name: a, count: 30, from: all, type: {adult: 0.8, child: 0.2}, journey: [{visit: west}, {exit: east}]}
                  - {name: b, count: 30, from: all, journey: [{visit: east}, {exit: west}]}
                """ + "seed: " + seed + "\nlevels: [{walkable: '" + RandomFloors.wkt(seed) + "'}]");
        assertThat(new SingleRegionRun(scenario.world(), scenario.start())
                        .finish()
                        .getArrived())
                .isEqualTo(60);
    }
}
