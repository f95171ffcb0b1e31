package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.proto.Event;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

class SingleFileTest {
    /** Two halls, joined by one strip 8 m long. */
    private static String strip(double width) {
        return TrialLayouts.fill("""
                duration: 400
                frameRate: 2
                levels:
                  - walkable: POLYGON ((0 0, 8 0, 8 4, 16 4, 16 0, 24 0, 24 8, 16 8, 16 %1$f, 8 %1$f, 8 8, 0 8, 0 0))
                areas:
                  west: {box: [1, 0, 6, 8]}
                  east: {box: [18, 0, 23, 8]}
                  west-end: {box: [0, 0, 1, 8]}
                  east-end: {box: [23, 0, 24, 8]}
                  west-half: {box: [8.5, 4, 12, 5]}
                  east-half: {box: [12, 4, 15.5, 5]}
                populations:
                  - {name: eastward, count: 15, from: west, journey: [{exit: east-end}]}
                  - {name: westward, count: 15, from: east, journey: [{exit: west-end}]}
                """, 4 + width);
    }

    @ParameterizedTest
    @CsvSource({"0.4, 1", "0.4, 2", "0.5, 3", "0.6, 4"})
    void crowdsFromBothEndsTakeTurns(double width, int seed) {
        Trial trial = new Trial(strip(width), seed, List.of()).run();
        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
        assertThat(trial.seconds()).isLessThan(130);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 3", "4, 4"})
    void thoseWhoMeetInsideSortItOut(int eastward, int westward) {
        Trial trial = Trial.of(
                        strip(0.4),
                        "populations.eastward.from=west-half",
                        "populations.eastward.count=" + eastward,
                        "populations.westward.from=east-half",
                        "populations.westward.count=" + westward)
                .run();
        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.seconds()).isLessThan(70);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSeatRowIsNoShortCut(int seed) {
        Trial trial =
                new Trial(Scenario.load(Path.of("../examples/stand.yaml"), List.of("seed=" + seed, "frameRate=2")));
        double middle = 6.2 - trial.world().getOriginX();
        double lastRow = 6.8 - trial.world().getOriginY();
        Set<Integer> beenInGangway = new HashSet<>();
        Set<Integer> backInARow = new HashSet<>();
        trial.watch(people -> {
                    for (int k = 0; k < people.count(); k++) {
                        double aside = Math.abs(people.x()[k] - middle);
                        if (aside > 5) {
                            beenInGangway.add(people.id()[k]);
                        } else if (aside < 4 && people.y()[k] < lastRow && beenInGangway.contains(people.id()[k])) {
                            backInARow.add(people.id()[k]);
                        }
                    }
                })
                .run();
        assertThat(trial.leftBehind()).isZero();
        assertThat(backInARow).as("the stewards").containsExactlyInAnyOrder(97, 98);
    }
}
