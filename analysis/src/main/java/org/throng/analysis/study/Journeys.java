package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.throng.analysis.measures.Period;
import org.throng.proto.Event;
import org.throng.proto.PopulationSpec;
import org.throng.proto.StepSpec;
import org.throng.proto.WorldSpec;

/** Who set out and left when, from the log's events, from the run's start on. */
public final class Journeys {
    /** A journey that has ended. Its exit is an area's index, or -1 at the end of a measured track */
    public record Trip(int population, int exit, double startSeconds, double endSeconds) {}

    private final WorldSpec world;
    private final int[] startTicks;
    private final int[] populations;
    private final List<Trip> trips = new ArrayList<>();
    private final Set<Integer> everStuck = new HashSet<>();

    Journeys(WorldSpec world) {
        this.world = world;
        startTicks = new int[headCount(world) + 1];
        populations = new int[startTicks.length];
        for (int population = 0, id = 1; id < populations.length; population++) {
            for (int member = 0; member < world.getPopulations(population).getCount(); member++) {
                populations[id++] = population;
            }
        }
    }

    /** Of people. Their ids come before those of any flock. */
    public static int headCount(WorldSpec world) {
        return world.getPopulationsList().stream()
                .filter(population -> !population.hasSteered())
                .mapToInt(PopulationSpec::getCount)
                .sum();
    }

    void accept(Event event) {
        int id = event.getAgent();
        switch (event.getKind()) {
            case RELEASED -> startTicks[id] = event.getTick();
            case ARRIVED ->
                trips.add(new Trip(
                        populations[id],
                        event.getArea(),
                        startTicks[id] * world.getTickSeconds(),
                        event.getTick() * world.getTickSeconds()));
            case STUCK -> everStuck.add(id);
            default -> {}
        }
    }

    /** Those that end in the period, in that order. */
    public List<Trip> trips(Period period) {
        return trips.stream().filter(trip -> period.contains(trip.endSeconds())).toList();
    }

    /** How many are meant to leave: everybody but the populations whose journeys have no exit. */
    public int leavers() {
        return world.getPopulationsList().stream()
                .filter(population -> !population.hasSteered())
                .filter(population -> population.getJourneyCount() == 0
                        || population.getJourneyList().stream().anyMatch(step -> step.getKind() == StepSpec.Kind.EXIT))
                .mapToInt(PopulationSpec::getCount)
                .sum();
    }

    public int left() {
        return trips.size();
    }

    /** NaN if so many have not left. */
    public double secondsUntil(int percent) {
        int needed = (int) (((long) leavers() * percent + 99) / 100);
        return needed == 0 || needed > trips.size()
                ? Double.NaN
                : trips.get(needed - 1).endSeconds();
    }

    public int everStuck() {
        return everStuck.size();
    }
}
