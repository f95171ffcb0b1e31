package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.throng.proto.Event;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Release;
import org.throng.proto.WorldSpec;

/** What has become of the people in each cell of a demand table, from the run's start on. */
public final class OriginDestinationTrips {
    /** How far somebody has got. */
    public enum Fate {
        ARRIVED,
        /** Still on the floor, after a train has left them on its platform. */
        LEFT_BEHIND,
        ON_THE_FLOOR,
        NOT_YET_DUE
    }

    /** One person. Their delay is the time held up, and the time from missing a train to leaving. */
    public record Trip(
            String origin,
            String destination,
            double binSeconds,
            Fate fate,
            double seconds,
            double delaySeconds,
            int missed) {}

    private static final class Traveller {
        double startSeconds;
        double endSeconds = Double.NaN;
        double firstMissedSeconds = Double.NaN;
        int missed;
        boolean wasLeftBehind;
    }

    private final WorldSpec world;
    private final boolean hasDemand;
    private final Map<Integer, Traveller> byId = new HashMap<>();

    OriginDestinationTrips(WorldSpec world) {
        this.world = world;
        hasDemand = world.getPopulationsList().stream()
                .anyMatch(population -> !population.getOrigin().isEmpty());
    }

    void accept(Event event) {
        if (!hasDemand) {
            return;
        }
        double seconds = event.getTick() * world.getTickSeconds();
        Traveller traveller = byId.computeIfAbsent(event.getAgent(), none -> new Traveller());
        switch (event.getKind()) {
            case RELEASED -> traveller.startSeconds = seconds;
            case ARRIVED -> traveller.endSeconds = seconds;
            case LEFT_BEHIND -> traveller.wasLeftBehind = true;
            case MISSED ->
                traveller.firstMissedSeconds = traveller.missed++ == 0 ? seconds : traveller.firstMissedSeconds;
            default -> {}
        }
    }

    List<Trip> trips(RankedJamsAndDelays delays) {
        List<Trip> trips = new ArrayList<>();
        int firstId = 1;
        for (PopulationSpec population : world.getPopulationsList()) {
            int id = firstId;
            for (Release release :
                    population.getOrigin().isEmpty() ? List.<Release>of() : population.getReleasesList()) {
                for (int k = 0; k < release.getCount(); k++, id++) {
                    trips.add(tripOf(id, population, release, delays));
                }
            }
            firstId += population.getCount();
        }
        return trips;
    }

    private Trip tripOf(int id, PopulationSpec population, Release release, RankedJamsAndDelays delays) {
        Traveller traveller = byId.getOrDefault(id, new Traveller());
        Fate under = traveller.wasLeftBehind
                ? Fate.LEFT_BEHIND
                : byId.containsKey(id) ? Fate.ON_THE_FLOOR : Fate.NOT_YET_DUE;
        double seconds = traveller.endSeconds - traveller.startSeconds;
        double delay = delays.secondsOf(id)
                + (traveller.missed == 0 ? 0 : traveller.endSeconds - traveller.firstMissedSeconds);
        return new Trip(
                population.getOrigin(),
                population.getDestination(),
                release.getBinSeconds(),
                Double.isNaN(seconds) ? under : Fate.ARRIVED,
                seconds,
                Math.min(seconds, delay),
                traveller.missed);
    }
}
