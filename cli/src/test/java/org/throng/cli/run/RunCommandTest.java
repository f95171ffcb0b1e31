package org.throng.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.throng.cli.rig.Rig.HALL;
import static org.throng.cli.rig.Rig.throng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.throng.Simulation;
import org.throng.cli.rig.Processes;
import org.throng.cli.rig.Rig;
import org.throng.coordinator.status.RunSummary;

class RunCommandTest {
    @TempDir
    Path folder;

    private RunSummary run(Path scenario, String options) {
        Path out = folder.resolve("out");
        throng(Stream.concat(Stream.of("run", scenario, "--out", out, "--overwrite"), Stream.of(options.split(" ")))
                        .toArray())
                .succeeded();
        return Rig.summary(out);
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Rig.example(""))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    /** On threads. The scenario module holds every example's regions against one in each build. */
    @Tag("long")
    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsTheSameInManyRegionsAsInOne(Path example) {
        RunSummary many = run(example, "--duration 45 --regions 40 --threads 2 --record none");
        assertThat(many.regions()).isGreaterThanOrEqualTo(40);
        assertThat(many.agentSteps()).isPositive();
        assertThat(many.stateHash())
                .isEqualTo(Simulation.load(example, "duration=45").run().stateHash());
    }

    @Test
    void theStationDependsOnItsSeedAndOnNothingElse() {
        Path station = Rig.example("station.yaml");
        String reference = Simulation.load(station, "duration=25").run().stateHash();
        for (int regions : List.of(1, 4, 64)) {
            for (int threads : List.of(1, 2)) {
                assertThat(run(station, "--duration 25 --regions " + regions + " --threads " + threads)
                                .stateHash())
                        .isEqualTo(reference);
            }
        }
        assertThat(run(station, "--duration 25 --seed 2").stateHash()).isNotEqualTo(reference);
    }

    @Test
    void theSummaryHasTheFixedKeysAndAddsUp() {
        RunSummary summary = run(HALL, "--duration 30 --set populations.present.count=20 --record none");
        String json = Rig.read(folder.resolve("out/summary.json"));
        for (String key : ("runId status seed ticks simulatedSeconds wallSeconds spawned arrived remaining stuck"
                        + " agentSteps agentStepsPerSecond stateHash regions nodes recoveries")
                .split(" ", -1)) {
            assertThat(json).contains("\"" + key + "\": ");
        }
        assertThat(summary.arrived() + summary.remaining()).isEqualTo(20 + 240 + 240);
        assertThat(summary.simulatedSeconds()).isEqualTo(30);
        assertThat(folder.resolve("out").toFile().list()).containsExactly("summary.json");
    }

    @Test
    void peopleWhoAreStuckAreNamedWithTheirPlace() throws IOException {
        Path scenario = Files.writeString(folder.resolve("shut.yaml"), """
                version: 1
                name: shut
                duration: 200
                levels: [{name: cellar, walkable: "POLYGON ((1000 50, 1030 50, 1030 53, 1000 53, 1000 50))"}]
                areas: {back: {box: [1000, 50, 1004, 53]}, street: {box: [1028, 50, 1030, 53]}}
                doors: {shutter: {line: [[1020, 50], [1020, 53]], schedule: [{at: 2, state: closed}]}}
                populations: [{name: late, count: 7, from: back, journey: [{exit: street}]}]
                """);
        Rig.Outcome outcome = throng("run", scenario, "--regions", 9, "--out", folder.resolve("out"))
                .succeeded();
        assertThat(outcome.out())
                .contains("7 people are stuck", "1 (late) on cellar at 10", "heading for street", "2 more");
        assertThat(Rig.summary(folder.resolve("out")).stuckPeople()).hasSize(7).allSatisfy(person -> {
            assertThat(person.x()).isBetween(1010.0, 1020.0);
            assertThat(person.y()).isBetween(50.0, 53.0);
        });
    }

    @Test
    void theStationIsTheSameOnThreeNodesAndTheirFolderIsLikeAnyOther() {
        Path station = Rig.example("station.yaml");
        Path out = folder.resolve("out");
        try (Processes processes = new Processes(folder)) {
            Process run = processes.start("run", station, "--duration", 25, "--nodes", 3, "--out", out);
            Rig.await("cluster.json", () -> Files.exists(out.resolve("cluster.json")));
            List<ProcessHandle> children = run.children().toList();
            processes.awaitEnd(run).succeeded();
            assertThat(children).hasSize(5).noneMatch(ProcessHandle::isAlive);
        }
        assertThat(Rig.summary(out).nodes()).isEqualTo(3);
        assertThat(Rig.summary(out).stateHash())
                .isEqualTo(Simulation.load(station, "duration=25").run().stateHash());
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder("run.throng", "summary.json", "report.html", "report-tables");
    }

    @Test
    void resultsAreReplacedOnlyWhenAsked() throws IOException {
        RunSummary first = run(HALL, "--duration 1");
        Path notes = Files.writeString(folder.resolve("out/notes.txt"), "mine");
        Rig.Outcome refused = throng("run", HALL, "--out", folder.resolve("out"));
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("already holds a run", "--overwrite");
        assertThat(Rig.summary(folder.resolve("out"))).isEqualTo(first);
        assertThat(run(HALL, "--duration 2").simulatedSeconds()).isEqualTo(2);
        assertThat(notes).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--threads 0|--threads must be from 1",
                "--regions -3|--regions must be from 1",
                "--nodes 1000|--nodes must be from 1",
                "--seed x|seed",
                "--record some|--record",
                "--kafka nowhere|HOST:PORT",
                "--cluster ftp://x|not a coordinator's URL",
                "--cluster http://127.0.0.1:1 --nodes 2|takes no --nodes",
                "--treads 2|--threads"
            })
    void aMistakeGetsExitCode2AndItsCause(String options, String cause) {
        Rig.Outcome outcome =
                throng(Stream.concat(Stream.of("run", HALL, "--out", folder), Stream.of(options.split(" ")))
                        .toArray());
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause).doesNotContain("Exception", "\tat ");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aLocalRunLoadsNeitherAkkaNorKafka() {
        Path classes = folder.resolve("classes.txt");
        try (Processes processes = new Processes(folder)) {
            processes.javaOptions.add("-Xlog:class+load:file=" + classes);
            processes
                    .awaitEnd(processes.start("run", HALL, "--duration", 1, "--out", folder.resolve("out")))
                    .succeeded();
        }
        assertThat(Rig.read(classes).lines().map(line -> line.replaceAll(".*] | source: .*", "")))
                .contains("org.throng.engine.region.Region")
                .noneMatch(name -> name.matches("(akka|scala|kafka|org\\.apache\\.kafka|ch\\.qos)\\..*"));
    }
}
