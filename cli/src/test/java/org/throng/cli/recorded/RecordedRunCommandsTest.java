package org.throng.cli.recorded;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.cli.Throng;
import org.throng.recording.LogCopy;
import org.throng.recording.RunAddress;
import org.throng.recording.broker.EmbeddedBroker;

class RecordedRunCommandsTest {
    @TempDir
    static Path folder;

    private static Path run;

    private record Outcome(int exitCode, String text) {}

    private static Outcome throng(Object... arguments) {
        StringWriter text = new StringWriter();
        int exitCode = Throng.commandLine()
                .setOut(new PrintWriter(text, true))
                .setErr(new PrintWriter(text, true))
                .execute(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(exitCode, text.toString());
    }

    private static Path record(String name, int regions) {
        Path out = folder.resolve("runs").resolve(name);
        Outcome outcome =
                throng("run", "../examples/bottleneck.yaml", "--duration", 5, "--regions", regions, "--out", out);
        assertThat(outcome.exitCode()).as(outcome.text()).isZero();
        return out;
    }

    private static Path export(Object source, String format, String name) {
        Outcome outcome = throng("export", source, "--format", format, "--out", folder.resolve(name));
        assertThat(outcome.exitCode()).as(outcome.text()).isZero();
        return folder.resolve(name);
    }

    @BeforeAll
    static void recordARun() {
        run = record("whole", 1);
    }

    @Test
    void theCsvIsTheSameForAnyRegionsAndCarrier() throws IOException {
        Path csv = export(run, "csv", "whole.csv");
        assertThat(Files.readAllLines(csv))
                .hasSizeGreaterThan(500)
                .first()
                .asString()
                .startsWith("id,time,x,y,level,");
        assertThat(export(record("cut", 7), "csv", "cut.csv")).hasSameBinaryContentAs(csv);
        try (EmbeddedBroker broker = EmbeddedBroker.start(folder.resolve("kafka"), 0)) {
            RunAddress inKafka = new RunAddress.InKafka(broker.cluster(), "copy");
            LogCopy.copy(RunAddress.inFolder(run), inKafka);
            assertThat(throng("runs", "--kafka", broker.address()).text()).contains("bottleneck", inKafka.toString());
            assertThat(export(inKafka, "csv", "kafka.csv")).hasSameBinaryContentAs(csv);
            assertThat(export(export(inKafka, "log", "portable.throng"), "csv", "portable.csv"))
                    .hasSameBinaryContentAs(csv);
        }
        assertThat(throng("runs", folder.resolve("runs")).text().lines()).hasSize(3);
    }

    @Test
    void anExportNeverReplacesALogUnasked() throws IOException {
        Path log = run.resolve(RunAddress.FILE_NAME);
        byte[] before = Files.readAllBytes(log);
        assertRefused(throng("export", run, "--format", "csv", "--out", log), "--force");
        assertThat(log).hasBinaryContent(before);
    }

    @Test
    void mistakesAreNamed() {
        assertRefused(throng("export", folder.resolve("none"), "--format", "csv", "--out", "-"), "no run at");
        assertRefused(throng("export", "pom.xml", "--format", "csv", "--out", "-"), "not a Throng log");
        assertRefused(throng("runs", "--kafka", "localhost"), "HOST:PORT");
        assertRefused(throng("view", run, "--camera", "1,2"), "five numbers");
        assertRefused(throng("view", run, "--screenshot", folder.resolve("a.png"), "--at", 99), "from 0 to 5.0 s");
    }

    @Test
    void withNoDisplayTheViewerSaysWhatToDo() throws IOException, InterruptedException {
        ProcessBuilder view = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dos.name=Linux",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Throng.class.getName(),
                        "view",
                        run.toString())
                .redirectErrorStream(true);
        view.environment().remove("DISPLAY");
        Process process = view.start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertRefused(new Outcome(process.waitFor(), text), "xvfb-run");
    }

    private static void assertRefused(Outcome outcome, String cause) {
        assertThat(outcome.text()).contains(cause).doesNotContain("\tat ");
        assertThat(outcome.exitCode()).isEqualTo(2);
    }
}
