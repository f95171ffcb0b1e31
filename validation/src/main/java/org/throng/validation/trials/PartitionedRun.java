package org.throng.validation.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.throng.engine.board.BoardMerge;
import org.throng.engine.region.BorderPacking;
import org.throng.engine.region.Region;
import org.throng.engine.region.partition.ExpectedLoad;
import org.throng.engine.region.partition.Partition;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.Border;
import org.throng.scenario.Scenario;

/** Runs a scenario in many regions on the calling thread. They hear of each other only by borders and the board. */
public final class PartitionedRun {
    private PartitionedRun() {}

    /** The last board of a run in at least so many regions. */
    public static Board finish(Scenario scenario, int leaves) {
        World world = scenario.world();
        Partition partition = Partition.cut(world, ExpectedLoad.of(world, scenario.start()), leaves);
        List<Region> regions = partition.leaves().stream()
                .map(leaf -> new Region(world, partition, leaf))
                .toList();
        List<Map<Long, Border>> sent = List.of(
                BorderPacking.deal(world, partition.leaves(), scenario.start().getAgentsList()));
        Board board = scenario.start().getBoard();
        while (!board.getFinished()) {
            List<Region.Outcome> outcomes = new ArrayList<>();
            for (int k = 0; k < regions.size(); k++) {
                long code = partition.leaves().get(k).code();
                outcomes.add(regions.get(k)
                        .step(
                                board,
                                sent.stream()
                                        .map(borders -> borders.get(code))
                                        .filter(Objects::nonNull)
                                        .toList()));
            }
            sent = outcomes.stream().map(Region.Outcome::borders).toList();
            board = BoardMerge.next(
                    world, board, outcomes.stream().map(Region.Outcome::report).toList());
        }
        return board;
    }
}
