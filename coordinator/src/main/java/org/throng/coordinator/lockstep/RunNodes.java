package org.throng.coordinator.lockstep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.balance.RegionAssignment;
import org.throng.coordinator.balance.WorkerNode;
import org.throng.coordinator.journal.RunStartingPoint;
import org.throng.engine.region.partition.QuadtreeLeaf;
import org.throng.engine.world.World;
import org.throng.node.messaging.MessageSender;
import org.throng.node.region.RegionId;
import org.throng.proto.Assign;
import org.throng.proto.ClusterMessage;
import org.throng.proto.Dismiss;
import org.throng.proto.Load;
import org.throng.proto.PartRef;
import org.throng.proto.RegionBox;
import org.throng.proto.RegionLayout;
import org.throng.proto.RunSetup;
import org.throng.recording.CheckpointManifest;

/** The nodes of a run, as the coordinator addresses them: the term, the plan, and whose answer is still due. */
final class RunNodes {
    private static final long FIRST_CUT_MASK = (1 << 30) - 1;

    private final RunSettings settings;
    private final World world;
    private final MessageSender sender;
    /** Those who hold the world. */
    private final Set<String> briefed = new LinkedHashSet<>();

    private final Set<String> awaited = new HashSet<>();

    /** Those who hold agents, or will once the cut that is under way is made. */
    private List<String> nodes = List.of();

    /** Those who hold agents only until then. */
    private List<String> leavers = List.of();

    /** Whether each node has placed everybody, so that nobody needs to be handed over. */
    private boolean eachHasAll;

    private @Nullable RegionAssignment plan;
    private RegionLayout layout = RegionLayout.getDefaultInstance();
    private long term;

    RunNodes(RunSettings settings, World world, MessageSender sender) {
        this.settings = settings;
        this.world = world;
        this.sender = sender;
    }

    /** After a power cut an epoch's number can come twice, so its cuts are counted from a number that will not. */
    void beginEpoch(int epoch, long nowNanos) {
        term = (long) epoch << Integer.SIZE | (nowNanos & FIRST_CUT_MASK);
    }

    boolean isOfTerm(ClusterMessage message) {
        return message.getTerm() == term;
    }

    boolean isOfEpoch(ClusterMessage message) {
        return message.getTerm() >> Integer.SIZE == term >> Integer.SIZE;
    }

    /** Has the workers fetch the agents of an epoch's start, and awaits each. */
    void load(List<WorkerNode> workers, RunStartingPoint start) {
        term++;
        nodes = workers.stream().map(WorkerNode::name).toList();
        eachHasAll = start.checkpoint().isEmpty();
        Deque<PartRef> parts = new ArrayDeque<>(
                start.checkpoint().map(CheckpointManifest::parts).orElse(List.of()));
        // Parts and nodes both follow the Z curve, so most agents are read by the node that will step them.
        double bytesAThread =
                parts.stream().mapToDouble(part -> Math.max(1, part.getBytes())).sum()
                        / workers.stream().mapToInt(WorkerNode::threads).sum();
        double owedBytes = 0;
        for (WorkerNode worker : workers) {
            Load.Builder load =
                    Load.newBuilder().setSetup(setup()).setPlaces(eachHasAll).setTick(start.tick());
            for (owedBytes += bytesAThread * worker.threads();
                    owedBytes > 0 && !parts.isEmpty();
                    load.addParts(parts.removeFirst())) {
                owedBytes -= Math.max(1, parts.getFirst().getBytes());
            }
            briefed.add(worker.name());
            sender.send(worker.name(), stamp(ClusterMessage.newBuilder().setLoad(load)));
        }
        awaited.addAll(nodes);
    }

    /** Begins a term in which the plan's workers run the agents. It awaits each of them, and each who holds some now. */
    void assign(RegionAssignment next, int tick, boolean writesFrame) {
        term++;
        Assign shared = Assign.newBuilder()
                .setTick(tick)
                .addAllLeaves(next.partition().codes())
                .addAllOwners(next.owners())
                .addAllHolders(eachHasAll ? List.of() : nodes)
                .setWritesFrame(writesFrame)
                .build();
        List<String> owners = next.workers().stream().map(WorkerNode::name).toList();
        leavers = nodes.stream().filter(node -> !owners.contains(node)).toList();
        nodes = owners;
        plan = next;
        layout = layoutOf(next);
        eachHasAll = false;
        for (String node : everybody()) {
            sender.send(
                    node,
                    stamp(ClusterMessage.newBuilder()
                            .setAssign(
                                    briefed.add(node)
                                            ? shared.toBuilder()
                                                    .setSetup(setup())
                                                    .build()
                                            : shared)));
        }
        awaited.addAll(everybody());
    }

    /** The new cut is in place. */
    void endHandOver() {
        leavers = List.of();
    }

    private RunSetup setup() {
        RunSetup.Builder setup = RunSetup.newBuilder().setWorld(world.spec()).setFrames(settings.frames());
        RunSettings.Cluster cluster = settings.cluster();
        return (cluster == null ? setup : setup.setKafka(cluster.kafka()).setTopicPrefix(cluster.topicPrefix()))
                .build();
    }

    /** Each node that holds agents or is about to. */
    List<String> everybody() {
        return leavers.isEmpty()
                ? nodes
                : Stream.concat(nodes.stream(), leavers.stream()).toList();
    }

    private RegionLayout layoutOf(RegionAssignment next) {
        RegionLayout.Builder boxes = RegionLayout.newBuilder().setHaloMetres(world.halo());
        for (QuadtreeLeaf leaf : next.partition().leaves()) {
            boxes.addRegions(RegionBox.newBuilder()
                    .setX0(leaf.left())
                    .setY0(leaf.bottom())
                    .setX1(leaf.left() + leaf.size())
                    .setY1(leaf.bottom() + leaf.size())
                    .setNode(next.owners().get(boxes.getRegionsCount())));
        }
        return boxes.build();
    }

    void tell(ClusterMessage.Builder message) {
        ClusterMessage stamped = stamp(message);
        everybody().forEach(node -> sender.send(node, stamped));
    }

    /** Tells every node, and awaits each. */
    void ask(ClusterMessage.Builder message) {
        tell(message);
        awaited.addAll(everybody());
    }

    /** Returns whether this node's answer was due. */
    boolean heardFrom(String node) {
        return awaited.remove(node);
    }

    List<String> awaited() {
        return everybody().stream().filter(awaited::contains).toList();
    }

    boolean allHaveAnswered() {
        return awaited.isEmpty();
    }

    /** From now on no node holds agents that count. */
    void disband() {
        nodes = List.of();
        leavers = List.of();
        awaited.clear();
    }

    /** Lets go of the nodes that hold the world and are not needed. */
    void release(Predicate<String> needed) {
        for (String node : new ArrayList<>(briefed)) {
            if (!needed.test(node)) {
                briefed.remove(node);
                sender.send(node, stamp(ClusterMessage.newBuilder().setDismiss(Dismiss.getDefaultInstance())));
            }
        }
    }

    List<String> nodes() {
        return nodes;
    }

    Optional<RegionId> regionAt(long leaf) {
        int index =
                plan == null || nodes.isEmpty() ? -1 : plan.partition().codes().indexOf(leaf);
        return index < 0
                ? Optional.empty()
                : Optional.of(
                        new RegionId(Objects.requireNonNull(plan).owners().get(index), settings.runId(), term, leaf));
    }

    /** The latest plan, also after it has been disbanded. */
    @Nullable
    RegionAssignment plan() {
        return plan;
    }

    RegionLayout layout() {
        return layout;
    }

    private ClusterMessage stamp(ClusterMessage.Builder message) {
        return message.setRun(settings.runId()).setTerm(term).build();
    }
}
