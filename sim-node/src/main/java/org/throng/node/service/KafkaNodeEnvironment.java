package org.throng.node.service;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.throng.node.host.NodeEnvironment;
import org.throng.node.region.LogPartStore;
import org.throng.proto.RunSetup;
import org.throng.recording.LogPartWriter;
import org.throng.recording.RunAddress;
import org.throng.recording.carrier.DaemonThreads;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.WriteBacklog;
import org.throng.recording.kafka.KafkaRunTopics;

/** A node process as a environment: real clocks and threads, and one connection to Kafka for each run. */
final class KafkaNodeEnvironment implements NodeEnvironment {
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final Function<String, KafkaRunTopics> kafka;
    private final Executor actor;
    private final Set<LogPartWriter> writers = new HashSet<>();

    KafkaNodeEnvironment(Function<String, KafkaRunTopics> kafka, Executor actor) {
        this.kafka = kafka;
        this.actor = actor;
    }

    @Override
    public LogPartStore parts(String run, RunSetup setup) {
        KafkaRunTopics cluster = ProducerLingerDefault.on(kafka.apply(setup.getKafka()));
        RunAddress log = new RunAddress.InKafka(cluster.with(cluster.topics().withPrefix(setup.getTopicPrefix())), run);
        LogPartWriter writer = LogPartWriter.open(log);
        writers.add(writer);
        return LogPartStore.into(log, writer, () -> {
            writers.remove(writer);
            // Closing waits for Kafka.
            DaemonThreads.start("throng-log-closer", () -> close(writer));
        });
    }

    private static void close(LogPartWriter used) {
        try {
            used.close();
        } catch (LogException e) {
            LoggerFactory.getLogger(KafkaNodeEnvironment.class).debug("Parts that no run awaits were not stored", e);
        }
    }

    @Override
    public void inBackground(Supplier<Runnable> job) {
        DaemonThreads.start("throng-loader", () -> actor.execute(job.get()));
    }

    /** Of all runs together. */
    WriteBacklog backlog() {
        return writers.stream()
                .map(LogPartWriter::backlog)
                .reduce(
                        WriteBacklog.NONE,
                        (one, other) -> new WriteBacklog(
                                one.bytes() + other.bytes(),
                                Collections.max(List.of(one.stalledFor(), other.stalledFor()))));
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
