package org.throng.coordinator.queue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.Summary;
import org.throng.proto.BadInputException;
import org.throng.recording.RunReader;
import org.throng.recording.carrier.LogException;

/**
 * Finds the cluster's runs in Kafka and takes over the unfinished ones, on a thread of its own. It leaves a run alone
 * while its log still grows, and while this coordinator has no node: either way another may be doing better.
 */
final class Adopter {
    private static final Duration ROUND = Duration.ofMillis(300);
    private static final Duration STILLNESS = Duration.ofSeconds(2);
    /** Long enough for the coordinator that has taken a run from this one to get it going. */
    private static final Duration STILLNESS_AFTER_LOSS = Duration.ofSeconds(15);

    /** Called on the adopter's thread. */
    interface Listener {
        /** A run that is over, or that awaits adoption. */
        void found(RunStatus run);

        void adopted(LogStore.Claim claim);

        /** It has gone to another cluster, or cannot be read. */
        void forgotten(String runId, String reason);

        void sawRival();
    }

    private static final class Orphan {
        final String runId;
        final Duration stillness;
        final String cause;
        List<Integer> extent = List.of();
        long stillSinceNanos;
        int growths;

        @Nullable
        RunReader log;

        Orphan(String runId, Duration stillness, String cause) {
            this.runId = runId;
            this.stillness = stillness;
            this.cause = cause;
        }

        void close() {
            if (log != null) {
                log.close();
            }
        }
    }

    private final LogStore store;
    private final Listener listener;
    private final Set<String> known = ConcurrentHashMap.newKeySet();
    private final Queue<Orphan> orphans = new ConcurrentLinkedQueue<>();
    private final Thread thread = new Thread(this::work, "throng-adopter");
    private volatile boolean staffed;
    private volatile boolean heardKafka;
    private volatile @Nullable String trouble;

    Adopter(LogStore store, Listener listener) {
        this.store = store;
        this.listener = listener;
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    void stop() {
        thread.interrupt();
    }

    /** Call before this coordinator creates or claims a run itself. */
    void ignore(String runId) {
        known.add(runId);
    }

    /** This coordinator could no longer write the run's log. */
    void retry(String runId, boolean fenced, String cause) {
        orphans.add(new Orphan(runId, fenced ? STILLNESS_AFTER_LOSS : STILLNESS, cause));
    }

    boolean awaits(String runId) {
        return orphans.stream().anyMatch(orphan -> orphan.runId.equals(runId));
    }

    void setStaffed(boolean hasNodes) {
        staffed = hasNodes;
    }

    boolean hasHeardKafka() {
        return heardKafka;
    }

    Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    private void work() {
        boolean surveyed = false;
        try {
            while (true) {
                try {
                    if (!surveyed) {
                        survey();
                        surveyed = true;
                    }
                    lookAtOrphans();
                    trouble = null;
                } catch (LogException | BadInputException e) {
                    trouble = e.getMessage();
                }
                Thread.sleep(ROUND.toMillis());
            }
        } catch (InterruptedException stopped) {
            orphans.forEach(Orphan::close);
        }
    }

    private void survey() {
        record Found(String runId, long startedMillis, RunStatus status) {}
        List<String> runIds = store.kafka().runIds();
        heardKafka = true;
        trouble = null;
        List<Found> found = new ArrayList<>();
        for (String runId : runIds) {
            try (RunReader log = RunReader.open(store.address(runId))) {
                if (store.owns(log)) {
                    found.add(new Found(runId, log.header().getStartedUnixMillis(), statusOf(runId, log)));
                }
            } catch (BadInputException unreadable) {
                // A damaged or newer log may be anybody's; 'throng runs' shows it.
            }
        }
        found.sort(Comparator.comparingLong(Found::startedMillis));
        for (Found run : found) {
            if (known.add(run.runId())) {
                if (!run.status().status().isOver()) {
                    orphans.add(new Orphan(run.runId(), STILLNESS, "The coordinator was replaced"));
                }
                listener.found(run.status());
            }
        }
    }

    private static RunStatus statusOf(String runId, RunReader log) {
        return log.end().map(end -> RunStatus.of(Summary.of(end))).orElseGet(() -> RunStatus.orphan(runId, log));
    }

    /** None is taken over before those ahead of it, so that the queue keeps its order. */
    private void lookAtOrphans() {
        boolean mayAdopt = staffed;
        for (Orphan orphan : List.copyOf(orphans)) {
            if (settle(orphan, mayAdopt)) {
                orphans.remove(orphan);
                orphan.close();
            } else {
                mayAdopt = false;
            }
        }
    }

    /** Returns whether the run needs no further look. */
    private boolean settle(Orphan orphan, boolean mayAdopt) {
        try {
            if (orphan.log == null) {
                orphan.log = RunReader.open(store.address(orphan.runId));
            }
            RunReader log = orphan.log;
            log.refresh();
            if (!store.owns(log)) {
                listener.forgotten(orphan.runId, "it was resumed elsewhere");
                return true;
            }
            if (log.end().isPresent()) {
                listener.found(statusOf(orphan.runId, log));
                return true;
            }
            if (isStill(orphan, log) && mayAdopt) {
                listener.adopted(store.takeOver(log, store.settingsOf(orphan.runId, log), false, orphan.cause));
                return true;
            }
            return false;
        } catch (BadInputException e) {
            listener.forgotten(orphan.runId, String.valueOf(e.getMessage()));
            return true;
        }
    }

    private boolean isStill(Orphan orphan, RunReader log) {
        List<Integer> extent =
                List.of(log.epoch(), log.frameCount(), log.commands().size());
        if (!extent.equals(orphan.extent)) {
            orphan.extent = extent;
            orphan.stillSinceNanos = System.nanoTime();
            // The first look is no growth, and the second may be a dead coordinator's last words.
            if (++orphan.growths > 2) {
                listener.sawRival();
            }
        }
        return System.nanoTime() - orphan.stillSinceNanos >= orphan.stillness.toNanos();
    }
}
