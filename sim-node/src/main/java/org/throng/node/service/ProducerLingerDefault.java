package org.throng.node.service;

import java.util.HashMap;
import java.util.Map;
import org.throng.recording.kafka.KafkaRunTopics;

/** A run writes many small records and waits for none. One request for each would cost more than the run itself. */
public final class ProducerLingerDefault {
    private static final String LINGER_MILLIS = "100";

    private ProducerLingerDefault() {}

    /** The same Kafka, with writers that collect records for a moment, unless the user has said for how long. */
    public static KafkaRunTopics on(KafkaRunTopics kafka) {
        Map<String, String> properties = new HashMap<>(kafka.properties());
        properties.putIfAbsent("linger.ms", LINGER_MILLIS);
        return new KafkaRunTopics(kafka.servers(), properties, kafka.topics());
    }
}
