package org.throng.node.region;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.region.BorderPacking;
import org.throng.engine.region.FrameAgents;
import org.throng.engine.region.Region;
import org.throng.engine.region.partition.Partition;
import org.throng.engine.region.partition.QuadtreeLeaf;
import org.throng.engine.world.World;
import org.throng.proto.AgentBlock;
import org.throng.proto.Border;
import org.throng.proto.Delivery;
import org.throng.proto.OpenRegion;
import org.throng.proto.PartRef;
import org.throng.proto.RegionCommand;
import org.throng.proto.RegionDone;
import org.throng.proto.RegionState;
import org.throng.proto.StepRegion;

/** One region as a state machine: a command in, a reply out. For one thread at a time. */
public final class RegionMachine {
    /** So that a checkpoint's part is one message in Kafka, and whoever checks it needs little memory. */
    private static final int PART_BYTES = 400_000;

    /**
     * What a node's regions share in one term.
     *
     * @param frames whether to write frames
     * @param cpuNanos the processor time of the calling thread
     */
    public record Setting(
            World world, Partition partition, LogPartStore parts, boolean frames, LongSupplier cpuNanos) {}

    private final Setting setting;
    private final World world;
    private final QuadtreeLeaf leaf;

    /** Until the first step, the agents are in the borders with which it was opened. */
    private @Nullable Region region;

    private List<Border> opening = List.of();
    private int tick;
    private int people;
    private int stuck;

    public RegionMachine(Setting setting, QuadtreeLeaf leaf) {
        this.setting = setting;
        this.leaf = leaf;
        world = setting.world();
    }

    /** A failure is returned as {@link RegionReplyToHost.Broken}, so that the barrier hears of it. */
    public RegionReplyToHost obey(RegionCommand command) {
        try {
            return switch (command.getKindCase()) {
                case OPEN -> open(command.getOpen());
                case STEP -> step(command.getStep());
                case CHECKPOINT ->
                    new RegionReplyToHost.Written(blocks().stream()
                            .map(block -> setting.parts().checkpoint(tick, block))
                            .toList());
                case SURVEY -> new RegionReplyToHost.Counted(CrowdSummaries.of(world, poses()));
                case DEAL -> deal(Partition.of(world, command.getDeal().getLeavesList()));
                default -> throw new IllegalArgumentException("a region cannot obey " + command.getKindCase());
            };
        } catch (RuntimeException | Error e) {
            // If memory has run out, this frees enough to say so.
            region = null;
            opening = List.of();
            return new RegionReplyToHost.Broken(e);
        }
    }

    public RegionState describe() {
        return RegionState.newBuilder()
                .setOpen(true)
                .setTick(tick)
                .setPeople(people)
                .setStuck(stuck)
                .build();
    }

    private RegionReplyToHost open(OpenRegion open) {
        tick = open.getTick();
        opening = open.getAgentsList();
        people = blocks().stream().mapToInt(AgentBlock::getCount).sum();
        return new RegionReplyToHost.Written(
                open.getWritesFrame() && people > 0 ? List.of(setting.parts().frame(tick, poses())) : List.of());
    }

    private RegionReplyToHost step(StepRegion step) {
        long startNanos = setting.cpuNanos().getAsLong();
        Region stepped = region != null ? region : new Region(world, setting.partition(), leaf);
        Region.Outcome outcome = stepped.step(step.getBoard(), region != null ? step.getArrivalsList() : opening);
        region = stepped;
        opening = List.of();
        tick = step.getBoard().getTick() + 1;
        people = outcome.report().getPresent();
        stuck = outcome.report().getStuck();
        long steppedNanos = setting.cpuNanos().getAsLong();
        RegionDone.Builder done = RegionDone.newBuilder()
                .setLeaf(leaf.code())
                .setReport(outcome.report())
                .setComputeNanos(steppedNanos - startNanos);
        List<CompletableFuture<PartRef>> parts = List.of();
        if (setting.frames() && world.clock().takesFrameAt(tick) && people > 0) {
            parts = List.of(setting.parts().frame(tick, stepped.poses()));
            done.setPublishNanos(setting.cpuNanos().getAsLong() - steppedNanos);
        }
        return new RegionReplyToHost.Stepped(done.build(), outcome.borders(), parts);
    }

    private RegionReplyToHost deal(Partition next) {
        Deque<AgentBlock> blocks = new ArrayDeque<>(blocks());
        region = null;
        opening = List.of();
        return new RegionReplyToHost.Dealt(deal(world, next.leaves(), blocks));
    }

    /** Empties the queue as it goes, so that the crowd is never in memory twice. */
    public static List<Delivery> deal(World world, List<QuadtreeLeaf> leaves, Deque<AgentBlock> blocks) {
        List<Delivery> deliveries = new ArrayList<>();
        while (!blocks.isEmpty()) {
            BorderPacking.deal(world, leaves, List.of(blocks.removeFirst())).forEach((code, border) -> {
                if (border.hasMigrants() || border.hasGhosts()) {
                    deliveries.add(Delivery.newBuilder()
                            .setLeaf(code)
                            .setBorder(border)
                            .build());
                }
            });
        }
        return deliveries;
    }

    private List<AgentBlock> blocks() {
        return region != null
                ? region.save(Math.max(1, PART_BYTES / AgentBlockCodec.bytesPerAgent(world.columns())))
                : opening.stream()
                        .filter(Border::hasMigrants)
                        .map(Border::getMigrants)
                        .toList();
    }

    private FrameAgents poses() {
        return region != null ? region.poses() : FrameAgents.of(world, blocks());
    }
}
