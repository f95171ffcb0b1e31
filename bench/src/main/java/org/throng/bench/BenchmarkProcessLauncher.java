package org.throng.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Starts runs as a user would, each in a fresh process with this one's Java and options, in a scratch folder. */
public final class BenchmarkProcessLauncher {
    final Consumer<String> progress;

    private final Path scratch;
    private final String mainClass;

    /** {@code mainClass} is that of the {@code throng} command, on this process's class path. */
    public BenchmarkProcessLauncher(Path scratch, String mainClass, Consumer<String> progress) {
        this.scratch = scratch;
        this.mainClass = mainClass;
        this.progress = progress;
    }

    /** For a run that goes on beside this launcher's. */
    BenchmarkProcessLauncher inFolder(String name) throws IOException {
        return new BenchmarkProcessLauncher(Files.createDirectories(scratch(name)), mainClass, progress);
    }

    Path scratch(String name) {
        return scratch.resolve(name);
    }

    /** A file of the latest run's folder. */
    Path result(String name) {
        return scratch.resolve("run").resolve(name);
    }

    /** Options that begin with {@code -X} or {@code -D} are the JVM's. */
    Process start(String scenario, String... options) throws IOException {
        return start(Files.writeString(scratch.resolve("scenario.yaml"), scenario), options);
    }

    private Process start(Path file, String... options) throws IOException {
        Files.deleteIfExists(result("summary.json"));
        List<String> arguments =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        arguments.add("-Xmx2g");
        // As the launcher does for a run in one process.
        if (arguments.stream().noneMatch(option -> option.matches("-XX:\\+Use.*GC"))
                && Arrays.stream(options).noneMatch(option -> option.startsWith("--nodes"))) {
            arguments.add("-XX:+UseParallelGC");
        }
        Arrays.stream(options).filter(option -> !option.startsWith("--")).forEach(arguments::add);
        arguments.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                mainClass,
                "run",
                file.toString(),
                "--out",
                scratch.resolve("run").toString(),
                "--overwrite"));
        Arrays.stream(options).filter(option -> option.startsWith("--")).forEach(arguments::add);
        return startTool("java", arguments);
    }

    /** Runs to the end, and returns the agent-steps a second. */
    double rate(String scenario, String... options) throws IOException, InterruptedException {
        finish(start(scenario, options));
        return summary("agentStepsPerSecond");
    }

    double rate(Path scenario, String... options) throws IOException, InterruptedException {
        finish(start(scenario, options));
        return summary("agentStepsPerSecond");
    }

    /** Of the latest run's tick loop. */
    double timesRealTime() throws IOException {
        return summary("agentStepsPerSecond") * summary("simulatedSeconds") / summary("agentSteps");
    }

    double summary(String key) throws IOException {
        return number(Files.readString(result("summary.json")), key);
    }

    /** The first value of the key. */
    static double number(String json, String key) throws IOException {
        Matcher value = Pattern.compile('"' + key + "\"\\s*:\\s*([-+.\\dE]+)").matcher(json);
        if (!value.find()) {
            throw new IOException("the run has not given its " + key);
        }
        return Double.parseDouble(value.group(1));
    }

    /** One of the JDK's programs. */
    Process startTool(String tool, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", tool).toString()));
        command.addAll(arguments);
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        scratch.resolve("errors.txt").toFile()))
                .start();
    }

    /** Returns what the process printed on its standard output. */
    String finish(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            List<String> errors = Files.readAllLines(scratch.resolve("errors.txt"));
            throw new IOException("a timed run failed: "
                    + String.join(" ", errors.subList(Math.max(0, errors.size() - 3), errors.size())));
        }
        return output;
    }
}
