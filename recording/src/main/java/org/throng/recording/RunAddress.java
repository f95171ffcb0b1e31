package org.throng.recording;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.throng.proto.BadInputException;
import org.throng.recording.carrier.RecordSink;
import org.throng.recording.carrier.RecordSource;
import org.throng.recording.file.FileSink;
import org.throng.recording.file.FileSource;
import org.throng.recording.kafka.KafkaRunTopics;

/** Where a run's log is. Its {@code toString} is what a user would type, and holds no credentials. */
public interface RunAddress {
    /** The log's name in a run's folder. */
    String FILE_NAME = "run.throng";

    String KAFKA_SCHEME = "kafka://";

    /** Reads a run's folder, a log file or {@code kafka://HOST:PORT/RUN-ID}. */
    static RunAddress parse(String text) {
        return parse(text, KafkaRunTopics::new);
    }

    /** The same, with a way from a Kafka's address to that Kafka with its settings. */
    static RunAddress parse(String text, Function<String, KafkaRunTopics> kafka) {
        if (text.toLowerCase(Locale.ROOT).startsWith(KAFKA_SCHEME)) {
            String[] serversAndId = text.substring(KAFKA_SCHEME.length()).split("/+", -1);
            boolean trailingSlash = serversAndId.length == 3 && serversAndId[2].isEmpty();
            if ((serversAndId.length != 2 && !trailingSlash) || serversAndId[1].isEmpty()) {
                throw new BadInputException(text + " names no run. Write kafka://HOST:PORT/RUN-ID.");
            }
            return new InKafka(kafka.apply(serversAndId[0]), serversAndId[1]);
        }
        try {
            Path path = Path.of(text);
            return Files.isDirectory(path) ? inFolder(path) : new InFile(path);
        } catch (InvalidPathException e) {
            throw new BadInputException("Not a path: " + e.getMessage(), e);
        }
    }

    static InFile inFolder(Path folder) {
        return new InFile(folder.resolve(FILE_NAME));
    }

    /** Starts an empty log. Refuses if one is there. */
    RecordSink createSink();

    /** Appends to a log that exists. */
    RecordSink openSink();

    RecordSource openSource();

    /** A log file. */
    record InFile(Path path) implements RunAddress {
        @Override
        public RecordSink createSink() {
            return FileSink.create(path);
        }

        @Override
        public RecordSink openSink() {
            return FileSink.reopen(path);
        }

        @Override
        public RecordSource openSource() {
            return new FileSource(path);
        }

        @Override
        public String toString() {
            return path.toString();
        }
    }

    /** A topic in Kafka. */
    record InKafka(KafkaRunTopics cluster, String runId) implements RunAddress {
        public InKafka {
            KafkaRunTopics.requireRunId(runId);
        }

        @Override
        public RecordSink createSink() {
            return cluster.createRun(runId);
        }

        @Override
        public RecordSink openSink() {
            return cluster.sink(runId);
        }

        @Override
        public RecordSource openSource() {
            return cluster.source(runId);
        }

        @Override
        public String toString() {
            return KAFKA_SCHEME + cluster.servers() + "/" + runId;
        }
    }
}
