package org.throng.node.host;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.throng.engine.region.partition.CrowdHistograms;
import org.throng.engine.region.partition.QuadtreeLeaf;
import org.throng.engine.world.World;
import org.throng.node.region.LogPartStore;
import org.throng.node.region.RegionExecutor;
import org.throng.node.region.RegionId;
import org.throng.node.region.RegionMachine;
import org.throng.node.region.RegionReplyToHost;
import org.throng.proto.AgentBlock;
import org.throng.proto.Assign;
import org.throng.proto.ClusterMessage;
import org.throng.proto.CrowdSummary;
import org.throng.proto.Delivery;
import org.throng.proto.Load;
import org.throng.proto.Ready;
import org.throng.proto.RunSetup;
import org.throng.proto.Snapshot;

/**
 * One run on one node. It fetches the node's agents at the start of an epoch, and at each new cut takes them from the
 * old regions to the new ones, here and on other nodes. Between cuts a {@link RegionCommandRounds} does the work.
 */
final class NodeAgentLoadAndHandover {
    private record Loaded(World world, List<AgentBlock> agents, CrowdSummary crowd) {}

    private record Dealt(World world, List<Delivery> deliveries) {}

    private final String node;
    private final RunSetup setup;
    private final RegionExecutor regions;
    private final NodeEnvironment environment;
    private final UnreportedLogParts unreported = new UnreportedLogParts();

    private AssignmentTerm term;
    private @Nullable World world;
    private @Nullable LogPartStore parts;

    /** The agents of a new epoch, until they are dealt. */
    private Deque<AgentBlock> loaded = new ArrayDeque<>();

    private @Nullable Repartitioning cut;
    private @Nullable RegionCommandRounds rounds;

    /** Counts the times that everything was dropped, so that a job in the background knows that it is late. */
    private int drops;

    NodeAgentLoadAndHandover(
            String node, AssignmentTerm term, RunSetup setup, RegionExecutor regions, NodeEnvironment environment) {
        this.node = node;
        this.term = term;
        this.setup = setup;
        this.regions = regions;
        this.environment = environment;
    }

    AssignmentTerm term() {
        return term;
    }

    void begin(AssignmentTerm next, ClusterMessage message) {
        if (message.hasLoad() || !next.isOfEpoch(term)) {
            drop();
        }
        term = next;
        guarded(() -> {
            LogPartStore log = parts != null ? parts : environment.parts(term.run(), setup);
            parts = log;
            if (message.hasLoad()) {
                load(message.getLoad(), log);
            } else {
                deal(message.getAssign());
            }
        });
    }

    private void load(Load load, LogPartStore log) {
        World known = world;
        inBackground(
                () -> {
                    World built = known != null ? known : environment.world(setup.getWorld());
                    CrowdSummary.Builder crowd = CrowdSummary.newBuilder();
                    List<AgentBlock> agents;
                    if (load.getPlaces()) {
                        Snapshot start = environment.place(built);
                        crowd.setBoard(start.getBoard());
                        agents = start.getAgentsList();
                    } else {
                        agents = log.read(load.getTick(), load.getPartsList());
                    }
                    return new Loaded(
                            built,
                            agents,
                            crowd.setHistogram(CrowdHistograms.of(built, agents))
                                    .build());
                },
                result -> {
                    world = result.world();
                    loaded = new ArrayDeque<>(result.agents());
                    term.report(ClusterMessage.newBuilder().setSurveyed(result.crowd()));
                });
    }

    private void deal(Assign assign) {
        if (rounds != null) {
            World known = Objects.requireNonNull(world);
            rounds.deal(assign.getLeavesList(), deliveries -> onDealt(assign, new Dealt(known, deliveries)));
            return;
        }
        World known = world;
        Deque<AgentBlock> agents = loaded;
        loaded = new ArrayDeque<>();
        inBackground(
                () -> {
                    World built = known != null ? known : environment.world(setup.getWorld());
                    NodePartition nodePartition = new NodePartition(node, built, assign);
                    List<QuadtreeLeaf> wanted =
                            assign.getHoldersCount() == 0 ? nodePartition.leaves : nodePartition.partition.leaves();
                    return new Dealt(built, RegionMachine.deal(built, wanted, agents));
                },
                dealt -> onDealt(assign, dealt));
    }

    private void onDealt(Assign assign, Dealt dealt) {
        closeRounds();
        world = dealt.world();
        cut = new Repartitioning(
                node, term, assign, new NodePartition(node, dealt.world(), assign), dealt.deliveries());
        term.report(ClusterMessage.newBuilder().setReady(Ready.getDefaultInstance()));
    }

    void receive(ClusterMessage message) {
        guarded(() -> {
            if (cut != null) {
                cut.receive(message);
                if (cut.isComplete()) {
                    open(cut);
                }
            } else if (rounds != null) {
                rounds.receive(message);
            }
        });
    }

    private void open(Repartitioning complete) {
        cut = null;
        if (complete.nodePartition.leaves.isEmpty()) {
            term.report(ClusterMessage.newBuilder().setReady(Ready.getDefaultInstance()));
            return;
        }
        RegionMachine.Setting setting = new RegionMachine.Setting(
                complete.nodePartition.world,
                complete.nodePartition.partition,
                Objects.requireNonNull(parts),
                setup.getFrames(),
                environment::cpuNanos);
        rounds = new RegionCommandRounds(term, complete.nodePartition, setting, regions, environment, unreported);
        rounds.open(complete.assign, complete.arrivals);
    }

    void receive(RegionId region, RegionReplyToHost reply) {
        RegionCommandRounds current = rounds;
        if (current == null || !current.has(region)) {
            return;
        }
        if (reply instanceof RegionReplyToHost.Broken broken) {
            fail(broken.cause());
        } else {
            guarded(() -> current.receive(region.leaf(), reply));
        }
    }

    void poll() {
        unreported.sendStored();
    }

    private <T> void inBackground(Supplier<T> job, Consumer<T> then) {
        int dropsBefore = drops;
        environment.inBackground(() -> {
            Runnable outcome;
            try {
                T result = job.get();
                outcome = () -> then.accept(result);
            } catch (RuntimeException | Error e) {
                outcome = () -> fail(e);
            }
            Runnable chosen = outcome;
            return () -> {
                if (drops == dropsBefore) {
                    guarded(chosen);
                }
            };
        });
    }

    /** What goes wrong in one run must not take the node from the others. */
    private void guarded(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(e);
        }
    }

    private void fail(Throwable cause) {
        drop();
        term.fail(cause);
    }

    /** Lets go of the agents and the log. */
    void drop() {
        drops++;
        closeRounds();
        cut = null;
        loaded = new ArrayDeque<>();
        unreported.clear();
        if (parts != null) {
            parts.close();
            parts = null;
        }
    }

    private void closeRounds() {
        if (rounds != null) {
            rounds.close();
            rounds = null;
        }
    }
}
