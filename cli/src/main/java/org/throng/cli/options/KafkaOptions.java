package org.throng.cli.options;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;
import org.throng.recording.kafka.KafkaRunTopics;
import org.throng.recording.kafka.TopicSettings;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.TextDecoding;
import picocli.CommandLine.Option;

/** The options that say how a command uses Kafka. */
public final class KafkaOptions {
    @Option(
            names = "--kafka-properties",
            paramLabel = "FILE",
            description = "Kafka client settings, such as SASL and TLS.")
    @Nullable
    Path file;

    @Option(
            names = "--topic-prefix",
            paramLabel = "TEXT",
            description = "What stands before a run's id in its topic's name. Default: " + TopicSettings.USUAL_PREFIX)
    String prefix = TopicSettings.USUAL_PREFIX;

    /** The file has the format of Kafka's own {@code client.properties}. */
    public Map<String, String> read() {
        if (file == null) {
            return Map.of();
        }
        Properties loaded = new Properties();
        try {
            loaded.load(new StringReader(TextDecoding.decode(ScenarioFiles.readFromDisk(file))));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("Cannot read the Kafka properties in " + file + ": " + e.getMessage(), e);
        }
        return loaded.stringPropertyNames().stream().collect(Collectors.toMap(name -> name, loaded::getProperty));
    }

    public KafkaRunTopics at(String servers) {
        return new KafkaRunTopics(servers, read(), TopicSettings.USUAL.withPrefix(prefix));
    }

    /** To pass it on to another process. */
    public List<String> asArguments() {
        String topics = "--topic-prefix=" + prefix;
        return file == null ? List.of(topics) : List.of(topics, "--kafka-properties=" + file.toAbsolutePath());
    }
}
