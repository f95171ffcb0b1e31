package org.throng.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.Simulation;
import org.throng.cli.rig.Processes;
import org.throng.cli.rig.Rig;
import org.throng.cli.rig.TestCluster;
import org.throng.cli.rig.Undisturbed;
import org.throng.coordinator.api.CommandRequest;
import org.throng.coordinator.api.RunSubmission;
import org.throng.coordinator.queue.BlockingCoordinatorCalls;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.node.web.Json;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.kafka.KafkaRunTopics;

/** A real broker, a coordinator and two node processes, shared by the tests. */
class ClusterTest {
    private static TestCluster cluster;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path shared) {
        cluster = new TestCluster(shared, 1);
        cluster.startBroker();
        cluster.startCoordinator(0);
    }

    @BeforeEach
    void ensureNodes() {
        cluster.ensureNodes(2);
    }

    @AfterEach
    void emptyTheQueue() {
        cluster.api.runs().stream()
                .filter(run -> run.status() == RunState.PAUSED || run.status() == RunState.QUEUED)
                .forEach(run -> cluster.command(run.id(), "cancel"));
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @Test
    void aSubmittedRunFillsItsFolderLikeALocalOne() {
        Path station = Rig.example("station.yaml");
        Rig.throng("run", station, "--duration", 15, "--cluster", cluster.api.url(), "--out", folder)
                .succeeded();
        assertThat(Rig.summary(folder).nodes()).isEqualTo(2);
        assertThat(Rig.summary(folder).stateHash())
                .isEqualTo(Simulation.load(station, "duration=15").run().stateHash());
        try (RunReader log = RunReader.open(RunAddress.inFolder(folder))) {
            assertThat(log.tickOf(log.frameCount() - 1))
                    .isEqualTo(Rig.summary(folder).ticks());
        }
    }

    @Test
    void eachSeedOfASeriesIsARunOfItsOwn() {
        Rig.throng(
                        "run",
                        Rig.HALL,
                        "--duration",
                        5,
                        "--seed",
                        7,
                        "--runs",
                        2,
                        "--cluster",
                        cluster.api.url(),
                        "--out",
                        folder)
                .succeeded();
        assertThat(Rig.summary(folder.resolve("seed-8")).stateHash())
                .isEqualTo(
                        Simulation.load(Rig.HALL, "duration=5", "seed=8").run().stateHash());
        assertThat(Rig.summary(folder.resolve("seed-8")).nodes()).isEqualTo(1);
        assertThat(folder.toFile().list()).contains("seed-7", "runs.json", "report.html");
    }

    @Test
    void aLocalRunCanPublishToKafkaAndTakeOverARunFromThere() {
        Undisturbed undisturbed = new Undisturbed(Rig.HALL, folder.resolve("local"));
        Path published = folder.resolve("published");
        Rig.throng("run", Rig.HALL, "--kafka", cluster.kafka(), "--out", published)
                .succeeded();
        undisturbed.assertSame(published);
        undisturbed.assertSame(
                Rig.summary(published), cluster.addressOf(Rig.summary(published).runId()));

        String runId = cluster.submitPaced(Rig.HALL, 1);
        Rig.await("some ticks", () -> cluster.api.run(runId).tick() > 10);
        cluster.command(runId, "cancel");
        cluster.awaitState(runId, RunState.CANCELLED);
        Rig.throng("resume", cluster.addressOf(runId), "--out", folder.resolve("resumed"))
                .succeeded();
        undisturbed.assertSame(folder.resolve("resumed"));
    }

    @Test
    void messagesAndRecordsOfAnySizeGetThrough() throws IOException {
        Path scenario = Files.writeString(folder.resolve("field.yaml"), """
                version: 1
                name: field
                duration: 0.6
                levels: [{name: ground, walkable: "POLYGON ((0 0, 400 0, 400 400, 0 400, 0 0))"}]
                areas: {start: {box: [0, 0, 400, 200]}, end: {box: [0, 398, 400, 400]}}
                populations: [{name: crowd, count: 60000, from: start, journey: [{exit: end}]}]
                """);
        String runId = cluster.submitPaused(scenario);
        assertThat(cluster.api.run(runId).status()).isEqualTo(RunState.PAUSED);
        cluster.api.command(runId, new CommandRequest("step", 4L, null, null));
        assertThat(cluster.awaitState(runId, RunState.PAUSED).tick()).isEqualTo(4);
        cluster.command(runId, "cancel");
        cluster.awaitState(runId, RunState.CANCELLED);

        // A checkpoint is in parts that a small coordinator can check. On resuming, each node reads its share of them.
        try (RunReader log = RunReader.open(RunAddress.parse(cluster.addressOf(runId)))) {
            assertThat(log.lastCheckpoint().orElseThrow().getAgentsList())
                    .hasSizeGreaterThan(20)
                    .allMatch(part -> part.getSerializedSize() < 1 << 19);
        }
        cluster.command(runId, "resume");
        new Undisturbed(scenario, folder.resolve("local")).assertSame(cluster.finish(runId), cluster.addressOf(runId));
    }

    @Test
    void theDashboardShowsALostNodeAndTheRecovery() {
        String name = "<script>document.title='taken'</script><img src=x>";
        try (Browser browser = new Browser(cluster.api.url())) {
            browser.awaitText("verdict", "All well, on 2 nodes");
            String runId = cluster.submitPaced(Rig.HALL, 2, "name=\"" + name + "\"");
            browser.awaitText("run-name", name);
            browser.awaitText("map-legend", "of the load");
            Rig.await("a checkpoint", () -> cluster.api.run(runId).log().checkpoints() > 0);
            assertThat(browser.count("#map rect")).isGreaterThan(1);
            assertThat(browser.count("main script, main img")).isZero();
            assertThat(browser.title()).isEqualTo("Throng");

            browser.click("pause");
            browser.awaitText("run-status", "paused");
            int paused = cluster.api.run(runId).tick();
            browser.click("step");
            Rig.await("a step", () -> cluster.api.run(runId).tick() == paused + 1);

            Processes.kill(cluster.nodes.get(0));
            browser.awaitText("events", "was lost");
            browser.awaitText("events", "has recovered");
            browser.awaitText("figures", "Recoveries\n1");
            browser.awaitText("verdict", "All well, on 1 node");
            assertThat(cluster.awaitState(runId, RunState.PAUSED).tick()).isEqualTo(paused + 1);

            cluster.pace(runId, 0);
            browser.awaitText("pause", "Resume");
            browser.click("pause");
            RunSummary summary = cluster.finish(runId);
            browser.awaitText("runs", summary.stateHash());
            assertThat(summary.recoveries()).isEqualTo(1);
            new Undisturbed(Rig.HALL, folder).assertSame(summary, cluster.addressOf(runId));

            browser.choose("button[data-run='" + runId + "'][data-action=Report]");
            Rig.await("the report", () -> !browser.title().equals("Throng"));
            assertThat(browser.text("h1")).isEqualTo(name);
            browser.back();
            browser.awaitText("runs", runId);
            browser.choose("button[data-run='" + runId + "'][data-action=Delete]");
            browser.confirm();
            Rig.await(
                    "the deletion",
                    () -> !new KafkaRunTopics(cluster.kafka()).runIds().contains(runId));
        }
    }

    @Test
    void aSubmittedScenarioReadsNoneOfTheServersFiles() {
        String plan = Rig.HALL.resolveSibling("hall.wkt").toString();
        RunSubmission submission = new RunSubmission(
                Rig.read(Rig.HALL).replace("hall.wkt", plan), null, null, null, null, null, null, null, null);
        assertThatThrownBy(() -> cluster.api.submit(submission)).hasMessageContaining("was not supplied");
    }

    @Test
    void commandsThatCannotBeObeyedAreExplained() {
        String runId = cluster.submit(Rig.HALL, "duration=1");
        cluster.finish(runId);
        assertThatThrownBy(() -> cluster.command(runId, "pause")).hasMessageContaining("it is finished");
        assertThatThrownBy(() -> cluster.command(runId, "resume")).hasMessageContaining("is finished");
        assertThatThrownBy(() -> cluster.command("unknown", "resume")).hasMessageContaining("no such run");
        assertThatThrownBy(() -> cluster.pace(runId, -1)).hasMessageContaining("factor must be");
    }

    @Test
    void everyRoleIsHealthyAndHasTheMetricsThatAreWatched() {
        Path promtool = Rig.require("promtool");
        StringBuilder all = new StringBuilder();
        for (String url : List.of(
                cluster.api.url(),
                cluster.nodeUrls.get(cluster.nodeUrls.size() - 1),
                "http://127.0.0.1:" + cluster.brokerHttpPort)) {
            assertThat(Rig.get(url + "/health")).contains("\"status\":\"up\"");
            String metrics = Rig.get(url + "/metrics");
            Rig.program(metrics, promtool, "check", "metrics").succeeded();
            all.append(metrics);
        }
        for (String file : List.of("deploy/prometheus/alerts.yml", "deploy/grafana/dashboards/throng.json")) {
            assertThat(Pattern.compile("throng_\\w+")
                            .matcher(Rig.read(Rig.CHECKOUT.resolve(file)))
                            .results()
                            .map(MatchResult::group))
                    .hasSizeGreaterThan(8)
                    .allSatisfy(metric -> assertThat(all).contains("\n" + metric + "{"));
        }
    }

    @Test
    void aLogIsStreamedAndCanBeFetchedInPieces() throws IOException {
        String runId = cluster.submit(Rig.HALL, "duration=10");
        cluster.finish(runId);
        String url = cluster.api.url() + "/api/runs/" + runId + "/log";
        byte[] whole = Rig.http("GET", url).body();
        try (RunReader log = RunReader.open(new RunAddress.InFile(Files.write(folder.resolve("copy.throng"), whole)))) {
            assertThat(log.frames()).hasSize(101);
            assertThat(log.end()).isPresent();
        }

        HttpHeaders head = Rig.http("HEAD", url).headers();
        assertThat(head.firstValueAsLong("Content-Length")).hasValue(whole.length);
        String version = head.firstValue("ETag").orElseThrow();
        assertThat(Rig.http("GET", url, "Range", "bytes=5001-", "If-Range", version)
                        .body())
                .isEqualTo(Arrays.copyOfRange(whole, 5001, whole.length));
        assertThat(Rig.http("GET", url, "Range", "bytes=3-20").body()).isEqualTo(Arrays.copyOfRange(whole, 3, 21));
        assertThat(Rig.http("GET", url, "Range", "bytes=5001-", "If-Range", "\"other\"")
                        .body())
                .isEqualTo(whole);
        assertThat(Rig.http("GET", url, "Range", "bytes=99999999-").statusCode())
                .isEqualTo(416);
    }

    @Test
    void aQueuedRunWhoseTopicIsDeletedFailsAndHoldsUpNoOther() {
        String doomed = cluster.submitPaused(Rig.HALL);
        Rig.throng("delete", cluster.addressOf(doomed), "--yes").succeeded();
        assertThat(cluster.finish(doomed).error()).contains("throng.run." + doomed, "was deleted");
        assertThat(cluster.finish(cluster.submit(Rig.HALL, "duration=1")).status())
                .isEqualTo(RunState.FINISHED);
        Rig.throng("delete", doomed, "--cluster", cluster.api.url(), "--yes").succeeded();
        assertThat(cluster.api.runs()).noneMatch(run -> run.id().equals(doomed));
    }

    @Test
    void theCoordinatorReachesARegionByItsIdAndAPausedRunHoldsUpNoOther() {
        String paused = cluster.submitPaused(Rig.HALL);
        cluster.api.command(paused, new CommandRequest("step", 30L, null, null));
        RunStatus run = cluster.await(
                paused,
                "regions at rest",
                now -> now.tick() == 30
                        && now.performance().ticksPerSecond() == 0
                        && !now.performance().regions().isEmpty());
        List<BlockingCoordinatorCalls.RegionStatus> regions = run.performance().regions().stream()
                .map(region -> Json.read(
                        Rig.get(cluster.api.url() + "/api/runs/" + paused + "/regions/" + region.leaf()),
                        BlockingCoordinatorCalls.RegionStatus.class))
                .toList();
        assertThat(regions).allMatch(region -> region.tick() == 30);
        assertThat(regions.stream()
                        .mapToInt(BlockingCoordinatorCalls.RegionStatus::people)
                        .sum())
                .isEqualTo(run.present());
        assertThat(regions.stream()
                        .map(BlockingCoordinatorCalls.RegionStatus::node)
                        .distinct())
                .hasSize(2);

        assertThat(cluster.finish(cluster.submit(Rig.HALL, "duration=2")).nodes())
                .isEqualTo(2);
        cluster.api.delete(paused);
        assertThat(new KafkaRunTopics(cluster.kafka()).runIds()).doesNotContain(paused);
    }
}
