package org.throng.cli.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A {@code throng} process that this one has started, with the same Java, JVM options and class path. */
public final class ChildProcess {
    private static final Path SHELL = Path.of("/bin/sh");

    private final List<String> command = new ArrayList<>();
    private final Path log;
    private Process process;

    /** Its output is appended to the log. */
    public ChildProcess(List<String> javaOptions, List<String> arguments, Path log) {
        if (Files.isExecutable(SHELL)) {
            // A terminal sends Ctrl-C to all of its processes, and these must outlive the run's last checkpoint.
            command.addAll(List.of(SHELL.toString(), "-c", "trap '' INT; exec \"$@\"", "throng"));
        }
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        // Two processes cannot share a debugger's port.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-agentlib:jdwp") && !option.contains("jmxremote"))
                .forEach(command::add);
        command.addAll(List.of("-Dthrong.terminal=false", "org.throng.cli.Throng"));
        command.addAll(arguments);
        this.log = log;
        process = start();
    }

    private Process start() {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        // Not as an argument, which would push the role out of sight in a list of processes.
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        try {
            Files.createDirectories(log.toAbsolutePath().resolveSibling(""));
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot start a process: " + e.getMessage(), e);
        }
    }

    /** Call when it has ended. */
    public void restart() {
        process = start();
    }

    public Process process() {
        return process;
    }

    /** The last line that it wrote, and where the rest is. */
    public String lastWords() {
        try {
            List<String> lines = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            return (lines.isEmpty() ? "It said nothing" : "It said: " + lines.get(lines.size() - 1)) + " (" + log + ")";
        } catch (IOException e) {
            return "Its log, " + log + ", cannot be read";
        }
    }

    /** Asks it to stop, and kills it if it has not within the time. Returns when it has gone. */
    public void stop(Duration patience) {
        try {
            // The handle's destroy leaves standard input open, on whose closing the process would halt.
            if (!patience.isZero() && process.toHandle().destroy()) {
                process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS);
            }
            process.destroyForcibly().waitFor();
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
        }
    }
}
