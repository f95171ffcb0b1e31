package org.throng.engine.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.throng.engine.crowd.Activity;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.Clock;
import org.throng.proto.Board;
import org.throng.proto.Queue;
import org.throng.proto.WorldSpec;

/** Counts the people who head for each area that is one of a choice, in bands of the distance that they have left. */
public final class Queues {
    private static final int BANDS = 40;
    private static final float BAND_METRES = 2;
    private static final int DECISIONS_BETWEEN_COUNTS = 10;

    private Queues() {}

    public static boolean areCountedAt(Clock clock, int tick) {
        return tick % (DECISIONS_BETWEEN_COUNTS * clock.ticksPerDecision()) == 0;
    }

    /** Which areas somebody may choose among others. */
    public static BitSet choices(WorldSpec spec) {
        BitSet choices = new BitSet();
        spec.getPopulationsList().stream()
                .flatMap(population -> population.getJourneyList().stream())
                .filter(step -> step.getAreasCount() > 1)
                .forEach(step -> step.getAreasList().forEach(choices::set));
        return choices;
    }

    /** One region's share of the counts. */
    public static List<Queue> count(Agents agents, BitSet choices) {
        SortedMap<Integer, int[]> counts = new TreeMap<>();
        for (int agent = 0; agent < agents.size() && !choices.isEmpty(); agent++) {
            boolean onTheWay = agents.activity[agent] != Activity.WAITING && agents.activity[agent] != Activity.SETTLED;
            if (agents.isPresent(agent) && onTheWay && choices.get(agents.goal[agent])) {
                counts.computeIfAbsent(agents.goal[agent], area -> new int[BANDS])[band(agents.remaining[agent])]++;
            }
        }
        return pack(counts);
    }

    static List<Queue> merge(List<Queue> shares) {
        SortedMap<Integer, int[]> counts = new TreeMap<>();
        for (Queue share : shares) {
            int[] bands = counts.computeIfAbsent(share.getArea(), area -> new int[BANDS]);
            Arrays.setAll(bands, band -> bands[band] + share.getCounts(band));
        }
        return pack(counts);
    }

    /** How many head for the area and are nearer to it than the distance. */
    public static float ahead(Board board, int area, float distance) {
        float ahead = 0;
        for (Queue queue : board.getQueuesList()) {
            for (int band = 0; queue.getArea() == area && band <= band(distance); band++) {
                ahead += queue.getCounts(band) * Math.min(1, distance / BAND_METRES - band);
            }
        }
        return ahead;
    }

    private static int band(float distance) {
        return Math.min(BANDS - 1, (int) (distance / BAND_METRES));
    }

    private static List<Queue> pack(SortedMap<Integer, int[]> counts) {
        List<Queue> queues = new ArrayList<>();
        counts.forEach((area, bands) -> {
            Queue.Builder queue = Queue.newBuilder().setArea(area);
            Arrays.stream(bands).forEach(queue::addCounts);
            queues.add(queue.build());
        });
        return queues;
    }
}
