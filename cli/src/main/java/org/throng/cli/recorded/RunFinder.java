package org.throng.cli.recorded;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.throng.cli.options.KafkaOptions;
import org.throng.recording.RunAddress;
import org.throng.recording.RunListEntry;
import org.throng.recording.kafka.KafkaRunTopics;
import picocli.CommandLine.Mixin;

/** Finds recorded runs, for every command that reads them. */
public final class RunFinder {
    /** The help for a {@code RUN} parameter. */
    public static final String RUN = "A run's folder, a log file, or kafka://HOST:PORT/RUN-ID.";

    @Mixin
    private KafkaOptions properties = new KafkaOptions();

    public RunAddress address(String run) {
        return RunAddress.parse(run, properties::at);
    }

    KafkaRunTopics kafka(String servers) {
        return properties.at(servers);
    }

    /** The runs in a Kafka if one is named, else those in the folder. */
    Supplier<List<RunListEntry>> runs(@Nullable String servers, Path folder) {
        if (servers == null) {
            return () -> RunListEntry.inFolder(folder);
        }
        KafkaRunTopics cluster = properties.at(servers);
        return () -> RunListEntry.inKafka(cluster);
    }
}
