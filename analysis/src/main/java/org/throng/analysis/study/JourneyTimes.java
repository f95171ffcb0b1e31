package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.throng.analysis.measures.TimePeriod;
import org.throng.proto.Activity;
import org.throng.proto.Board;
import org.throng.proto.Evacuation;
import org.throng.proto.Event;
import org.throng.proto.PopulationSpec;
import org.throng.proto.StepSpec;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/** Who set out and left when, from the log's events, from the run's start on. */
public final class JourneyTimes {
    /** A journey that has ended. Its exit is an area's index, or -1 at the end of a measured track */
    public record Trip(int id, int population, int exit, double startSeconds, double endSeconds) {}

    /** Those who leave last, the time from which their way out counts, and how long that takes them on average. */
    record Last(Set<Integer> ids, double fromSeconds, double meanSeconds) {}

    private static final double LAST_SHARE = 0.05;

    private final WorldSpec world;
    private final int[] startTicks;
    private final int[] populations;
    private final List<Trip> trips = new ArrayList<>();
    private final Set<Integer> everStuck = new HashSet<>();

    private final SortedMap<Integer, Integer> staying = new TreeMap<>();
    private final Set<Integer> stillUnderWay = new HashSet<>();
    private double alarmSeconds;
    private double endSeconds;
    private int underWay;
    private int toCome;
    private int heldBack;
    private int assisted;

    JourneyTimes(WorldSpec world) {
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
                        id,
                        populations[id],
                        event.getArea(),
                        startTicks[id] * world.getTickSeconds(),
                        event.getTick() * world.getTickSeconds()));
            case STUCK -> everStuck.add(id);
            case ASSISTED -> assisted++;
            default -> {}
        }
    }

    /** Those that end in the period, in that order. */
    public List<Trip> trips(TimePeriod period) {
        return trips.stream().filter(trip -> period.contains(trip.endSeconds())).toList();
    }

    /** Takes stock of those who are on the floor in the last frame. */
    void close(Frame walkers) {
        Board board = walkers.board();
        heldBack = board.getHeldBack();
        endSeconds = walkers.seconds();
        alarmSeconds = board.getEvacuationsList().stream()
                        .mapToInt(Evacuation::getTick)
                        .min()
                        .orElse(0)
                * world.getTickSeconds();
        if (world.getScenarioText().isEmpty()) {
            // Imported tracks all end, though some only with the last frame.
            underWay = headCount(world) - trips.size();
            return;
        }
        toCome = headCount(world) - trips.size() - walkers.count() - heldBack;
        for (int person = 0; person < walkers.count(); person++) {
            boolean stays = walkers.activity(person) == Activity.SETTLED
                    || (board.getEvacuationsCount() == 0
                            && world.getPopulations(walkers.population(person)).getJourneyList().stream()
                                    .noneMatch(step -> step.getKind() == StepSpec.Kind.EXIT));
            if (stays) {
                staying.merge(
                        walkers.activity(person) == Activity.SETTLED ? walkers.goal(person) : -1, 1, Integer::sum);
            } else {
                underWay++;
                stillUnderWay.add(walkers.id(person));
            }
        }
    }

    /** When the first evacuation was ordered; 0 if none was. */
    public double alarmSeconds() {
        return alarmSeconds;
    }

    /** Those who are still under way, and as many of the last to have left as it takes. */
    Last last() {
        Map<Integer, Double> ends = new HashMap<>();
        stillUnderWay.forEach(id -> ends.put(id, endSeconds));
        for (int at = trips.size() - 1; at >= 0 && ends.size() < LAST_SHARE * leavers(); at--) {
            ends.put(trips.get(at).id(), trips.get(at).endSeconds());
        }
        double mean = ends.entrySet().stream()
                .mapToDouble(end ->
                        end.getValue() - Math.max(alarmSeconds, startTicks[end.getKey()] * world.getTickSeconds()))
                .average()
                .orElse(0);
        return new Last(ends.keySet(), alarmSeconds, mean);
    }

    /** How many have come and are meant to leave: not those who stay. */
    public int leavers() {
        return trips.size() + underWay;
    }

    /** How many stay at the end, by the area that they stay in, or under -1. */
    public SortedMap<Integer, Integer> staying() {
        return Collections.unmodifiableSortedMap(staying);
    }

    /** Those who were not yet due at the end, or had found no room. */
    public int toCome() {
        return toCome;
    }

    /** Those whom an evacuation kept from coming. */
    public int heldBack() {
        return heldBack;
    }

    /** Those who were taken out, or to a refuge, by an assistant. */
    public int assisted() {
        return assisted;
    }

    public int left() {
        return trips.size();
    }

    /** Of the first frame without them, as a run ends on one. NaN if so many have not left. */
    public double secondsUntil(int percent) {
        int needed = (int) (((long) leavers() * percent + 99) / 100);
        double frameSeconds = world.getTickSeconds() * world.getTicksPerFrame();
        return needed == 0 || needed > trips.size()
                ? Double.NaN
                : frameSeconds * Math.ceil(trips.get(needed - 1).endSeconds() / frameSeconds - 1e-6);
    }

    public int everStuck() {
        return everStuck.size();
    }
}
