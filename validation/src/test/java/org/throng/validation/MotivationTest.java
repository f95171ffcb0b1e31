package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.throng.analysis.measures.TimePeriod;
import org.throng.engine.region.OrderValidation;
import org.throng.engine.region.SingleRegionRun;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.BadInputException;
import org.throng.proto.Event;
import org.throng.proto.FrameColumn;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.Trial;

class MotivationTest {
    private static final String GATE = """
            duration: 50
            levels: [{walkable: "POLYGON ((0 0, 20 0, 20 1.7, 22 1.7, 22 2.3, 20 2.3, 20 4, 0 4, 0 0))"}]
            areas: {yard: {box: [0, 0, 19, 4]}, inside: {box: [21.5, 1.7, 22, 2.3]}}
            populations: [{name: fans, count: 200, from: yard, journey: [{exit: inside}]}]
            measure: {areas: {main: {box: [16, 0.5, 19, 3.5]}}}
            """;

    private static final String EAGER = "populations.fans.motivation=high";

    private static double density(String... changes) {
        return Trial.of(GATE, changes).run().area("main").density(new TimePeriod(35, 49));
    }

    private static int mostNewtons(String... changes) {
        Scenario scenario = Scenario.parse(GATE, changes);
        SingleRegionRun run = new SingleRegionRun(scenario.world(), scenario.start());
        while (!run.board().getFinished()) {
            run.step();
        }
        return Arrays.stream(run.poses().extras().get(FrameColumn.Kind.PRESSURE_NEWTONS_VALUE))
                .max()
                .orElseThrow();
    }

    @Test
    void theCalmStandFurtherApartAndTheEagerCloser() {
        double normal = density();

        assertThat(normal).isBetween(3.5, 5.8);
        assertThat(density("populations.fans.motivation=low")).isBetween(2.0, normal - 0.5);
        assertThat(density(EAGER)).isBetween(normal + 1, 10.0);
    }

    @Test
    void aCommandChangesIt() {
        assertThat(density("commands=[{at: 15, motivate: all, to: high}]")).isGreaterThan(density() + 1);
    }

    @Test
    void pushesAddUpThroughTheEagerAndOrderlyPeopleDoNotPush() {
        assertThat(mostNewtons(EAGER)).isBetween(750, 2500);
        assertThat(mostNewtons("pushing={}")).isZero();
    }

    @Test
    void peopleFallOnlyIfTheScenarioSaysSoAndGetUpAgain() {
        Trial falling =
                Trial.of(GATE, EAGER, "pushing={falls: 600}", "duration=600").run();

        assertThat(Trial.of(GATE, EAGER).run().events(Event.Kind.FELL)).isEmpty();
        assertThat(falling.events(Event.Kind.FELL)).isNotEmpty();
        assertThat(falling.leftBehind()).isZero();
    }

    @Test
    void urgencySpreadsOnlyIfTheScenarioSaysSo() {
        String few = "populations=[{name: many, count: 190, from: yard, journey: [{exit: inside}]},"
                + " {name: few, count: 10, motivation: high, from: yard, journey: [{exit: inside}]}]";

        assertThat(density(few, "pushing={urgencySpreads: true}")).isGreaterThan(density(few) + 0.5);
    }

    @Test
    void aSenselessCommandIsRefusedWithItsCause() {
        assertThatThrownBy(() -> Scenario.parse(GATE, "commands=[{at: 1, motivate: fens, to: low}]"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no population named 'fens'");
        assertThatThrownBy(() -> OrderValidation.check(
                        Scenario.parse(GATE).world(),
                        OrderArguments.of(1, "motivate", Map.of("population", "all", "motivation", "high"))))
                .hasMessageContaining("pushing: {}");
    }
}
