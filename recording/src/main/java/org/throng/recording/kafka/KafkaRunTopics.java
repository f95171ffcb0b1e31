package org.throng.recording.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.throng.proto.BadInputException;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.RecordSink;
import org.throng.recording.carrier.RecordSource;

/**
 * A Kafka that holds runs, one topic each. It keeps no connection.
 *
 * @param servers {@code HOST:PORT}, or several with commas between
 * @param properties further client settings, such as SASL and TLS
 */
public record KafkaRunTopics(String servers, Map<String, String> properties, TopicSettings topics) {
    /** How long a question waits for an answer. Writers wait without limit. */
    static final Duration PATIENCE = Duration.ofSeconds(15);

    private static final Pattern SERVER = Pattern.compile("[^\\s/]+:\\d{1,5}");
    private static final Pattern RUN_ID = Pattern.compile("[A-Za-z0-9._-]{1,200}");

    public KafkaRunTopics {
        for (String server : servers.split(",", -1)) {
            if (!SERVER.matcher(server.strip()).matches()) {
                throw new BadInputException("'" + servers + "' is not a Kafka address. Write HOST:PORT.");
            }
        }
        properties = Map.copyOf(properties);
    }

    public KafkaRunTopics(String servers) {
        this(servers, Map.of());
    }

    public KafkaRunTopics(String servers, Map<String, String> properties) {
        this(servers, properties, TopicSettings.USUAL);
    }

    public KafkaRunTopics with(TopicSettings other) {
        return new KafkaRunTopics(servers, properties, other);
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
                .filter(topic -> topic.startsWith(topics.prefix()))
                .map(topic -> topic.substring(topics.prefix().length()))
                .filter(runId -> RUN_ID.matcher(runId).matches())
                .sorted()
                .toList();
    }

    /** Creates the run's topic, and returns the way into it. */
    public RecordSink createRun(String runId) {
        int brokers = ask(admin -> admin.describeCluster().nodes()).size();
        int copies = topics.replicationOn(brokers);
        PartitionLayout layout = PartitionLayout.forBrokers(brokers);
        NewTopic topic =
                new NewTopic(topic(runId), layout.partitions(), (short) copies).configs(topics.configs(copies));
        ask(admin -> admin.createTopics(List.of(topic)).all().thenApply(nothing -> topic));
        return new KafkaSink(this, topic(runId), layout);
    }

    /** Deletes the run's topic, whatever it holds. */
    public void deleteRun(String runId) {
        if (!runIds().contains(runId)) {
            throw noSuchRun(runId);
        }
        ask(admin -> admin.deleteTopics(List.of(topic(runId))).all().thenApply(nothing -> runId));
    }

    BadInputException noSuchRun(String runId) {
        return new BadInputException(
                this + " has no run '" + runId + "'. 'throng runs --kafka " + servers + "' lists those that it has.");
    }

    public RecordSink sink(String runId) {
        return new KafkaSink(this, topic(runId), null);
    }

    public RecordSource source(String runId) {
        return new KafkaSource(this, runId);
    }

    String topic(String runId) {
        return topics.prefix() + runId;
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

    Admin admin(Duration patience) {
        int millis = (int) patience.toMillis();
        return connect(Map.of(), Map.of("default.api.timeout.ms", millis, "request.timeout.ms", millis), Admin::create);
    }

    <T> T ask(Function<Admin, KafkaFuture<T>> question) {
        Admin admin = admin(PATIENCE);
        try {
            return await(question.apply(admin));
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    <T> T await(KafkaFuture<T> answer) {
        try {
            return answer.get();
        } catch (ExecutionException e) {
            throw failure(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LogException("Interrupted while waiting for " + this, e);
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
        return cause instanceof ConfigException
                        || cause instanceof TopicExistsException
                        || cause instanceof InvalidReplicationFactorException
                ? new BadInputException(message, thrown)
                : new LogException(message, thrown);
    }

    /** Leaves out the properties, which may hold passwords. */
    @Override
    public String toString() {
        return "Kafka at " + servers;
    }
}
