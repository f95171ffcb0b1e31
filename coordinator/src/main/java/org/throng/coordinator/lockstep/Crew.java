package org.throng.coordinator.lockstep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.balance.Plan;
import org.throng.coordinator.balance.Worker;
import org.throng.engine.region.Borders;
import org.throng.engine.region.partition.Leaf;
import org.throng.engine.world.World;
import org.throng.node.post.Post;
import org.throng.proto.Assign;
import org.throng.proto.Border;
import org.throng.proto.Delivery;
import org.throng.proto.Dismiss;
import org.throng.proto.Letter;
import org.throng.proto.RegionBox;
import org.throng.proto.RegionLayout;
import org.throng.proto.Snapshot;

/** The nodes of a run, as the coordinator addresses them: the term, the plan, and whose answer is still due. */
final class Crew {
    private final RunSettings settings;
    private final World world;
    private final Post post;
    /** Those who hold the world. */
    private final Set<String> briefed = new LinkedHashSet<>();

    private final Set<String> awaited = new HashSet<>();
    private List<String> nodes = List.of();
    private @Nullable Plan plan;
    private RegionLayout layout = RegionLayout.getDefaultInstance();
    private long term;

    Crew(RunSettings settings, World world, Post post) {
        this.settings = settings;
        this.world = world;
        this.post = post;
    }

    void beginEpoch(int epoch) {
        term = (long) epoch << Integer.SIZE;
    }

    boolean isOfTerm(Letter letter) {
        return letter.getTerm() == term;
    }

    boolean isOfEpoch(Letter letter) {
        return letter.getTerm() >> Integer.SIZE == term >> Integer.SIZE;
    }

    /** Begins a term in which the plan's workers run the snapshot's agents, and awaits each. */
    void assign(Plan next, Snapshot snapshot) {
        term++;
        plan = next;
        nodes = next.workers().stream().map(Worker::name).toList();
        layout = layoutOf(next);
        List<Long> codes = next.partition().codes();
        Map<Long, Border> dealt = Borders.deal(world, next.partition().leaves(), snapshot.getAgentsList());
        for (String node : nodes) {
            Assign.Builder assign = Assign.newBuilder()
                    .setKafka(settings.kafka())
                    .setFrames(settings.frames())
                    .setTick(snapshot.getBoard().getTick())
                    .addAllLeaves(codes)
                    .addAllOwners(next.owners());
            if (briefed.add(node)) {
                assign.setWorld(world.spec());
            }
            for (int k = 0; k < codes.size(); k++) {
                if (next.owners().get(k).equals(node)) {
                    assign.addDeliveries(Delivery.newBuilder()
                            .setLeaf(codes.get(k))
                            .setBorder(Objects.requireNonNull(dealt.get(codes.get(k)))));
                }
            }
            post.send(node, stamp(Letter.newBuilder().setAssign(assign)));
        }
        awaited.addAll(nodes);
    }

    private RegionLayout layoutOf(Plan next) {
        RegionLayout.Builder boxes = RegionLayout.newBuilder().setHaloMetres(world.halo());
        for (Leaf leaf : next.partition().leaves()) {
            boxes.addRegions(RegionBox.newBuilder()
                    .setX0(leaf.left())
                    .setY0(leaf.bottom())
                    .setX1(leaf.left() + leaf.size())
                    .setY1(leaf.bottom() + leaf.size())
                    .setNode(next.owners().get(boxes.getRegionsCount())));
        }
        return boxes.build();
    }

    void tell(Letter.Builder letter) {
        Letter stamped = stamp(letter);
        nodes.forEach(node -> post.send(node, stamped));
    }

    /** Tells every node, and awaits each. */
    void ask(Letter.Builder letter) {
        tell(letter);
        awaited.addAll(nodes);
    }

    /** Returns whether this node's answer was due. */
    boolean heardFrom(String node) {
        return awaited.remove(node);
    }

    List<String> awaited() {
        return nodes.stream().filter(awaited::contains).toList();
    }

    boolean allHaveAnswered() {
        return awaited.isEmpty();
    }

    /** From now on no node holds agents that count. */
    void disband() {
        nodes = List.of();
        awaited.clear();
    }

    /** Lets go of the nodes that hold the world and are not needed. */
    void release(Predicate<String> needed) {
        for (String node : new ArrayList<>(briefed)) {
            if (!needed.test(node)) {
                briefed.remove(node);
                post.send(node, stamp(Letter.newBuilder().setDismiss(Dismiss.getDefaultInstance())));
            }
        }
    }

    List<String> nodes() {
        return nodes;
    }

    /** The latest plan, also after it has been disbanded. */
    @Nullable
    Plan plan() {
        return plan;
    }

    RegionLayout layout() {
        return layout;
    }

    private Letter stamp(Letter.Builder letter) {
        return letter.setRun(settings.runId()).setTerm(term).build();
    }
}
