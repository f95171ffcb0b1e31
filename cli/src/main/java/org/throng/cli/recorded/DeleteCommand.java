package org.throng.cli.recorded;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.throng.cli.console.CommandFailure;
import org.throng.cli.console.TerminalFormatting;
import org.throng.cli.options.ApiToken;
import org.throng.cli.results.RunFolder;
import org.throng.cli.results.StudyPlan;
import org.throng.coordinator.api.ApiClient;
import org.throng.node.web.HttpRefusal;
import org.throng.proto.BadInputException;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.file.FileSink;
import org.throng.recording.file.FileSource;
import org.throng.recording.kafka.KafkaRunTopics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code throng delete}. */
@Command(
        name = "delete",
        description = "Removes a run or a study, from a folder or from Kafka. It asks first.",
        footer = "%nExample: throng delete kafka://localhost:9092/station-1 --yes",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class DeleteCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "RUN", description = RunFinder.RUN + " With --cluster, the run's id.")
    private String run;

    @Option(names = "--yes", description = "Do not ask.")
    private boolean yes;

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            description = "With a run's folder or file: also remove the run from this Kafka.")
    private @Nullable String kafka;

    @Option(
            names = "--cluster",
            paramLabel = "URL",
            description = "Have this coordinator cancel the run, if it is going, and remove it.")
    private @Nullable String cluster;

    @Mixin
    private RunFinder finder;

    @Override
    public void run() {
        Map<String, Runnable> removals = cluster != null ? fromCluster(cluster) : fromAddress(finder.address(run));
        String all = TerminalFormatting.plain(String.join(" and ", removals.keySet()));
        if (!yes && !isConfirmed(all)) {
            throw new CommandFailure("Nothing was deleted. Answer yes, or give --yes.");
        }
        removals.values().forEach(Runnable::run);
        command.commandLine().getErr().println("Deleted " + all + ".");
    }

    private Map<String, Runnable> fromCluster(String url) {
        KafkaRunTopics.requireRunId(run);
        ApiClient api = new ApiClient(url, ApiToken.fromEnvironment());
        return Map.of("the run " + run + " from " + api.url(), () -> {
            try {
                api.delete(run);
            } catch (HttpRefusal e) {
                throw e.status() == HttpURLConnection.HTTP_NOT_FOUND
                        ? new BadInputException(api.url() + " has no run '" + run + "'", e)
                        : e;
            }
        });
    }

    /** Kafka comes first, since the files say which run it is. */
    private Map<String, Runnable> fromAddress(RunAddress address) {
        if (address instanceof RunAddress.InKafka topic) {
            return Map.of(topic.toString(), () -> topic.cluster().deleteRun(topic.runId()));
        }
        Path path = Path.of(run);
        if (Files.isDirectory(path) ? !RunFolder.holdsResults(path) : !FileSource.isLog(path)) {
            throw new BadInputException(run + " is not a run's folder or log");
        }
        Map<String, Runnable> removals = new LinkedHashMap<>();
        if (kafka != null) {
            KafkaRunTopics servers = finder.kafka(kafka);
            Set<String> own = runIdsOf(path, address);
            servers.runIds().stream()
                    .filter(own::contains)
                    .forEach(id ->
                            removals.put(new RunAddress.InKafka(servers, id).toString(), () -> servers.deleteRun(id)));
        }
        if (Files.isDirectory(path)) {
            removals.put("the results in " + path, () -> RunFolder.deleteResults(path));
        } else {
            removals.put(path.toString(), () -> FileSink.delete(path));
        }
        return removals;
    }

    private static Set<String> runIdsOf(Path path, RunAddress address) {
        if (StudyPlan.isIn(path)) {
            return StudyPlan.readFrom(path).members().stream()
                    .map(StudyPlan.Member::runId)
                    .collect(Collectors.toSet());
        }
        try (RunReader log = RunReader.open(address)) {
            return Set.of(log.header().getRunId());
        }
    }

    private boolean isConfirmed(String what) {
        PrintWriter err = command.commandLine().getErr();
        err.print("Delete " + what + "? That cannot be undone. [y/N] ");
        err.flush();
        try {
            String answer = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
            return answer != null && answer.strip().matches("(?i)y|yes");
        } catch (IOException noTerminal) {
            return false;
        }
    }
}
