package org.throng.engine.world.rosters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.proto.AreaSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Seat;
import org.throng.proto.StepSpec;
import org.throng.proto.WorldSpec;

/**
 * Gives a seat of their own to everybody who starts in seats or visits them. Companions sit side by side, and empty
 * seats lie at random. Mere points are taken in their order. Immutable.
 */
public final class SeatAllocation {
    public static final int NONE = -1;

    /** So many people with ids from the first on, or one empty seat if that is 0. */
    private record Run(int firstId, int size) {}

    private final WorldSpec world;
    private final int[] areaOfId;
    private final int[] seatOfId;

    /** Those for whom no seat is left get none. */
    public SeatAllocation(WorldSpec world, IntFunction<PartyMembership> rosters, KeyedRandom chance) {
        this.world = world;
        boolean hasSeats = world.getAreasList().stream().anyMatch(area -> area.getSeatsCount() > 0);
        areaOfId = new int[hasSeats ? firstIdOf(world.getPopulationsCount()) : 0];
        seatOfId = new int[areaOfId.length];
        Arrays.fill(areaOfId, NONE);
        SortedMap<Integer, List<Run>> runsOfArea = new TreeMap<>();
        int[] free =
                world.getAreasList().stream().mapToInt(AreaSpec::getSeatsCount).toArray();
        for (boolean starters : List.of(true, false)) {
            for (int index = 0; hasSeats && index < world.getPopulationsCount(); index++) {
                List<Integer> areas = areasOf(world, world.getPopulations(index));
                if (!areas.isEmpty() && startsInSeats(world, world.getPopulations(index)) == starters) {
                    share(index, rosters.apply(index), areas, free, runsOfArea);
                }
            }
        }
        runsOfArea.forEach((area, runs) -> layOut(area, runs, free[area], chance));
    }

    public static boolean startsInSeats(WorldSpec world, PopulationSpec population) {
        return !population.hasSteered()
                && population.getReleasesCount() == 0
                && world.getAreas(population.getFromArea()).getSeatsCount() > 0;
    }

    /** The areas in which the population's seats lie: its source, or else all that it visits. */
    public static List<Integer> areasOf(WorldSpec world, PopulationSpec population) {
        return startsInSeats(world, population)
                ? List.of(population.getFromArea())
                : population.getJourneyList().stream()
                        .filter(step -> step.getKind() == StepSpec.Kind.VISIT)
                        .flatMap(step -> step.getAreasList().stream())
                        .filter(area -> world.getAreas(area).getSeatsCount() > 0)
                        .distinct()
                        .toList();
    }

    private int firstIdOf(int population) {
        return 1
                + world.getPopulationsList().stream()
                        .limit(population)
                        .mapToInt(PopulationSpec::getCount)
                        .sum();
    }

    /** Each company goes to the area that is emptiest, and is split only where none has room for it. */
    private void share(
            int population,
            PartyMembership roster,
            List<Integer> areas,
            int[] free,
            Map<Integer, List<Run>> runsOfArea) {
        int end = firstIdOf(population + 1);
        for (int id = firstIdOf(population); id < end; ) {
            int area = Collections.max(
                    areas,
                    Comparator.comparingDouble(
                            each -> (double) free[each] / world.getAreas(each).getSeatsCount()));
            int size = Math.min(free[area], roster.first(id) + roster.size(id) - id);
            if (size == 0) {
                return;
            }
            runsOfArea.computeIfAbsent(area, none -> new ArrayList<>()).add(new Run(id, size));
            free[area] -= size;
            id += size;
        }
    }

    private void layOut(int area, List<Run> runs, int empty, KeyedRandom chance) {
        if (!isPoint(world.getAreas(area).getSeats(0))) {
            runs.addAll(Collections.nCopies(empty, new Run(0, 1)));
            for (int k = runs.size() - 1; k > 0; k--) {
                Collections.swap(runs, k, (int) (chance.uniform(k, area, RandomDrawPurpose.SEAT) * (k + 1)));
            }
        }
        int seat = 0;
        for (Run run : runs) {
            for (int id = run.firstId(); id < run.firstId() + run.size(); id++) {
                areaOfId[id] = area;
                seatOfId[id] = seat++;
            }
        }
    }

    public static boolean isPoint(Seat seat) {
        return seat.getBackX() == 0 && seat.getBackY() == 0;
    }

    public boolean isEmpty() {
        return areaOfId.length == 0;
    }

    /** The area of the person's seat, or {@link #NONE}. */
    public int areaOf(int id) {
        return isEmpty() ? NONE : areaOfId[id];
    }

    /** For somebody who has one. */
    public Seat seatOf(int id) {
        return world.getAreas(areaOfId[id]).getSeats(seatOfId[id]);
    }

    /** Whether the step leads the person to their seat. */
    public boolean isSoughtBy(int id, StepSpec step) {
        return areaOf(id) != NONE
                && step.getKind() == StepSpec.Kind.VISIT
                && step.getAreasList().contains(areaOf(id));
    }
}
