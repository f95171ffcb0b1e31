package org.throng.coordinator.queue;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.throng.coordinator.status.RunStatus;
import org.throng.proto.BadInputException;
import org.throng.recording.carrier.DaemonThreads;
import org.throng.recording.carrier.LogException;

/**
 * Finds the cluster's runs in Kafka, and has an {@link RunTakeover} look after each that is unfinished. Runs are read side
 * by side, so one that cannot be read is named and holds up no other.
 */
final class UnfinishedRunFinder {
    private static final Duration ROUND = Duration.ofMillis(300);
    private static final Duration RETRY = Duration.ofSeconds(5);
    private static final int READERS = 8;
    private static final int MOST_NAMED = 5;

    /** How long the queue's order waits for the logs that are slow to read. */
    private static final Duration ORDER_PATIENCE = Duration.ofSeconds(3);

    private static final Duration STILLNESS = Duration.ofSeconds(2);

    /** Long enough for the coordinator that has taken a run from this one to get it going. */
    private static final Duration STILLNESS_AFTER_LOSS = Duration.ofSeconds(15);

    /** Called on the run finder's threads. */
    interface Listener {
        /** Runs that are over or await adoption, oldest first. */
        void found(List<RunStatus> runs);

        /** Returns when the run is in the queue. */
        void adopted(KafkaRunStore.Claim claim);

        /** It has gone to another cluster. */
        void forgotten(String runId);

        /** These are all the runs that Kafka had at that moment. */
        void listed(Set<String> runIds, long nanos);

        void sawRival();
    }

    final KafkaRunStore store;
    final Listener listener;
    final ClusterEventLog eventLog;

    private final Set<String> known = ConcurrentHashMap.newKeySet();
    private final Set<String> reading = ConcurrentHashMap.newKeySet();
    private final Queue<KafkaRunStore.Stored> read = new ConcurrentLinkedQueue<>();
    private final Queue<RunTakeover> orphans = new ConcurrentLinkedQueue<>();
    private final Map<String, String> unreadable = new ConcurrentSkipListMap<>();
    private final ExecutorService readers =
            Executors.newFixedThreadPool(READERS, DaemonThreads.named("throng-log-reader"));
    private final Thread thread = DaemonThreads.named("throng-run-finder").newThread(this::work);

    private volatile boolean clusterHasNodes;
    private volatile boolean heardKafka;
    private volatile boolean stopped;

    UnfinishedRunFinder(KafkaRunStore store, Listener listener, ClusterEventLog eventLog) {
        this.store = store;
        this.listener = listener;
        this.eventLog = eventLog;
    }

    void start() {
        thread.start();
    }

    void stop() {
        stopped = true;
        thread.interrupt();
        readers.shutdownNow();
        orphans.forEach(RunTakeover::stop);
    }

    /** Call before this coordinator creates or claims a run itself. */
    void ignore(String runId) {
        known.add(runId);
    }

    /** The run has been deleted. */
    void forget(String runId) {
        unreadable.remove(runId);
        orphanOf(runId).ifPresent(RunTakeover::stop);
    }

    /** This coordinator could no longer write the run's log. */
    RunTakeover retry(RunStatus run, long seed, boolean fenced, String cause) {
        return lookAfter(new RunTakeover(this, run, seed, fenced ? STILLNESS_AFTER_LOSS : STILLNESS, cause));
    }

    private RunTakeover lookAfter(RunTakeover orphan) {
        orphans.add(orphan);
        orphan.start();
        if (stopped) {
            orphan.stop();
        }
        return orphan;
    }

    void settled(RunTakeover orphan) {
        orphans.remove(orphan);
    }

    Optional<RunTakeover> orphanOf(String runId) {
        return orphans.stream().filter(orphan -> orphan.runId.equals(runId)).findFirst();
    }

    /** Without a node another coordinator may do better. The queue keeps its order, among the runs that can be read. */
    boolean mayAdopt(RunTakeover orphan) {
        return clusterHasNodes
                && orphans.stream()
                        .takeWhile(earlier -> !earlier.equals(orphan))
                        .noneMatch(RunTakeover::holdsItsPlace);
    }

    void setHasNodes(boolean hasNodes) {
        clusterHasNodes = hasNodes;
    }

    boolean hasHeardKafka() {
        return heardKafka;
    }

    List<String> problems() {
        List<String> problems = new ArrayList<>();
        unreadable.forEach(
                (runId, cause) -> problems.add("Run " + runId + " cannot be read, and is not listed. " + cause + "."));
        orphans.forEach(orphan -> orphan.trouble()
                .ifPresent(cause -> problems.add("Run " + orphan.runId + " cannot be taken up yet. " + cause + ".")));
        return problems.size() <= MOST_NAMED
                ? problems
                : Stream.concat(
                                problems.stream().limit(MOST_NAMED),
                                Stream.of((problems.size() - MOST_NAMED)
                                        + " more runs cannot be read or taken up. 'throng runs --kafka' names them."))
                        .toList();
    }

    private void work() {
        try {
            long dueNanos = System.nanoTime();
            while (true) {
                if (System.nanoTime() - dueNanos >= 0) {
                    survey();
                    dueNanos = System.nanoTime() + (heardKafka ? RETRY.toNanos() : 0);
                }
                announce();
                Thread.sleep(ROUND.toMillis());
            }
        } catch (InterruptedException e) {
            // Stopped.
        }
    }

    /** The first time it reads every run's end, and later only the runs that could not be read. */
    private void survey() throws InterruptedException {
        long nanos = System.nanoTime();
        List<String> runIds;
        try {
            runIds = store.kafka().runIds();
        } catch (LogException | BadInputException away) {
            return;
        }
        listener.listed(Set.copyOf(runIds), nanos);
        unreadable.keySet().retainAll(Set.copyOf(runIds));
        if (heardKafka) {
            unreadable.keySet().forEach(this::readInFull);
            return;
        }
        Map<String, Optional<KafkaRunStore.Stored>> ended = store.ended(runIds);
        ended.values().forEach(run -> run.ifPresent(read::add));
        runIds.stream().filter(runId -> !ended.containsKey(runId)).forEach(this::readInFull);
        for (long start = System.nanoTime();
                !reading.isEmpty() && System.nanoTime() - start < ORDER_PATIENCE.toNanos(); ) {
            Thread.sleep(20);
        }
        heardKafka = true;
    }

    private void readInFull(String runId) {
        if (stopped || !reading.add(runId)) {
            return;
        }
        readers.execute(() -> {
            try {
                store.read(runId).ifPresent(read::add);
                unreadable.remove(runId);
            } catch (BadInputException | UncheckedIOException e) {
                // That will not pass, and the run may be anybody's.
                unreadable.remove(runId);
                eventLog.warn("Run " + runId + " is not listed. " + e.getMessage());
            } catch (RuntimeException | OutOfMemoryError e) {
                unreadable.put(runId, RunTakeover.words(e));
            } finally {
                reading.remove(runId);
            }
        });
    }

    private void announce() {
        List<KafkaRunStore.Stored> found = Stream.generate(read::poll)
                .takeWhile(Objects::nonNull)
                .filter(run -> known.add(run.status().id()))
                .sorted(Comparator.comparingLong(KafkaRunStore.Stored::startedMillis))
                .toList();
        if (!found.isEmpty()) {
            listener.found(found.stream().map(KafkaRunStore.Stored::status).toList());
        }
        found.stream()
                .filter(run -> !run.status().status().isOver())
                .forEach(run -> lookAfter(
                        new RunTakeover(this, run.status(), run.seed(), STILLNESS, "The coordinator was replaced")));
    }
}
