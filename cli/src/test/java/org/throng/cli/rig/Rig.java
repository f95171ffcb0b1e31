package org.throng.cli.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.throng.cli.Throng;
import org.throng.cli.console.InterruptHandler;
import org.throng.coordinator.status.RunSummary;
import org.throng.node.web.HttpRefusal;
import org.throng.node.web.Json;

/** What the tests of the commands share. */
public final class Rig {
    public static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    public static final Path SCRIPTS = CHECKOUT.resolve("distribution/src/bin");
    public static final Path HALL = CHECKOUT.resolve("cli/src/test/resources/org/throng/cli/rig/hall.yaml");
    /** Generous, because a busy machine must not fail a test. */
    public static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience.seconds", 300));

    /** What a command has left behind. */
    public record Outcome(int exitCode, String out, String err) {
        public Outcome succeeded() {
            assertThat(exitCode).as(out + err).isZero();
            return this;
        }
    }

    private Rig() {}

    public static Path example(String name) {
        return CHECKOUT.resolve("examples").resolve(name);
    }

    public static String[] words(Object... arguments) {
        return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    }

    /** Runs a command in this process. */
    public static Outcome throng(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Throng.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(words(arguments));
        return new Outcome(exitCode, out.toString(), err.toString());
    }

    /** Runs another program to its end. Both of its streams go to {@code out}. */
    public static Outcome program(String input, Object... command) {
        try {
            Process process =
                    new ProcessBuilder(words(command)).redirectErrorStream(true).start();
            process.getOutputStream().write(input.getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Outcome(process.onExit().join().exitValue(), output, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without it the test is skipped, except in CI, where it fails. */
    public static Path require(String program) {
        Optional<Path> found = Stream.of((System.getenv("PATH") + ":/usr/sbin").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), program + " is not installed");
        return found.orElseThrow(() -> new AssertionError(program + " is not installed"));
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One request on loopback. Headers are given as name, value, name, value. */
    public static HttpResponse<byte[]> http(String method, String url, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url))
                .method(method, HttpRequest.BodyPublishers.noBody())
                .timeout(PATIENCE);
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .sendAsync(
                        (headers.length == 0 ? request : request.headers(headers)).build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .join();
    }

    public static String get(String url) {
        return new String(http("GET", url).body(), StandardCharsets.UTF_8);
    }

    public static RunSummary summary(Path folder) {
        return Json.read(read(folder.resolve("summary.json")), RunSummary.class);
    }

    /** A server or file that is not there yet counts as "not yet". */
    public static void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        RuntimeException last = null;
        while (System.nanoTime() - start < PATIENCE.toNanos()) {
            try {
                if (condition.getAsBoolean()) {
                    return;
                }
            } catch (UncheckedIOException | HttpRefusal notYet) {
                last = notYet;
            }
            InterruptHandler.sleep(Duration.ofMillis(100));
        }
        throw new AssertionError("waited in vain for " + what, last);
    }
}
