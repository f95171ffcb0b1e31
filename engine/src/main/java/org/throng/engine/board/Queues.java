package org.throng.engine.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.throng.engine.crowd.Activity;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.walls.Doorway;
import org.throng.engine.world.walls.Doorways;
import org.throng.engine.world.Clock;
import org.throng.proto.Board;
import org.throng.proto.Queue;
import org.throng.proto.StepSpec;
import org.throng.proto.WorldSpec;

/** Counts the people who queue for each doorway, or head for an area that is one of a choice, in bands of distance. */
public final class Queues {
    private static final float CROWDED_SECONDS = 4;
    private static final int BANDS = 40;
    private static final float BAND_METRES = 2;
    private static final int DECISIONS_BETWEEN_COUNTS = 10;

    private Queues() {}

    public static boolean areCountedAt(Clock clock, int tick) {
        return tick % (DECISIONS_BETWEEN_COUNTS * clock.ticksPerDecision()) == 0;
    }

    /** The target that stands for a doorway; an area is its own. */
    public static int ofDoorway(int doorway) {
        return -1 - doorway;
    }

    /** Which areas somebody may choose among others. */
    public static BitSet choices(WorldSpec spec) {
        BitSet choices = new BitSet();
        spec.getPopulationsList().stream()
                .flatMap(population -> population.getJourneyList().stream())
                .filter(step -> step.getAreasCount() > 1 && step.getKind() != StepSpec.Kind.ROAM)
                .forEach(step -> step.getAreasList().forEach(choices::set));
        return choices;
    }

    /** One region's share of the counts. */
    public static List<Queue> count(Agents agents, BitSet choices, Doorways doorways) {
        SortedMap<Integer, int[]> counts = new TreeMap<>();
        for (int agent = 0; agent < agents.size(); agent++) {
            boolean onTheWay = agents.activity[agent] != Activity.WAITING && agents.activity[agent] != Activity.SETTLED;
            if (agents.isPresent(agent)
                    && onTheWay
                    && agents.goal[agent] != Agents.NONE
                    && choices.get(agents.goal[agent])) {
                counts.computeIfAbsent(agents.goal[agent], area -> new int[BANDS])[band(agents.remaining[agent])]++;
            }
            if (agents.isPresent(agent) && agents.doorway[agent] != Agents.NONE) {
                Doorway doorway = doorways.get(agents.doorway[agent]);
                float away = doorway.distanceFrom(agents.x[agent], agents.y[agent]);
                counts.computeIfAbsent(ofDoorway(agents.doorway[agent]), target -> new int[BANDS])[band(away)]++;
            }
        }
        return pack(counts);
    }

    static List<Queue> merge(List<Queue> shares) {
        SortedMap<Integer, int[]> counts = new TreeMap<>();
        for (Queue share : shares) {
            int[] bands = counts.computeIfAbsent(share.getTarget(), target -> new int[BANDS]);
            Arrays.setAll(bands, band -> bands[band] + (band < share.getCountsCount() ? share.getCounts(band) : 0));
        }
        return pack(counts);
    }

    /** The doorways whose queues take some seconds to pass. */
    public static List<Doorway> crowdedDoorways(Board board, Doorways doorways) {
        List<Doorway> crowded = new ArrayList<>();
        for (Queue queue : board.getQueuesList()) {
            // Turning a doorway into a target is its own inverse.
            Doorway doorway = queue.getTarget() < 0 ? doorways.get(ofDoorway(queue.getTarget())) : null;
            if (doorway != null
                    && ahead(board, queue.getTarget(), 2 * BAND_METRES) > CROWDED_SECONDS * doorway.capacity()) {
                crowded.add(doorway);
            }
        }
        return crowded;
    }

    /** How many head for the target and are nearer to it than the distance. */
    public static float ahead(Board board, int target, float distance) {
        Queue key = Queue.newBuilder().setTarget(target).build();
        int found = Collections.binarySearch(board.getQueuesList(), key, Comparator.comparingInt(Queue::getTarget));
        Queue queue = found < 0 ? key : board.getQueues(found);
        float ahead = 0;
        for (int band = 0; band < queue.getCountsCount() && band <= band(distance); band++) {
            ahead += queue.getCounts(band) * Math.min(1, distance / BAND_METRES - band);
        }
        return ahead;
    }

    private static int band(float distance) {
        return Math.min(BANDS - 1, (int) (distance / BAND_METRES));
    }

    private static List<Queue> pack(SortedMap<Integer, int[]> counts) {
        List<Queue> queues = new ArrayList<>();
        counts.forEach((target, bands) -> {
            Queue.Builder queue = Queue.newBuilder().setTarget(target);
            int used = BANDS;
            while (bands[used - 1] == 0) {
                used--;
            }
            Arrays.stream(bands, 0, used).forEach(queue::addCounts);
            queues.add(queue.build());
        });
        return queues;
    }
}
