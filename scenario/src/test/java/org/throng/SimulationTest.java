package org.throng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
    private static final Path HELD_BACK = Path.of("../examples/held-back.yaml");

    private static Simulation until(Simulation simulation, double seconds) {
        while (simulation.seconds() < seconds - 1e-9) {
            assertThat(simulation.step()).isTrue();
        }
        return simulation;
    }

    @Test
    void commandsFromJavaEqualThoseOfTheScenario() {
        Simulation given = until(Simulation.load(HELD_BACK, "commands=[]"), 5);
        assertThat(given.spawned()).isEqualTo(40);
        given.release("waiting", 10);
        assertThat(until(given, 10).spawned()).isEqualTo(50);
        given.command("{release: waiting}");
        Simulation written = Simulation.load(
                HELD_BACK, "commands=[{at: 5, release: waiting, count: 10}, {at: 10, release: waiting}]");
        assertThat(given.run().stateHash()).isEqualTo(written.run().stateHash());
        assertThat(given.arrived()).isEqualTo(80);
    }

    @Test
    void aReleaseBringsForwardThoseWhoComeAtARate() {
        Simulation simulation = until(
                Simulation.load(
                        HELD_BACK, "commands=[]", "populations.waiting.start=0", "populations.waiting.rate=0.1"),
                1);
        simulation.release("waiting", 5);
        assertThat(until(simulation, 55).spawned()).isEqualTo(46);
        assertThat(until(simulation, 62).spawned()).isEqualTo(47);
    }

    @Test
    void aSenselessCommandIsRefusedAndChangesNothing() {
        Simulation simulation = Simulation.load(HELD_BACK, "duration=2");
        assertThatThrownBy(() -> simulation.release("first", 1)).hasMessageContaining("start: on-command");
        assertThatThrownBy(() -> simulation.release("waiting", 41)).hasMessageContaining("from 0 to 40");
        assertThatThrownBy(() -> simulation.command("{close: north}")).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> simulation.command("{at: 3, release: waiting}"))
                .hasMessageContaining("no 'at'");
        assertThat(simulation.run().stateHash())
                .isEqualTo(Simulation.load(HELD_BACK, "duration=2").run().stateHash());
    }

    @Test
    void aStateHasTheHeightAndTheVelocityOfTheLastStep() {
        Simulation simulation = until(Simulation.load(HELD_BACK, "levels.ground.elevation=7"), 2);
        PersonState before = simulation.states().get(0);
        simulation.step();
        PersonState after = simulation.states().get(0);
        assertThat(after.z()).isEqualTo(7);
        assertThat(after.activity()).isEqualTo("walking");
        assertThat(after.velocityX()).isPositive().isCloseTo((after.x() - before.x()) / 0.05, within(0.01));
    }

    @Test
    void aRecordingOverwritesNothingAndBeginsWithTheRun(@TempDir Path folder) {
        Simulation first = Simulation.load(HELD_BACK);
        first.recordTo(folder).close();
        assertThat(first.step()).isTrue();
        assertThatThrownBy(() -> Simulation.load(HELD_BACK).recordTo(folder))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> until(Simulation.load(HELD_BACK), 1).recordTo(folder.resolve("late")))
                .isInstanceOf(IllegalStateException.class);
    }
}
