package org.throng.node.region;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.throng.engine.region.Region;
import org.throng.proto.AgentBlock;
import org.throng.proto.RegionDone;

/** One region as a state machine: an order in, a reply out. For one thread at a time. */
public final class RegionMachine {
    private record Opened(RegionOrder.Open setting, Region region) {}

    private @Nullable Opened opened;

    /** A failure is returned as {@link RegionReply.Broken}, so that the barrier hears of it. */
    public RegionReply obey(RegionOrder order) {
        try {
            if (order instanceof RegionOrder.Open open) {
                opened = new Opened(open, new Region(open.world(), open.partition(), open.leaf()));
                return new RegionReply.Opened();
            }
            if (opened == null) {
                throw new IllegalStateException("a region was restarted and has lost its agents");
            }
            if (order instanceof RegionOrder.Step step) {
                return step(opened.setting(), opened.region(), step);
            }
            AgentBlock agents = opened.region().save();
            if (order instanceof RegionOrder.Checkpoint checkpoint) {
                return new RegionReply.Written(
                        agents.getCount() == 0
                                ? List.of()
                                : List.of(opened.setting().parts().checkpoint(checkpoint.tick(), agents)));
            }
            return new RegionReply.Saved(agents);
        } catch (RuntimeException e) {
            return new RegionReply.Broken(e);
        }
    }

    private static RegionReply step(RegionOrder.Open setting, Region region, RegionOrder.Step step) {
        long startNanos = setting.cpuNanos().getAsLong();
        Region.Outcome outcome = region.step(step.board(), step.arrivals());
        long steppedNanos = setting.cpuNanos().getAsLong();
        RegionDone.Builder done = RegionDone.newBuilder()
                .setLeaf(setting.leaf().code())
                .setReport(outcome.report())
                .setComputeNanos(steppedNanos - startNanos);
        int tick = step.board().getTick() + 1;
        List<CompletableFuture<Long>> parts = List.of();
        if (setting.frames()
                && setting.world().clock().takesFrameAt(tick)
                && outcome.report().getPresent() > 0) {
            parts = List.of(setting.parts().frame(tick, region.poses()));
            done.setPublishNanos(setting.cpuNanos().getAsLong() - steppedNanos);
        }
        return new RegionReply.Stepped(done.build(), outcome.borders(), parts);
    }
}
