package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.proto.Event;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.CollisionAudit;
import org.throng.validation.trials.Trial;

class StairCoreTest {
    private static final String TOWER = """
            duration: 600
            frameRate: 4
            levels:
              - {name: F0, walkable: &floor "POLYGON ((0 0, 30 0, 30 20, 0 20, 0 0))"}
              - {name: F1..F2, height: 3.6, walkable: *floor}
            cores: {core: {levels: F0..F2, door: [[14, 20], [16, 20]]}}
            areas: {desks: {level: F1..F2, box: [0, 0, 30, 5]}, street: {box: [0, 0, 30, 5]}}
            populations: [{name: a, from: desks, count: 40, journey: [{exit: street}]}]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {shape: U, door: [[14, 20], [15.2, 20]]}
            {shape: U, door: [[15.2, 20], [14, 20]], turn: left}
            {shape: L, door: [[30, 10], [30, 11]]}
            {shape: L, door: [[10, 8], [11, 8.5]], inside: [10, 12], turn: left}
            {shape: straight, door: [[10, 8], [11, 8]], inside: [10, 12], width: 1.5}
            """)
    void everyShapeLeadsDownAndUp(String core) {
        String written = "cores.core=" + core.replace("{", "{levels: F0..F2, ");
        for (String journey :
                List.of("name=down", "populations=[{name: a, from: street, count: 20, journey: [{exit: desks-F2}]}]")) {
            Trial trial = Trial.of(TOWER, written, journey);
            CollisionAudit safety = CollisionAudit.of(trial);

            assertThat(trial.leftBehind()).isZero();
            assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
            assertThat(safety.closest()).isGreaterThan(0.2);
        }
    }

    @Test
    void flightsThatAreWrittenOutAreOneCoreWithALanding() {
        WorldSpec world = Trial.of("""
                levels:
                  - {name: low, walkable: 'POLYGON ((0 0, 9 0, 9 5, 0 5, 0 0))'}
                  - {name: half, elevation: 1.5, walkable: 'POLYGON ((0 8, 3 8, 3 10, 0 10, 0 8))'}
                  - {name: high, elevation: 3, walkable: 'POLYGON ((0 0, 9 0, 9 5, 0 5, 0 0))'}
                  - {name: stage, elevation: 1.5, walkable: 'POLYGON ((6 8, 9 8, 9 10, 6 10, 6 8))'}
                links:
                  a: {type: stair, from: {level: low, line: [[0, 5], [1.2, 5]]}, to: {level: half, line: [[0, 8], [1.2, 8]]}}
                  b: {type: stair, from: {level: half, line: [[1.5, 8], [2.7, 8]]}, to: {level: high, line: [[1.5, 5], [2.7, 5]]}}
                  apart: {type: stair, from: {level: low, line: [[7, 5], [8, 5]]}, to: {level: stage, line: [[7, 8], [8, 8]]}}
                """).world();
        assertThat(world.getLevelsList())
                .filteredOn(LevelHeightsAndStoreys::isStorey)
                .extracting(LevelSpec::getName)
                .containsExactly("low", "high", "stage");
        assertThat(world.getLevelsList())
                .filteredOn(level -> level.getCore().equals("a to b"))
                .extracting(LevelSpec::getName)
                .containsExactly("a", "b");
    }

    @Test
    void storeysAreRepeatedAndLandingsAreNone() {
        WorldSpec world = Trial.of(TOWER).world();

        assertThat(world.getLevelsList().stream()
                        .filter(LevelHeightsAndStoreys::isStorey)
                        .map(level -> level.getName() + " " + level.getElevation()))
                .containsExactly("F0 0.0", "F1 3.6", "F2 7.2");
        assertThat(world.getLevelsList().stream().filter(LevelSpec::getLanding).map(LevelSpec::getName))
                .containsExactly("core F0-F1 landing", "core F1-F2 landing");
        assertThat(world.getPopulationsList().stream()
                        .map(population -> population.getName() + " " + population.getCount()))
                .containsExactly("a-F1 20", "a-F2 20");
    }

    /** Against one person a second for each metre of the width less 0.3 m. */
    @ParameterizedTest
    @ValueSource(doubles = {1.2, 2})
    void aCautiousCoreCarriesWhatItsWidthShould(double width) {
        Trial trial = Trial.of(
                        TOWER,
                        "walking=cautious",
                        "cores.core.width=" + width,
                        "populations.a.count=200",
                        "cores.core.door=[[" + (15 - width) + ", 20], [" + (15 + width) + ", 20]]",
                        "measure.lines.foot={level: core F0-F1 lower, line: [[10, 23], [20, 23]]}")
                .run();

        assertThat(trial.line("foot").flow()).isCloseTo(width - 0.3, withinPercentage(15));
    }

    @Test
    void aCoreThatClosesEmptiesIntoTheOther() {
        Trial trial = Trial.of(
                TOWER, "cores.other={levels: F0..F2, door: [[30, 17], [30, 18]]}", "commands=[{at: 22, close: core}]");
        Map<String, Set<Integer>> visitors = trial.visitors();

        assertThat(trial.leftBehind()).isZero();
        assertThat(visitors.get("other F0-F1 upper")).containsAnyElementsOf(visitors.get("core F1-F2 upper"));
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            cores.core.door=[[14, 10], [15, 10]] | give a point 'inside' the core
            cores.core.door=[[14, 30], [15, 30]] | does not touch the floor
            cores.core.door=[[10, 20], [15, 20]] | must be from 0.5 to 2.6 m wide
            cores.core.levels=F1                 | must join two or more levels
            levels.F0.height=3                   | named as in F1..F10
            areas.desks.level=F1..F3             | no level named 'F3'
            """)
    void mistakesAreNamed(String change, String message) {
        assertThatThrownBy(() -> Scenario.parse(TOWER, change)).hasMessageContaining(message);
    }
}
