package org.throng.coordinator.journal;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.throng.proto.Board;
import org.throng.proto.Event;
import org.throng.proto.PartRef;
import org.throng.proto.RegionLayout;
import org.throng.proto.Stored;

/** The frames and checkpoints whose parts are on their way into the log. It commits them in order, each when whole. */
public final class PendingCommits {
    /** How far a run may get ahead of its log. */
    private static final int MOST_PENDING = 512;

    private static final class Pending {
        final int tick;
        final boolean checkpoint;
        final Set<String> awaited;
        /** In the order of the nodes, so that a checkpoint's parts follow the Z curve. */
        final Map<String, List<PartRef>> parts = new LinkedHashMap<>();

        Consumer<List<PartRef>> commit = parts -> {};
        boolean described;

        Pending(int tick, boolean checkpoint, Collection<String> nodes) {
            this.tick = tick;
            this.checkpoint = checkpoint;
            this.awaited = new HashSet<>(nodes);
            nodes.forEach(node -> parts.put(node, List.of()));
        }
    }

    private final AsyncLogWriter logWriter;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private int checkpoints;
    private int checkpointTick;

    public PendingCommits(AsyncLogWriter logWriter) {
        this.logWriter = logWriter;
    }

    /** Call before the nodes step to the tick, since one may store its parts before another is done. */
    public void expectFrame(int tick, Collection<String> nodes) {
        pending.addLast(new Pending(tick, false, nodes));
    }

    /** Completes the first frame that is expected and not yet described. */
    public void describeFrame(Board board, List<Event> events, RegionLayout layout) {
        describeNext(parts -> logWriter.commitFrame(board, events, layout, parts));
        if (board.getFinished()) {
            pending.removeIf(later -> !later.described);
        }
    }

    public void expectCheckpoint(Board board, Collection<String> nodes) {
        pending.addLast(new Pending(board.getTick(), true, nodes));
        describeNext(parts -> {
            logWriter.commitCheckpoint(board, parts);
            checkpoints++;
            checkpointTick = board.getTick();
        });
    }

    private void describeNext(Consumer<List<PartRef>> commit) {
        Pending next =
                pending.stream().filter(each -> !each.described).findFirst().orElseThrow();
        next.commit = commit;
        next.described = true;
        commitWhole();
    }

    public void receive(String node, Stored stored) {
        for (Pending each : pending) {
            if (each.tick == stored.getTick()
                    && each.checkpoint == stored.getCheckpoint()
                    && each.awaited.remove(node)) {
                each.parts.put(node, stored.getPartsList());
                break;
            }
        }
        commitWhole();
    }

    private void commitWhole() {
        while (!pending.isEmpty()
                && pending.getFirst().described
                && pending.getFirst().awaited.isEmpty()) {
            Pending whole = pending.removeFirst();
            whole.commit.accept(
                    whole.parts.values().stream().flatMap(List::stream).toList());
        }
    }

    /** Drops all that is pending, because the run is back at this tick. */
    public void restartAt(int tick) {
        pending.clear();
        checkpointTick = tick;
    }

    public boolean awaits(String node) {
        return pending.stream().anyMatch(each -> each.awaited.contains(node));
    }

    /** The nodes whose parts the next commit waits for. */
    public List<String> awaited() {
        return pending.isEmpty()
                ? List.of()
                : pending.getFirst().awaited.stream().sorted().toList();
    }

    public boolean isEmpty() {
        return pending.isEmpty();
    }

    /** Whether the run must wait for its log. */
    public boolean isFull() {
        return pending.size() + logWriter.waitingJobs() >= MOST_PENDING;
    }

    public int checkpoints() {
        return checkpoints;
    }

    /** The tick to which a recovery would go back. */
    public int checkpointTick() {
        return checkpointTick;
    }
}
