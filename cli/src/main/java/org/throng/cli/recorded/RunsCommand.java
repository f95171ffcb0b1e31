package org.throng.cli.recorded;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.cli.console.TerminalFormatting;
import org.throng.cli.results.RunFolder;
import org.throng.proto.BadInputException;
import org.throng.recording.RunListEntry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code throng runs}. */
@Command(
        name = "runs",
        description = "Lists recorded runs, newest first.",
        footer = "%nExample: throng runs --kafka localhost:9092")
@SuppressWarnings("NullAway.Init")
public final class RunsCommand implements Runnable {
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    @Spec
    private CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "Where the runs' folders are. Default: runs.")
    private @Nullable Path folder;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "List the runs in this Kafka instead.")
    private @Nullable String servers;

    @Mixin
    private RunFinder finder;

    @Override
    public void run() {
        if (folder != null && (servers != null || !Files.exists(folder))) {
            throw new BadInputException(
                    servers != null ? "Give a folder or --kafka, not both" : "There is no folder " + folder);
        }
        Path where = Objects.requireNonNullElse(folder, RunFolder.DEFAULT_PARENT);
        List<RunListEntry> runs = finder.runs(servers, where).get();
        if (runs.isEmpty()) {
            command.commandLine().getErr().println("No runs in " + (servers == null ? where : "Kafka at " + servers));
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("ID", "SCENARIO", "STARTED", "STATUS", "SECONDS", "PEOPLE", "RUN"));
        runs.forEach(run -> rows.add(row(run)));
        print(rows, command.commandLine().getOut());
    }

    private List<String> row(RunListEntry run) {
        if (run.status().equals(RunListEntry.UNREADABLE)) {
            command.commandLine().getErr().println(run.scenario());
            return List.of(
                    run.runId(), "-", "-", run.status(), "-", "-", run.address().toString());
        }
        return List.of(
                run.runId(),
                run.scenario(),
                DATE.format(run.started()),
                run.status(),
                String.format(Locale.ROOT, "%.1f", run.seconds()),
                Long.toString(run.people()),
                run.address().toString());
    }

    private static void print(List<List<String>> rows, PrintWriter out) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            String line = IntStream.range(0, widths.length)
                    .mapToObj(column -> row.get(column)
                            + " ".repeat(widths[column] - row.get(column).length()))
                    .collect(Collectors.joining("  "));
            out.println(TerminalFormatting.plain(line).stripTrailing());
        }
        out.flush();
    }
}
