package org.throng.cli.options;

import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;
import org.throng.recording.kafka.KafkaRunTopics;
import org.throng.recording.kafka.TopicSettings;
import picocli.CommandLine.Option;

/** The options of a command that creates runs' topics. */
public final class NewTopicOptions {
    private static final int MOST_REPLICATION = 32;
    private static final Pattern TIME = Pattern.compile("(\\d{1,6})([smhd])");

    @Option(
            names = "--replication",
            paramLabel = "N",
            description = "Copies of each run in Kafka. Default: one for each broker, up to 3.")
    @Nullable
    Integer replication;

    @Option(
            names = "--retention",
            paramLabel = "TIME",
            description =
                    "Let Kafka delete what is older, such as 30d or 12h. Default: keep runs until they are deleted.")
    @Nullable
    String retention;

    @Option(
            names = "--checkpoint-retention",
            paramLabel = "TIME",
            description = "How long Kafka keeps checkpoints before the last three. Default: 1h.")
    @Nullable
    String checkpointRetention;

    public KafkaRunTopics on(KafkaRunTopics kafka) {
        OptionLimits.require("--replication", replication, 1, MOST_REPLICATION);
        return kafka.with(new TopicSettings(
                kafka.topics().prefix(),
                replication,
                retention == null ? null : time("--retention", retention),
                checkpointRetention == null
                        ? TopicSettings.USUAL.checkpointRetention()
                        : time("--checkpoint-retention", checkpointRetention)));
    }

    private static Duration time(String option, String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches() || Long.parseLong(time.group(1)) == 0) {
            throw new BadInputException(option
                    + " must be a whole number from 1 with s, m, h or d after it, such as 30d, and not '" + text + "'");
        }
        return Duration.parse((time.group(2).equals("d") ? "P" : "PT") + text);
    }

    /** To pass it on to another process. */
    public List<String> asArguments() {
        return Stream.of(
                        "--replication=" + replication,
                        "--retention=" + retention,
                        "--checkpoint-retention=" + checkpointRetention)
                .filter(argument -> !argument.endsWith("=null"))
                .toList();
    }
}
