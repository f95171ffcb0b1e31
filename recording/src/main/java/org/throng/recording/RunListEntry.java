package org.throng.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.throng.proto.BadInputException;
import org.throng.proto.PopulationSpec;
import org.throng.proto.RunEnd;
import org.throng.recording.carrier.LogException;
import org.throng.recording.kafka.KafkaRunTopics;

/**
 * One line in a list of recorded runs.
 *
 * @param status the run's own; {@link #UNFINISHED} if it has no end; or {@link #UNREADABLE}
 * @param scenario the scenario's name, or why the log is unreadable
 */
public record RunListEntry(
        RunAddress address,
        String runId,
        String scenario,
        Instant started,
        String status,
        double seconds,
        long people) {
    /** Still going, or cut off. */
    public static final String UNFINISHED = "unfinished";

    public static final String UNREADABLE = "unreadable";

    private static final int READERS = 8;

    /** Newest first. A topic that cannot be read is listed with the cause. */
    public static List<RunListEntry> inKafka(KafkaRunTopics cluster) {
        // Side by side, so that topics whose broker has just gone cost one wait in all.
        ExecutorService readers = Executors.newFixedThreadPool(READERS);
        try {
            List<CompletableFuture<RunListEntry>> runs = cluster.runIds().stream()
                    .map(id ->
                            CompletableFuture.supplyAsync(() -> read(new RunAddress.InKafka(cluster, id), id), readers))
                    .toList();
            return newestFirst(runs.stream().map(CompletableFuture::join));
        } finally {
            readers.shutdownNow();
        }
    }

    /** The runs' folders and log files directly under a folder, newest first. None if it does not exist. */
    public static List<RunListEntry> inFolder(Path folder) {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return newestFirst(entries.filter(entry -> Files.isRegularFile(entry.resolve(RunAddress.FILE_NAME))
                            || (Files.isRegularFile(entry) && entry.toString().endsWith(".throng")))
                    .map(entry -> read(RunAddress.parse(entry.toString()), String.valueOf(entry.getFileName()))));
        } catch (IOException e) {
            throw new BadInputException(folder + " is not a folder that can be read", e);
        }
    }

    private static List<RunListEntry> newestFirst(Stream<RunListEntry> runs) {
        return runs.sorted(
                        Comparator.comparing(RunListEntry::started).reversed().thenComparing(RunListEntry::runId))
                .toList();
    }

    private static RunListEntry read(RunAddress address, String name) {
        try (RunReader run = RunReader.open(address)) {
            int lastTick = run.frameCount() == 0 ? 0 : run.tickOf(run.frameCount() - 1);
            return new RunListEntry(
                    address,
                    run.header().getRunId(),
                    run.world().getName(),
                    Instant.ofEpochMilli(run.header().getStartedUnixMillis()),
                    run.end().map(RunEnd::getStatus).orElse(UNFINISHED),
                    lastTick * run.world().getTickSeconds(),
                    run.world().getPopulationsList().stream()
                            .mapToLong(PopulationSpec::getCount)
                            .sum());
        } catch (BadInputException | LogException e) {
            return new RunListEntry(address, name, String.valueOf(e.getMessage()), Instant.EPOCH, UNREADABLE, 0, 0);
        }
    }
}
