package org.throng.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.throng.scenario.Scenario;

class WorkloadsTest {
    @Test
    void areValidScenariosWithTheStatedCrowds() {
        Scenario open = Scenario.parse(Workloads.open(400, 1));
        assertThat(open.world().headCount() / (2 * open.world().area(0).squareMetres()))
                .isEqualTo(1);
        Scenario city = Scenario.parse(Workloads.city(160, 1));
        assertThat(city.start().getBoard().getSpawned()).isEqualTo(160);
        assertThat(city.world().spec().getLevels(0).getRingsCount()).isEqualTo(401);
        Scenario boids = Scenario.parse(Workloads.boids(800, 8));
        assertThat(boids.world().area(0).squareMetres()).isEqualTo(4 * 150 * 150);
        assertThat(Scenario.parse(Workloads.school(100, 4)).world().headCount()).isEqualTo(108);
    }
}
