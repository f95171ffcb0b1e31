package org.throng.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.Simulation;
import org.throng.cli.console.InterruptHandler;
import org.throng.cli.rig.Processes;
import org.throng.cli.rig.Rig;
import org.throng.cli.rig.TestCluster;
import org.throng.cli.rig.Undisturbed;
import org.throng.coordinator.api.CommandRequest;
import org.throng.coordinator.status.ClusterStatus;
import org.throng.coordinator.status.RunPerformance;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.recording.carrier.DaemonThreads;

/** Whatever befalls real processes, the run ends with the hash and the CSV of an undisturbed one. */
@Tag("long")
class FaultsTest {
    private static Undisturbed undisturbed;

    @TempDir
    Path folder;

    private TestCluster cluster;
    private Process broker;
    private Process coordinator;
    private String runId;

    @BeforeAll
    static void runUndisturbed(@TempDir Path shared) {
        undisturbed = new Undisturbed(Rig.HALL, shared);
    }

    @AfterEach
    void stop() {
        cluster.close();
    }

    private void start(int coordinators, int nodes) {
        cluster = new TestCluster(folder, coordinators);
        broker = cluster.startBroker();
        coordinator = cluster.startCoordinator(0);
        cluster.ensureNodes(nodes);
    }

    /** Returns when the run has a checkpoint and has gone beyond it. */
    private void begin() {
        runId = cluster.submitPaced(Rig.HALL, 1.5);
        await(
                "a checkpoint",
                run -> run.log().checkpoints() > 0 && run.tick() > run.log().checkpointTick() + 10);
    }

    private RunStatus await(String what, Predicate<RunStatus> condition) {
        return cluster.await(runId, what, condition);
    }

    @Test
    @Tag("long")
    void anOperatorsOrderIsGivenAgainAfterANodeIsKilled() {
        start(1, 2);
        Path station = Rig.example("station.yaml");
        runId = cluster.submitPaused(station, "duration=60");
        cluster.api.command(runId, CommandRequest.set(35.0, "west-gates-6", "open", "false"));
        cluster.api.command(runId, new CommandRequest("step", 740L, null, null));
        // Paused just after the order, so that the last checkpoint is almost surely from before it.
        await("the order", run -> run.simulatedSeconds() > 35 && run.status() == RunState.PAUSED);
        Processes.kill(cluster.nodes.get(0));
        await("a recovery", run -> !run.log().recoveries().isEmpty());
        System.out.println("Went back to tick "
                + cluster.api.run(runId).log().recoveries().get(0).tick());
        cluster.command(runId, "resume");
        String order = "commands=[{at: 35, set: west-gates-6, setting: open, value: false}]";
        assertThat(cluster.finish(runId).stateHash())
                .isEqualTo(Simulation.load(station, "duration=60", order).run().stateHash())
                .isNotEqualTo(Simulation.load(station, "duration=60").run().stateHash());
    }

    /** Prints how long it takes until ticks are made again. */
    private void strike(String what, Runnable fault) {
        int before = cluster.api.run(runId).log().recoveries().size();
        long start = System.nanoTime();
        fault.run();
        await(
                "a recovery",
                run -> run.log().recoveries().size() > before
                        && run.tick() > run.log().recoveries().get(before).tick());
        System.out.printf("Ticks resumed %.1f s after %s%n", (System.nanoTime() - start) / 1e9, what);
    }

    private void awaitRegionsOn(int nodes) {
        await(
                "regions on " + nodes + " nodes",
                run -> run.performance().regions().stream()
                                .map(RunPerformance.Region::node)
                                .distinct()
                                .count()
                        == nodes);
    }

    private RunSummary finishUndisturbed() {
        cluster.pace(runId, 0);
        RunSummary summary = cluster.finish(runId);
        undisturbed.assertSame(summary, cluster.addressOf(runId));
        return summary;
    }

    @Test
    void twoOfThreeNodesAreKilledInTurn() {
        start(1, 3);
        begin();
        strike("killing one of three nodes", () -> Processes.kill(cluster.nodes.get(0)));
        strike("killing one of two nodes", () -> Processes.kill(cluster.nodes.get(2)));
        assertThat(finishUndisturbed()).returns(2, RunSummary::recoveries).returns(1, RunSummary::nodes);
    }

    @Test
    void bothNodesAreKilledAndAnotherComes() {
        start(1, 2);
        begin();
        cluster.nodes.forEach(Processes::kill);
        Rig.await(
                "the problem in words",
                () -> cluster.api.cluster().problems().toString().contains("no node"));
        cluster.ensureNodes(1);
        assertThat(finishUndisturbed().recoveries()).isPositive();
    }

    @Test
    void theCoordinatorIsKilledAndStartedAgain() {
        start(1, 2);
        begin();
        String queued = cluster.submitPaused(Rig.HALL);
        strike("killing the coordinator and starting it again", () -> {
            Processes.kill(coordinator);
            cluster.startCoordinator(0);
        });
        assertThat(cluster.api.run(runId).pace()).isEqualTo(1.5);
        assertThat(finishUndisturbed().recoveries()).isEqualTo(1);
        cluster.command(queued, "resume");
        undisturbed.assertSame(cluster.finish(queued), cluster.addressOf(queued));
    }

    private void startWithStandby() {
        start(2, 2);
        cluster.startCoordinator(1);
        Rig.await("a standby", () -> cluster.apiOf(1).cluster().readyNodes() == 2);
        begin();
    }

    @Test
    void theCoordinatorIsKilledAndItsStandbyTakesOver() {
        startWithStandby();
        strike("killing the coordinator that has a standby", () -> {
            Processes.kill(coordinator);
            cluster.api = cluster.apiOf(1);
        });
        assertThat(finishUndisturbed().recoveries()).isEqualTo(1);
    }

    @Test
    void aFrozenCoordinatorWakesAfterItsStandbyHasTakenOver() {
        startWithStandby();
        strike("freezing the coordinator that has a standby", () -> {
            Processes.signal(coordinator, "STOP");
            cluster.api = cluster.apiOf(1);
        });
        Processes.signal(coordinator, "CONT");
        Rig.await(
                "the old leader to stand by",
                () -> cluster.api.cluster().members().stream()
                        .anyMatch(member -> member.state().equals("standby")));
        assertThat(finishUndisturbed().recoveries()).isEqualTo(1);
    }

    @Test
    void aNodeIsFrozenFor30Seconds() {
        start(1, 2);
        begin();
        long start = System.nanoTime();
        strike("freezing a node", () -> Processes.signal(cluster.nodes.get(0), "STOP"));
        InterruptHandler.sleep(Duration.ofSeconds(30).minusNanos(System.nanoTime() - start));
        Processes.signal(cluster.nodes.get(0), "CONT");
        awaitRegionsOn(2);
        assertThat(finishUndisturbed()).returns(1, RunSummary::recoveries).returns(2, RunSummary::nodes);
    }

    @Test
    void theBrokerIsKilledAndStartedAgain() {
        start(1, 2);
        begin();
        Processes.kill(broker);
        Rig.await(
                "the problem in words",
                () -> cluster.api.cluster().problems().toString().contains("Kafka at"));
        InterruptHandler.sleep(Duration.ofSeconds(10));
        cluster.startBroker();
        Rig.await("Kafka", () -> cluster.api.cluster().kafkaAnswers());
        assertThat(finishUndisturbed().recoveries()).isZero();
    }

    @Test
    void aNodeIsKilledWhileTheBrokerIsAway() {
        start(1, 2);
        begin();
        strike("killing the broker and a node, and starting the broker 25 s later", () -> {
            Processes.kill(broker);
            Processes.kill(cluster.nodes.get(1));
            InterruptHandler.sleep(Duration.ofSeconds(25));
            cluster.startBroker();
        });
        assertThat(finishUndisturbed().recoveries()).isPositive();
    }

    @Test
    void aNodeJoinsAndAnotherLeaves() {
        start(1, 2);
        begin();
        cluster.ensureNodes(3);
        awaitRegionsOn(3);
        Processes.signal(cluster.nodes.get(0), "TERM");
        cluster.processes.awaitEnd(cluster.nodes.get(0));
        awaitRegionsOn(2);
        assertThat(finishUndisturbed()).returns(0, RunSummary::recoveries).returns(2, RunSummary::nodes);
    }

    @Test
    void aPauseOfThreeSecondsOnALoadedMachineEvictsNobody() {
        start(1, 2);
        begin();
        AtomicBoolean loaded = new AtomicBoolean(true);
        for (int thread = 0; thread < 2 * Runtime.getRuntime().availableProcessors(); thread++) {
            DaemonThreads.start("load", () -> {
                while (loaded.get()) {
                    Thread.onSpinWait();
                }
            });
        }
        try {
            for (Process member : List.of(cluster.nodes.get(0), coordinator, cluster.nodes.get(1))) {
                Processes.signal(member, "STOP");
                InterruptHandler.sleep(Duration.ofSeconds(3));
                Processes.signal(member, "CONT");
                InterruptHandler.sleep(Duration.ofSeconds(3));
            }
        } finally {
            loaded.set(false);
        }
        assertThat(finishUndisturbed()).returns(0, RunSummary::recoveries).returns(2, RunSummary::nodes);
    }

    @Test
    void aNodeThatCannotReachKafkaGetsNoWorkAndIsNamed() {
        start(1, 1);
        cluster.startNode("--kafka=127.0.0.1:" + FreePorts.next());
        Rig.await("a third member", () -> cluster.api.cluster().members().size() == 3);
        Rig.await("the node's name", () -> cluster.problems().contains("cannot reach Kafka"));
        ClusterStatus status = cluster.api.cluster();
        assertThat(status.kafkaAnswers()).isTrue();
        assertThat(status.members())
                .filteredOn(member -> member.state().equals("no-kafka"))
                .singleElement()
                .matches(member -> cluster.problems().contains(member.name()));
        runId = cluster.submit(Rig.HALL);
        RunSummary summary = cluster.finish(runId);
        assertThat(summary.nodes()).isEqualTo(1);
        undisturbed.assertSame(summary, cluster.addressOf(runId));
    }

    @Test
    void aStudyShowsOnTheDashboardAndOutlivesANode() {
        start(1, 2);
        Path out = folder.resolve("study");
        try (Browser browser = new Browser(cluster.api.url())) {
            Process study =
                    cluster.processes.start("run", Rig.HALL, "--runs=6", "--cluster", cluster.api.url(), "--out", out);
            Rig.await(
                    "two runs side by side",
                    () -> cluster.api.runs().stream()
                                    .filter(run -> run.status() == RunState.RUNNING && run.tick() > 0)
                                    .count()
                            == 2);
            Processes.kill(cluster.nodes.get(0));
            cluster.processes.awaitEnd(study).succeeded();
            browser.awaitText("studies", "6 of 6");
        }
        assertThat(cluster.api.runs()).hasSize(6).anyMatch(run -> run.summary().recoveries() > 0);
        for (RunStatus run : cluster.api.runs()) {
            long seed = run.summary().seed();
            assertThat(Rig.summary(out.resolve("seed-" + seed)).stateHash())
                    .isEqualTo(Simulation.load(Rig.HALL, "seed=" + seed).run().stateHash());
        }
    }

    @Test
    void runsOlderThanTheLastHundredCanBeFetched() {
        start(1, 1);
        RunSummary oldest = cluster.finish(cluster.submit(Rig.HALL, "duration=0.1"));
        for (int run = 0; run < 100; run++) {
            cluster.finish(cluster.submit(Rig.HALL, "duration=0.1"));
        }
        Rig.await("the list to drop it", () -> cluster.api.runs().size() == 100);
        assertThat(Rig.get(cluster.api.url() + "/api/runs")).doesNotContain(oldest.runId());
        assertThat(Rig.get(cluster.api.url() + "/api/runs?all")).contains(oldest.runId());
        assertThat(cluster.api.run(oldest.runId()).summary().stateHash()).isEqualTo(oldest.stateHash());
        assertThat(Rig.http("GET", cluster.api.url() + "/api/runs/" + oldest.runId() + "/log")
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void aNodeBehindAForwardedPortTakesPart() throws IOException {
        start(1, 1);
        int bound = FreePorts.next();
        try (PortForward forward = new PortForward(bound)) {
            cluster.nodes.add(cluster.startNode("--port=" + forward.port(), "--bind-port=" + bound));
            cluster.ensureNodes(2);
            assertThat(cluster.api.cluster().members().toString()).contains(":" + forward.port() + "#");
            runId = cluster.submit(Rig.HALL);
            assertThat(cluster.finish(runId).nodes()).isEqualTo(2);
        }
    }
}
