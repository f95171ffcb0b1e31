package org.throng.coordinator.lockstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.coordinator.fake.FakeCluster;
import org.throng.coordinator.fake.Reference;
import org.throng.coordinator.status.ObjectStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.scenario.Scenario;

/** An operator's orders give the run that the same orders in the scenario give, through faults. */
class OrdersTest {
    private static final Path STATION = Path.of("../examples/station.yaml");
    private static final Map<String, String> CLOSE =
            Map.of("object", "west-gates-6", "setting", "open", "value", "false");

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theStationIsExactWithAGateClosedMidRun(int seed) {
        RunAddress address;
        RunSummary summary;
        try (FakeCluster cluster = new FakeCluster(
                Scenario.load(STATION, List.of("duration=60")), 3, 12, 0.02 * (seed - 1), new Random(seed))) {
            address = cluster.log();
            cluster.runToTick(700);
            cluster.tell(new ControlCommand("set", CLOSE));
            cluster.tell(new ControlCommand("send", Map.of("person", "30", "x", "8", "y", "50", "at", "45")));
            cluster.runToTick(920);
            cluster.killNode();
            cluster.runFor(8);
            if (seed == 2) {
                cluster.replaceCoordinator();
            }
            summary = cluster.finish();
        }
        double closedAt;
        try (RunReader log = RunReader.open(address)) {
            closedAt = log.commands().stream()
                            .filter(command -> command.getKind().equals("set"))
                            .findFirst()
                            .orElseThrow()
                            .getTick()
                    * log.world().getTickSeconds();
        }
        assertThat(summary.recoveries()).isPositive();
        assertThat(summary.objects())
                .filteredOn(object -> !object.open())
                .extracting(ObjectStatus::name)
                .containsExactly("west-gates-6");
        String commands = "commands=[{at: " + closedAt
                + ", set: west-gates-6, setting: open, value: false}, {at: 45, send: 30, to: [8, 50]}]";
        Reference.assertSameRun(Scenario.load(STATION, List.of("duration=60", commands)), summary, address);
    }

    @Test
    void refusesOrdersThatAreSenselessOrLate() {
        try (FakeCluster cluster =
                new FakeCluster(Scenario.load(STATION, List.of("duration=20")), 1, 1, 0, new Random(1))) {
            cluster.runToTick(100);
            assertThatThrownBy(() -> cluster.tell(
                            new ControlCommand("set", Map.of("object", "door", "setting", "open", "value", "no"))))
                    .hasMessageContaining("no object named 'door'");
            assertThatThrownBy(() -> cluster.tell(
                            new ControlCommand("send", Map.of("person", "1", "x", "8", "y", "50", "at", "1"))))
                    .hasMessageContaining("past the command's time");
            assertThat(cluster.finish().ticks()).isEqualTo(400);
        }
    }
}
