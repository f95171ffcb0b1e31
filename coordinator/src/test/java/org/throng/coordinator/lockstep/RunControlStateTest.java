package org.throng.coordinator.lockstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.coordinator.fake.FakeCluster;
import org.throng.coordinator.fake.Reference;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.recording.RunReader;
import org.throng.scenario.Scenario;

/** Commands, waiting and giving up, in simulated time. */
class RunControlStateTest {
    private static final Scenario CORRIDOR = Scenario.parse("""
            version: 1
            name: corridor
            duration: 100
            levels: [{name: ground, walkable: "POLYGON ((0 0, 200 0, 200 6, 0 6, 0 0))"}]
            areas: {west: {box: [0, 0, 10, 6]}, east: {box: [198, 0, 200, 6]}}
            populations: [{name: crowd, count: 12, from: west, journey: [{exit: east}]}]
            """);

    private FakeCluster cluster;

    @BeforeEach
    void start() {

        cluster = new FakeCluster(CORRIDOR, 2, 1, 0, new Random(1));
        cluster.runToTick(50);
    }

    @AfterEach
    void stop() {
        cluster.close();
    }

    @Test
    void aRecoveryRepeatsAPauseAndAStep() {
        cluster.tell(ControlCommand.PAUSE);
        cluster.runFor(5);
        int paused = cluster.status().tick();
        cluster.tell(ControlCommand.step(7));
        cluster.tell(ControlCommand.step(4));
        cluster.runFor(5);
        assertThat(cluster.status().tick()).isEqualTo(paused + 11);

        cluster.replaceCoordinator();
        assertThat(cluster.status().tick()).isLessThan(paused);
        cluster.runFor(10);
        cluster.killNode();
        cluster.runFor(200);
        assertThat(cluster.status().log().recoveries()).hasSize(2);
        assertThat(cluster.status().status()).isEqualTo(RunState.PAUSED);
        assertThat(cluster.status().tick()).isEqualTo(paused + 11);

        cluster.tell(ControlCommand.RESUME);
        Reference.assertSameRun(CORRIDOR, cluster.finish(), cluster.log());
    }

    @Test
    void aPacedRunKeepsToItsFactor() {
        cluster.tell(ControlCommand.pace(0.5));
        cluster.runFor(2);
        double before = cluster.status().simulatedSeconds();
        cluster.runFor(40);
        assertThat(cluster.status().simulatedSeconds() - before).isCloseTo(20, within(0.3));

        int reached = cluster.status().tick();
        cluster.killNode();
        while (cluster.status().log().recoveries().isEmpty()) {
            cluster.runFor(0.01);
        }
        int lost = reached - cluster.status().tick();
        assertThat(lost).isGreaterThan(20);
        // At the pace, each of these ticks would take 0.1 s.
        cluster.runFor(0.07 * lost);
        assertThat(cluster.status().tick()).isGreaterThanOrEqualTo(reached);
    }

    @Test
    void aCancelledRunEndsOnAFrameWithACheckpoint() {
        cluster.tell(ControlCommand.CANCEL);
        RunSummary summary = cluster.finish();
        assertThat(summary.status()).isEqualTo(RunState.CANCELLED);
        try (RunReader log = RunReader.open(cluster.log())) {
            assertThat(log.tickOf(log.frameCount() - 1)).isEqualTo(summary.ticks());
            assertThat(log.lastCheckpoint().orElseThrow().getBoard().getTick()).isEqualTo(summary.ticks());
        }
    }

    @Test
    void withTheLogAwayTheRunWaitsAndSaysSo() {
        cluster.takeLogAway(200);
        cluster.runFor(100);
        int tick = cluster.status().tick();
        cluster.runFor(50);
        assertThat(cluster.status().tick()).isEqualTo(tick);
        assertThat(cluster.status().status()).isEqualTo(RunState.WAITING);
        Reference.assertSameRun(CORRIDOR, cluster.finish(), cluster.log());
    }

    @Test
    void nodesThatLeavePolitelyCostNoRecoveryEvenIfNoneIsLeft() {
        cluster.retireNode();
        cluster.retireNode();
        cluster.runFor(1.5);
        assertThat(cluster.status().status()).isEqualTo(RunState.WAITING);
        RunSummary summary = cluster.finish();
        assertThat(summary.recoveries()).isZero();
        Reference.assertSameRun(CORRIDOR, summary, cluster.log());
    }

    @Test
    void aRunThatKillsEveryNodeFailsInTheEnd() {
        for (int kill = 0; kill < 30 && cluster.status().summary() == null; kill++) {
            cluster.runToTick(5);
            cluster.killNode();
            while (cluster.status().log().recoveries().size() == kill
                    && cluster.status().summary() == null) {
                cluster.runFor(0.01);
            }
        }
        assertThat(cluster.finish().error()).contains("recoveries in a row");
    }

    @Test
    void aRunIsPausedWhileTheDiskIsNearlyFull() {
        cluster.nearlyFillDisk(300);
        cluster.runFor(2);
        int tick = cluster.status().tick();
        cluster.runFor(200);
        assertThat(cluster.status()).returns(tick, RunStatus::tick).returns(RunState.PAUSED, RunStatus::status);
        RunSummary summary = cluster.finish();
        assertThat(summary.recoveries()).isZero();
        Reference.assertSameRun(CORRIDOR, summary, cluster.log());
    }

    @Test
    void aNodeThatNeverAnswersIsNotWaitedForForEver() {
        cluster.wedgeNode();
        cluster.runFor(125);
        assertThat(cluster.status().log().recoveries().get(0).cause()).contains("No answer has come from node-");
        Reference.assertSameRun(CORRIDOR, cluster.finish(), cluster.log());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a silent node", "the log", "a recovery that waits for the log", "the disk"})
    void cancelWorksWhateverTheRunWaitsFor(String obstacle) {
        switch (obstacle) {
            case "a silent node" -> cluster.wedgeNode();
            case "the disk" -> cluster.nearlyFillDisk(3000);
            case "the log" -> cluster.takeLogAway(3000);
            default -> {
                cluster.takeLogAway(3000);
                cluster.killNode();
            }
        }
        cluster.runFor(100);
        double askedAt = cluster.seconds();
        cluster.tell(ControlCommand.CANCEL);
        assertThat(cluster.finish().status()).isEqualTo(RunState.CANCELLED);
        assertThat(cluster.seconds() - askedAt).isLessThan(12);
    }
}
