package org.throng.coordinator.queue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.throng.coordinator.status.ClusterStatus;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.node.member.Office;
import org.throng.node.member.Resident;
import org.throng.node.member.Roster;
import org.throng.proto.Farewell;
import org.throng.proto.Letter;
import org.throng.proto.WorldSpec;
import org.throng.recording.FencedException;

/**
 * A coordinator for one stay in the cluster. It keeps the queue of runs and offers all nodes to the first. It does
 * nothing but watch until it is the oldest coordinator.
 */
public final class Coordinator implements Resident {
    private static final int MOST_PAST_RUNS = 100;

    final Office office;
    final LogStore store;
    final Adopter adopter;
    private final String version;
    private final Chronicle chronicle;
    private final Staff staff;
    private final List<LiveRun> queue = new ArrayList<>();
    /** Runs that are over or await adoption, oldest first. */
    private final Map<String, RunStatus> others = new LinkedHashMap<>();

    private boolean leading;
    private volatile boolean closed;
    private volatile Overview overview;

    public Coordinator(Office office, LogStore store, String version, Chronicle chronicle) {
        this.office = office;
        this.store = store;
        this.version = version;
        this.chronicle = chronicle;
        staff = new Staff(office.name(), version, chronicle);
        adopter = new Adopter(store, new AdopterListener());
        overview = Overview.outside(store, version);
    }

    /** Safe for any thread. It is at most a tenth of a second old. */
    public Overview overview() {
        return overview;
    }

    @Override
    public void receive(String from, Letter letter) {
        if (letter.hasVitals()) {
            staff.hear(from, letter.getVitals());
            offerNodes();
            if (leading
                    && letter.getVitals().getLeaving()
                    && queue.stream().noneMatch(run -> run.lockstep.dependsOn(from))) {
                office.post()
                        .send(
                                from,
                                Letter.newBuilder()
                                        .setFarewell(Farewell.getDefaultInstance())
                                        .build());
            }
        } else if (!queue.isEmpty()) {
            queue.get(0).lockstep.receive(from, letter);
        }
    }

    @Override
    public void see(Roster roster) {
        List<String> gone = staff.see(roster);
        if (roster.isLeading() && !leading) {
            leading = true;
            adopter.start();
        }
        offerNodes();
        gone.forEach(node -> queue.forEach(run -> run.lockstep.lose(node)));
        publish();
    }

    private void offerNodes() {
        adopter.setStaffed(!staff.workers().isEmpty());
        if (!queue.isEmpty()) {
            queue.get(0).lockstep.offer(staff.workers());
        }
    }

    @Override
    public void poll() {
        for (LiveRun run : List.copyOf(queue)) {
            run.lockstep.poll();
            if (run.lockstep.result().isPresent()) {
                retire(run);
            }
        }
    }

    private void retire(LiveRun run) {
        RunStatus last = run.note(chronicle);
        queue.remove(run);
        run.close();
        Optional<RuntimeException> failure = run.journal.failure();
        if (failure.isPresent()) {
            // The log has no end, so the run is not over: it is taken up again as a dead coordinator's would be.
            String cause = String.valueOf(failure.get().getMessage());
            chronicle.warn("Run " + run.id + " is interrupted. " + cause + ".");
            remember(last.with(RunState.RECOVERING));
            adopter.retry(run.id, failure.get() instanceof FencedException, cause);
        } else if (last.status() == RunState.FAILED) {
            chronicle.failedRuns.incrementAndGet();
            chronicle.warn("Run " + run.id + " has failed. "
                    + run.lockstep.result().orElseThrow().error());
            remember(last);
        } else {
            chronicle.note("Run " + run.id + " is " + last.status().word() + ", at tick " + last.tick() + ".");
            remember(last);
        }
    }

    private void remember(RunStatus run) {
        others.remove(run.id());
        others.put(run.id(), run);
        if (others.size() > MOST_PAST_RUNS) {
            others.values().stream()
                    .filter(past -> past.status().isOver())
                    .findFirst()
                    .ifPresent(oldest -> others.remove(oldest.id()));
        }
    }

    /** Safe for any thread. Completes when the run is listed, and a coordinator that takes over would know it. */
    CompletableFuture<?> enqueue(LogStore.Claim claim) {
        if (closed) {
            LiveRun.close(claim.writer());
        }
        return CompletableFuture.supplyAsync(
                        () -> {
                            LiveRun run = new LiveRun(claim, office.post());
                            queue.add(run);
                            others.remove(run.id);
                            chronicle.note("Run " + run.id + " is in the queue.");
                            offerNodes();
                            publish();
                            return run;
                        },
                        office.actor())
                .thenCompose(run -> run.submitted);
    }

    Optional<LiveRun> live(String runId) {
        return queue.stream().filter(run -> run.id.equals(runId)).findFirst();
    }

    void publish() {
        List<RunStatus> runs = new ArrayList<>(others.values());
        Collections.reverse(runs);
        List<RunStatus> queued = queue.stream().map(run -> run.note(chronicle)).toList();
        runs.addAll(0, queued);
        Map<String, WorldSpec> worlds = new HashMap<>();
        queue.forEach(run -> worlds.put(run.id, run.world));
        boolean kafkaAway = staff.someoneWaitsForKafka()
                || queue.stream().anyMatch(run -> run.journal.backlog().carrierAway());
        long backlogBytes =
                queued.stream().mapToLong(run -> run.log().backlogBytes()).sum();
        ClusterStatus cluster = new ClusterStatus(
                store.clusterName(),
                version,
                leading,
                store.kafka().servers(),
                adopter.hasHeardKafka() && adopter.trouble().isEmpty() && !kafkaAway,
                staff.members(backlogBytes),
                problems(kafkaAway),
                chronicle.newestFirst());
        overview = new Overview(cluster, List.copyOf(runs), Map.copyOf(worlds));
    }

    private List<String> problems(boolean kafkaAway) {
        List<String> problems = new ArrayList<>(staff.problems());
        if (kafkaAway) {
            problems.add(store.kafka() + " does not answer. The run waits for it, and loses nothing.");
        } else {
            adopter.trouble().ifPresent(trouble -> problems.add(trouble + ". The coordinator keeps trying."));
            queue.stream()
                    .limit(1)
                    .filter(run ->
                            run.isHeldUp() && staff.roster().peers().stream().allMatch(Roster.Peer::reachable))
                    .forEach(run -> problems.add("Run " + run.id + " has been waiting for "
                            + String.join(", ", run.lockstep.awaited()) + " for more than 5 s."));
        }
        return List.copyOf(problems);
    }

    @Override
    public void close() {
        closed = true;
        overview = Overview.outside(store, version);
        adopter.stop();
        queue.forEach(LiveRun::close);
    }

    private final class AdopterListener implements Adopter.Listener {
        @Override
        public void found(RunStatus run) {
            office.actor().execute(() -> remember(run));
        }

        @Override
        @SuppressWarnings("FutureReturnValueIgnored") // There is no submit command to wait for.
        public void adopted(LogStore.Claim claim) {
            enqueue(claim);
        }

        @Override
        public void forgotten(String runId, String reason) {
            chronicle.warn("Run " + runId + " is no longer this cluster's: " + reason + ".");
            office.actor().execute(() -> others.remove(runId));
        }

        @Override
        public void sawRival() {
            office.giveWay().run();
        }
    }
}
