package org.throng.coordinator.balance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shares the nodes among the runs of the queue, in its order. A large run, or a small one that is alone, gets them all.
 * Several small ones run side by side, each whole on one thread of one node. A paused run keeps its regions but takes
 * no thread, and gives them up if another run needs the memory.
 */
public final class NodeScheduler {
    /** Up to so many people, a run gains little from a second node. */
    public static final int SMALL_RUN_PEOPLE = 20_000;

    public record Node(String name, int threads, long heapBytes) {}

    /**
     * What a run asks for.
     *
     * @param inStudy whether more of its like are to come, so that it should not spread while it is alone
     * @param nodes those that it has now
     */
    public record Demand(
            String runId, int people, MemoryNeed memory, boolean paused, boolean inStudy, List<String> nodes) {
        boolean isSmall() {
            return people <= SMALL_RUN_PEOPLE;
        }
    }

    /** With no workers the run waits. A shortage says why it would wait in vain on these nodes. */
    public record Offer(List<WorkerNode> workers, @Nullable String shortage) {
        static final Offer NONE = new Offer(List.of(), null);
    }

    private final List<Node> nodes;
    private final Map<String, Long> freeBytes = new HashMap<>();
    private final Map<String, Integer> busyThreads = new HashMap<>();
    private boolean someoneWaits;
    private boolean someoneWaitsForMemory;

    private NodeScheduler(List<Node> nodes) {
        this.nodes = nodes;
        nodes.forEach(node -> freeBytes.put(node.name(), node.heapBytes() - MemoryNeed.NODE_BYTES));
    }

    /** By run id. */
    public static Map<String, Offer> share(List<Demand> queue, List<Node> nodes) {
        NodeScheduler scheduler = new NodeScheduler(nodes);
        queue.forEach(run -> scheduler.take(run, scheduler.nodesOf(run), 1));
        List<Demand> active = queue.stream().filter(run -> !run.paused()).toList();
        boolean sideBySide = active.stream().takeWhile(Demand::isSmall).count() > 1;
        active.stream()
                .filter(run -> run.isSmall() && scheduler.nodesOf(run).size() == 1)
                .forEach(run -> scheduler.busyThreads.merge(
                        scheduler.nodesOf(run).get(0).name(), 1, Integer::sum));
        Map<String, Offer> offers = new HashMap<>();
        for (Demand run : active) {
            boolean isFirst = offers.isEmpty();
            offers.put(
                    run.runId(),
                    scheduler.offer(run, isFirst, run.isSmall() && (sideBySide || run.inStudy() || !isFirst)));
        }
        for (Demand run : queue) {
            offers.putIfAbsent(
                    run.runId(), scheduler.someoneWaitsForMemory ? Offer.NONE : whole(scheduler.nodesOf(run)));
        }
        return offers;
    }

    private Offer offer(Demand run, boolean isFirst, boolean onOneNode) {
        List<Node> own = nodesOf(run);
        take(run, own, -1);
        boolean mayRun = !own.isEmpty() || (!someoneWaits && (isFirst || onOneNode));
        List<Node> chosen = !mayRun ? List.of() : onOneNode ? oneFor(run, own) : allFor(run, own);
        take(run, chosen, 1);
        someoneWaits |= chosen.isEmpty() || !onOneNode;
        if (!chosen.isEmpty()) {
            return onOneNode ? new Offer(List.of(new WorkerNode(chosen.get(0).name(), 1)), null) : whole(chosen);
        }
        if (!mayRun || nodes.isEmpty()) {
            return Offer.NONE;
        }
        ToLongFunction<Node> empty = node -> node.heapBytes() - MemoryNeed.NODE_BYTES;
        boolean couldFit = onOneNode
                ? nodes.stream()
                        .anyMatch(
                                node -> empty.applyAsLong(node) >= run.memory().onNode(1))
                : !fitting(run, empty).isEmpty();
        return couldFit ? Offer.NONE : new Offer(List.of(), shortage(run, onOneNode));
    }

    private List<Node> oneFor(Demand run, List<Node> own) {
        if (own.size() == 1) {
            return own;
        }
        List<Node> idle = nodes.stream()
                .filter(node -> !own.isEmpty() || busyThreads.getOrDefault(node.name(), 0) < node.threads())
                .toList();
        Optional<Node> chosen = idle.stream()
                .filter(node -> freeOn(node) >= run.memory().onNode(1))
                .min(Comparator.comparingDouble(
                        node -> (double) busyThreads.getOrDefault(node.name(), 0) / node.threads()));
        someoneWaitsForMemory |= chosen.isEmpty() && !idle.isEmpty();
        chosen.ifPresent(node -> busyThreads.merge(node.name(), 1, Integer::sum));
        return chosen.stream().toList();
    }

    /** The estimate is a cautious one, so a run that is under way keeps its nodes whatever it says. */
    private List<Node> allFor(Demand run, List<Node> own) {
        List<Node> fitting = fitting(run, this::freeOn);
        if (fitting.size() < own.size() && own.size() == run.nodes().size()) {
            return own;
        }
        someoneWaitsForMemory |= fitting.isEmpty();
        return fitting;
    }

    /** Leaves out the nodes with the least memory for each thread, until the rest can hold their shares. */
    private List<Node> fitting(Demand run, ToLongFunction<Node> free) {
        List<Node> chosen = new ArrayList<>(nodes);
        while (chosen.stream()
                .anyMatch(node -> free.applyAsLong(node) < run.memory().onNode(shareOf(node, chosen)))) {
            chosen.remove(
                    Collections.min(chosen, Comparator.comparingLong(node -> free.applyAsLong(node) / node.threads())));
        }
        return chosen;
    }

    private String shortage(Demand run, boolean onOneNode) {
        Node least = Collections.min(nodes, Comparator.comparingLong(node -> node.heapBytes() / node.threads()));
        long megabytes =
                ((MemoryNeed.NODE_BYTES + run.memory().onNode(onOneNode ? 1 : shareOf(least, nodes))) >> 20) * 11 / 10;
        return String.format(
                Locale.ROOT,
                "The run needs about %,d MB of memory on %s, and node %s has a heap of %,d MB. Start the nodes with JAVA_OPTS=-Xmx%dm or more",
                megabytes,
                onOneNode || nodes.size() == 1 ? "one node" : "each of the " + nodes.size() + " nodes",
                least.name(),
                least.heapBytes() >> 20,
                megabytes);
    }

    private void take(Demand run, List<Node> held, int sign) {
        held.forEach(node -> freeBytes.merge(node.name(), -sign * run.memory().onNode(shareOf(node, held)), Long::sum));
    }

    private long freeOn(Node node) {
        return freeBytes.getOrDefault(node.name(), 0L);
    }

    private static double shareOf(Node node, List<Node> all) {
        return (double) node.threads() / all.stream().mapToInt(Node::threads).sum();
    }

    private List<Node> nodesOf(Demand run) {
        return nodes.stream().filter(node -> run.nodes().contains(node.name())).toList();
    }

    private static Offer whole(List<Node> nodes) {
        return new Offer(
                nodes.stream()
                        .map(node -> new WorkerNode(node.name(), node.threads()))
                        .toList(),
                null);
    }
}
