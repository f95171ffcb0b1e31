package org.throng.coordinator.queue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.throng.coordinator.balance.NodeScheduler;
import org.throng.coordinator.lockstep.Lockstep;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.recording.FencedException;
import org.throng.recording.kafka.KafkaHealthMonitor;

/** The runs that a coordinator holds, in their order, and the latest of those that it does not. For its actor alone. */
final class RunQueue {
    private static final int MOST_PAST_RUNS = 100;

    /** So many failures of its log with no new checkpoint between them end a run. */
    private static final int MOST_INTERRUPTIONS = 5;

    private record Past(RunStatus status, long nanos) {}

    private final ClusterEventLog eventLog;
    private final UnfinishedRunFinder runFinder;
    private final KafkaHealthMonitor kafka;
    private final Map<String, RunLockstepAndLogWriter> live = new LinkedHashMap<>();

    /** Runs that are over or await adoption, oldest first. */
    private final Map<String, Past> others = new LinkedHashMap<>();

    private final Map<String, Integer> interruptions = new HashMap<>();

    RunQueue(ClusterEventLog eventLog, UnfinishedRunFinder runFinder, KafkaHealthMonitor kafka) {
        this.eventLog = eventLog;
        this.runFinder = runFinder;
        this.kafka = kafka;
    }

    void add(RunLockstepAndLogWriter run) {
        live.put(run.id, run);
        others.remove(run.id);
        kafka.watch(run.id);
        eventLog.note("Run " + run.id + " is in the queue.");
    }

    Optional<RunLockstepAndLogWriter> live(String runId) {
        return Optional.ofNullable(live.get(runId));
    }

    List<RunLockstepAndLogWriter> live() {
        return List.copyOf(live.values());
    }

    /** A fault in one run's state machine ends that run, and no other. */
    void drive(RunLockstepAndLogWriter run, Consumer<Lockstep> input) {
        try {
            input.accept(run.lockstep);
        } catch (RuntimeException | OutOfMemoryError e) {
            LoggerFactory.getLogger(RunQueue.class).error("A fault in run " + run.id, e);
            run.lockstep.fail(RunTakeover.words(e));
        }
    }

    void share(List<NodeScheduler.Node> nodes) {
        Map<String, NodeScheduler.Offer> offers = NodeScheduler.share(
                live.values().stream()
                        .map(run -> run.lockstep.demand(run.study != null))
                        .toList(),
                nodes);
        live.values().forEach(run -> drive(run, lockstep -> run.take(Objects.requireNonNull(offers.get(run.id)))));
    }

    long comingLogBytes() {
        return live.values().stream()
                .mapToLong(run -> run.lockstep.comingLogBytes())
                .sum();
    }

    /** Returns whether a run has left. */
    boolean poll() {
        int before = live.size();
        for (RunLockstepAndLogWriter run : live()) {
            kafka.deletionOf(run.id).ifPresent(cause -> {
                run.deleted = true;
                run.lockstep.abandon(cause);
            });
            drive(run, Lockstep::poll);
            if (run.lockstep.result().isPresent()) {
                retire(run);
            }
        }
        return live.size() < before;
    }

    private void retire(RunLockstepAndLogWriter run) {
        RunStatus last = run.note(eventLog);
        live.remove(run.id);
        kafka.unwatch(run.id);
        Optional<RuntimeException> failure = run.deleted ? Optional.empty() : run.logWriter.failure();
        if (run.deleted || failure.isPresent()) {
            run.close();
        } else {
            run.closeWhenWritten();
        }
        if (failure.isPresent()) {
            interrupt(run, last, failure.get());
        } else {
            interruptions.remove(run.id);
            remember(last);
            if (last.status() == RunState.FAILED) {
                noteFailure(run.id, run.lockstep.result().orElseThrow().error());
            } else {
                eventLog.note("Run " + run.id + " is " + last.status().word() + ", at tick " + last.tick() + ".");
            }
        }
        run.retired.complete(last);
    }

    /** The log has no end, so the run is not over: it is taken up again as a dead coordinator's would be. */
    private void interrupt(RunLockstepAndLogWriter run, RunStatus last, RuntimeException failure) {
        String cause = String.valueOf(failure.getMessage());
        eventLog.warn("Run " + run.id + " is interrupted. " + cause + ".");
        remember(last.recovering());
        RunTakeover orphan =
                runFinder.retry(last.recovering(), run.world.getSeed(), failure instanceof FencedException, cause);
        int inARow = 1
                + (last.log().checkpoints() > 0 || failure instanceof FencedException
                        ? 0
                        : interruptions.getOrDefault(run.id, 0));
        interruptions.put(run.id, inARow);
        if (run.lockstep.isCancelled()) {
            orphan.end(RunState.CANCELLED, null);
        } else if (inARow >= MOST_INTERRUPTIONS) {
            interruptions.remove(run.id);
            orphan.end(RunState.FAILED, cause);
            noteFailure(run.id, cause);
        }
    }

    private void noteFailure(String runId, @Nullable String cause) {
        eventLog.failedRuns.incrementAndGet();
        eventLog.warn("Run " + runId + " has failed. " + cause);
    }

    void remember(RunStatus run) {
        if (live.containsKey(run.id())) {
            return;
        }
        others.remove(run.id());
        others.put(run.id(), new Past(run, System.nanoTime()));
        if (others.size() > MOST_PAST_RUNS) {
            others.values().stream()
                    .map(Past::status)
                    .filter(past -> past.status().isOver())
                    .findFirst()
                    .ifPresent(oldest -> others.remove(oldest.id()));
        }
    }

    void forget(String runId) {
        others.remove(runId);
    }

    /** Forgets the runs that somebody has deleted from Kafka, except those that failed, perhaps of that. */
    void keepOnly(Set<String> runIds, long listedNanos) {
        others.values()
                .removeIf(past -> past.nanos() - listedNanos < 0
                        && !runIds.contains(past.status().id())
                        && (past.status().status() == RunState.FINISHED
                                || past.status().status() == RunState.CANCELLED));
    }

    /** Those in the queue, in its order, and then the others, newest first. */
    List<RunStatus> statuses() {
        List<RunStatus> runs =
                others.values().stream().map(Past::status).collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(runs);
        runs.addAll(0, live.values().stream().map(run -> run.note(eventLog)).toList());
        return List.copyOf(runs);
    }
}
