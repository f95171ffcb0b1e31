package org.throng.coordinator.local;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.throng.node.region.RegionExecutor;
import org.throng.node.region.RegionId;
import org.throng.node.region.RegionMachine;
import org.throng.node.region.RegionReplyToHost;
import org.throng.proto.RegionCommand;

/**
 * Runs regions on the creating thread and on helpers. The creating thread takes jobs too, so one thread needs no
 * hand-over at all, and a round of one job wakes nobody.
 */
final class RegionThreads implements RegionExecutor, AutoCloseable {
    /**
     * Longer than a tick's last job and the barrier take, so that a helper is still awake for the next tick. Waking it
     * on every tick costs a large crowd about a tenth of its speed.
     */
    private static final long SPIN_NANOS = 5_000_000;

    private static final long NAP_NANOS = 1_000_000;

    private record Job(RegionId region, RegionMachine machine, RegionCommand command) {}

    private record Answer(RegionId region, RegionReplyToHost reply) {}

    private final Thread owner = Thread.currentThread();
    private final List<Thread> helpers = new ArrayList<>();
    private final Map<RegionId, RegionMachine> machines = new HashMap<>();
    private final Queue<Job> jobs = new ConcurrentLinkedQueue<>();
    private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
    private int unanswered;
    private volatile boolean sharesWork;
    private volatile boolean closed;
    private volatile @Nullable Error fatal;

    RegionThreads(int threads) {
        for (int helper = 1; helper < threads; helper++) {
            Thread thread = new Thread(this::help, "throng-region-" + helper);
            thread.setDaemon(true);
            helpers.add(thread);
        }
        helpers.forEach(Thread::start);
    }

    @Override
    public void add(RegionId region, RegionMachine machine) {
        machines.put(region, machine);
        noteRegionCount();
    }

    @Override
    public void tell(RegionId region, RegionCommand.Builder command) {
        jobs.add(new Job(region, Objects.requireNonNull(machines.get(region)), command.build()));
        if (unanswered > 0 && unanswered <= helpers.size()) {
            LockSupport.unpark(helpers.get(unanswered - 1));
        }
        unanswered++;
    }

    @Override
    public void close(RegionId region) {
        machines.remove(region);
        noteRegionCount();
    }

    private void noteRegionCount() {
        sharesWork = machines.size() > 1 && !helpers.isEmpty();
    }

    /** Whether the helpers have any part in the work. If not, they sleep. Safe for any thread. */
    boolean sharesWork() {
        return sharesWork;
    }

    /** Passes on one reply, or does one job, or waits for a moment. */
    void work(BiConsumer<RegionId, RegionReplyToHost> receiver) {
        if (fatal != null) {
            throw fatal;
        }
        Answer answer = answers.poll();
        if (answer != null) {
            unanswered--;
            receiver.accept(answer.region(), answer.reply());
        } else if (!doJob() && (unanswered == 0 || !spinFor(answers))) {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }

    private void help() {
        try {
            while (!closed) {
                if (sharesWork && doJob()) {
                    LockSupport.unpark(owner);
                } else if (!sharesWork || !spinFor(jobs)) {
                    LockSupport.park();
                }
            }
        } catch (Error e) {
            fatal = e;
        }
    }

    private boolean doJob() {
        Job job = jobs.poll();
        return job != null && answers.add(new Answer(job.region(), job.machine().obey(job.command())));
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on what the scheduler makes of a yield.
    private static boolean spinFor(Queue<?> queue) {
        long start = System.nanoTime();
        while (queue.isEmpty()) {
            if (System.nanoTime() - start > SPIN_NANOS) {
                return false;
            }
            // The compiler and other programs may have the core meanwhile.
            Thread.yield();
        }
        return true;
    }

    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
    }
}
