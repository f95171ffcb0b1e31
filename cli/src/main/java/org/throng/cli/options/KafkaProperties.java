package org.throng.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.throng.recording.kafka.KafkaCluster;
import picocli.CommandLine.Option;

/** The option that gives a command its Kafka credentials. */
public final class KafkaProperties {
    @Option(
            names = "--kafka-properties",
            paramLabel = "FILE",
            description = "Kafka client settings, such as SASL and TLS.")
    @Nullable
    Path file;

    public Map<String, String> read() {
        return file == null ? Map.of() : KafkaCluster.readProperties(file);
    }

    public KafkaCluster at(String servers) {
        return new KafkaCluster(servers, read());
    }

    /** To pass it on to another process. */
    public List<String> asArguments() {
        return file == null ? List.of() : List.of("--kafka-properties=" + file.toAbsolutePath());
    }
}
