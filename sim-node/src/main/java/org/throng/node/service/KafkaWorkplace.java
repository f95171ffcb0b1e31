package org.throng.node.service;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.throng.node.host.Workplace;
import org.throng.node.region.Parts;
import org.throng.recording.PartWriter;
import org.throng.recording.RunAddress;
import org.throng.recording.carrier.Backlog;
import org.throng.recording.carrier.LogException;
import org.throng.recording.kafka.KafkaCluster;

/** A node process as a workplace: real clocks, and one connection to Kafka for each run. */
final class KafkaWorkplace implements Workplace {
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final Function<String, KafkaCluster> kafka;
    private @Nullable PartWriter writer;

    KafkaWorkplace(Function<String, KafkaCluster> kafka) {
        this.kafka = kafka;
    }

    @Override
    public Parts parts(String run, String servers) {
        if (writer == null) {
            writer = PartWriter.open(new RunAddress.InKafka(Batching.on(kafka.apply(servers)), run));
        }
        return Parts.into(writer);
    }

    @Override
    public void release() {
        PartWriter used = writer;
        writer = null;
        if (used != null) {
            // Closing waits for Kafka.
            Thread closer = new Thread(() -> close(used), "throng-log-closer");
            closer.setDaemon(true);
            closer.start();
        }
    }

    private static void close(PartWriter used) {
        try {
            used.close();
        } catch (LogException e) {
            LoggerFactory.getLogger(KafkaWorkplace.class).debug("Parts that no run awaits were not stored", e);
        }
    }

    Backlog backlog() {
        return writer == null ? Backlog.NONE : writer.backlog();
    }

    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    public long cpuNanos() {
        return threads.getCurrentThreadCpuTime();
    }
}
