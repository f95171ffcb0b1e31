package org.throng.recording.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.throng.proto.BadInputException;
import org.throng.recording.carrier.Channel;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.RecordSink;
import org.throng.recording.carrier.RecordSource;

/**
 * A Kafka that holds runs, one topic each. It keeps no connection.
 *
 * @param servers {@code HOST:PORT}, or several with commas between
 * @param properties further client settings, such as SASL and TLS
 */
public record KafkaCluster(String servers, Map<String, String> properties) {
    /** How long a question waits for an answer. Writers wait without limit. */
    static final Duration PATIENCE = Duration.ofSeconds(15);

    private static final String TOPIC_PREFIX = "throng.run.";
    private static final Pattern SERVER = Pattern.compile("[^\\s/]+:\\d{1,5}");
    private static final Pattern RUN_ID = Pattern.compile("[A-Za-z0-9._-]{1,200}");

    public KafkaCluster {
        for (String server : servers.split(",", -1)) {
            if (!SERVER.matcher(server.strip()).matches()) {
                throw new BadInputException("'" + servers + "' is not a Kafka address. Write HOST:PORT.");
            }
        }
        properties = Map.copyOf(properties);
    }

    public KafkaCluster(String servers) {
        this(servers, Map.of());
    }

    /** Throws a {@link BadInputException} unless the id can be part of a topic's name. */
    public static void requireRunId(String runId) {
        if (!RUN_ID.matcher(runId).matches()) {
            throw new BadInputException(
                    "'" + runId + "' is not a run id: one has up to 200 letters, digits, dots, dashes and underscores");
        }
    }

    /** In alphabetical order. */
    public List<String> runIds() {
        return ask(admin -> admin.listTopics().names()).stream()
                .filter(topic -> topic.startsWith(TOPIC_PREFIX))
                .map(topic -> topic.substring(TOPIC_PREFIX.length()))
                .sorted()
                .toList();
    }

    /** Creates the run's topic, with the cluster's own replication and no limit on retention. */
    public void createRun(String runId) {
        NewTopic topic = new NewTopic(topic(runId), Optional.of(Channel.values().length), Optional.empty())
                .configs(Map.of("retention.ms", "-1", "retention.bytes", "-1", "cleanup.policy", "delete"));
        ask(admin -> admin.createTopics(List.of(topic)).all().thenApply(nothing -> topic));
    }

    public RecordSink sink(String runId) {
        return new KafkaSink(this, topic(runId));
    }

    public RecordSource source(String runId) {
        return new KafkaSource(this, runId);
    }

    static String topic(String runId) {
        return TOPIC_PREFIX + runId;
    }

    /** Makes a client. The user's properties override the defaults, but not what the log's guarantees rest on. */
    <T> T connect(Map<String, Object> defaults, Map<String, Object> required, Function<Map<String, Object>, T> client) {
        Map<String, Object> settings = new HashMap<>(defaults);
        settings.put("enable.metrics.push", false);
        settings.putAll(properties);
        settings.putAll(required);
        settings.put("bootstrap.servers", servers);
        try {
            return client.apply(settings);
        } catch (KafkaException e) {
            throw failure(e);
        }
    }

    private <T> T ask(Function<Admin, KafkaFuture<T>> question) {
        int millis = (int) PATIENCE.toMillis();
        Admin admin = connect(
                Map.of("default.api.timeout.ms", millis, "request.timeout.ms", millis), Map.of(), Admin::create);
        try {
            return question.apply(admin).get();
        } catch (ExecutionException e) {
            throw failure(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LogException("Interrupted while waiting for " + this, e);
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    RuntimeException failure(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof TimeoutException) {
            return new LogException(this + " does not answer", thrown);
        }
        String message = this + ": " + cause.getMessage();
        return cause instanceof ConfigException || cause instanceof TopicExistsException
                ? new BadInputException(message, thrown)
                : new LogException(message, thrown);
    }

    /** Leaves out the properties, which may hold passwords. */
    @Override
    public String toString() {
        return "Kafka at " + servers;
    }
}
