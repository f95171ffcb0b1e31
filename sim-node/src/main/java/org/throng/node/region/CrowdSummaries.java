package org.throng.node.region;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.engine.region.FrameAgents;
import org.throng.engine.region.partition.CrowdHistograms;
import org.throng.engine.world.World;
import org.throng.proto.Activity;
import org.throng.proto.CrowdSummary;
import org.throng.proto.Histogram;
import org.throng.proto.StuckAgent;

/** Sums agents up for the coordinator, which never holds them. */
public final class CrowdSummaries {
    public static final int MOST_STUCK_LISTED = 1000;

    private CrowdSummaries() {}

    public static CrowdSummary of(World world, FrameAgents poses) {
        Stream<StuckAgent> stuck = IntStream.range(0, poses.count())
                .filter(k -> poses.activity()[k] == Activity.STUCK.number())
                .mapToObj(k -> StuckAgent.newBuilder()
                        .setId(poses.id()[k])
                        .setPopulation(poses.population()[k])
                        .setLevel(poses.level()[k])
                        .setX(poses.x()[k])
                        .setY(poses.y()[k])
                        .setGoal(poses.goal()[k])
                        .build());
        return CrowdSummary.newBuilder()
                .addAllStuck(first(stuck))
                .setHistogram(
                        CrowdHistograms.of(world, poses.x().clone(), poses.y().clone()))
                .build();
    }

    /** Of crowds that have nobody in common. */
    public static CrowdSummary join(List<CrowdSummary> crowds) {
        Histogram.Builder bins = Histogram.newBuilder();
        crowds.forEach(crowd -> bins.mergeFrom(crowd.getHistogram()));
        return CrowdSummary.newBuilder()
                .setHistogram(bins)
                .addAllStuck(first(crowds.stream().flatMap(crowd -> crowd.getStuckList().stream())))
                .build();
    }

    private static List<StuckAgent> first(Stream<StuckAgent> stuck) {
        return stuck.sorted(Comparator.comparingInt(StuckAgent::getId))
                .limit(MOST_STUCK_LISTED)
                .toList();
    }
}
