package org.throng.analysis.objects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.throng.analysis.measures.TimePeriod;
import org.throng.proto.Event;
import org.throng.proto.ObjectDisplayOrder;
import org.throng.proto.ObjectSpec;
import org.throng.proto.WorldSpec;

/** Follows the use of interactive objects, given the log's events from the run's start on. */
public final class ObjectUseMeasurement {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private record Visiting(int object, double joinedSeconds, double turnSeconds) {}

    private final WorldSpec world;
    private final TimePeriod period;
    private final Map<Integer, Visiting> byPerson = new HashMap<>();
    private final List<List<ObjectVisit>> ended = new ArrayList<>();
    private final boolean[] taken;
    private final double[] freeSince;
    private final int[] readings;
    private final int[] givenUp;

    /** Its figures are of the period. */
    public ObjectUseMeasurement(WorldSpec world, TimePeriod period) {
        this.world = world;
        this.period = period;
        int objects = world.getFacilities().getObjectsCount();
        IntStream.range(0, objects).forEach(object -> ended.add(new ArrayList<>()));
        taken = new boolean[objects];
        freeSince = new double[objects];
        readings = new int[objects];
        givenUp = new int[objects];
    }

    public void accept(Event event) {
        double seconds = event.getTick() * world.getTickSeconds();
        int counted = period.contains(seconds) ? 1 : 0;
        switch (event.getKind()) {
            case JOINED -> byPerson.put(event.getAgent(), new Visiting(event.getOther(), seconds, NEVER));
            case CALLED -> byPerson.computeIfPresent(event.getAgent(), (id, visit) -> called(visit, event.getOther()));
            case SERVED -> end(event.getAgent(), seconds, ObjectVisit.End.SERVED);
            case TURNED_AWAY -> end(event.getAgent(), seconds, ObjectVisit.End.TURNED_AWAY);
            case READ -> readings[event.getOther()] += counted;
            case GAVE_UP -> {
                givenUp[event.getOther()] += counted;
                end(event.getAgent(), seconds, ObjectVisit.End.TURNED_AWAY);
            }
            case SWITCHED -> {
                end(event.getAgent(), seconds, ObjectVisit.End.SWITCHED);
                byPerson.put(event.getAgent(), new Visiting(event.getOther(), seconds, NEVER));
            }
            default -> {}
        }
    }

    /** The event tells when they noticed their turn. It came as soon as they and the object were both ready. */
    private Visiting called(Visiting visit, int object) {
        taken[object] = true;
        return new Visiting(object, visit.joinedSeconds(), Math.max(visit.joinedSeconds(), freeSince[object]));
    }

    private void end(int person, double seconds, ObjectVisit.End how) {
        Visiting visit = byPerson.remove(person);
        if (visit == null) {
            return;
        }
        ended.get(visit.object())
                .add(new ObjectVisit(person, visit.object(), visit.joinedSeconds(), visit.turnSeconds(), seconds, how));
        if (visit.turnSeconds() != NEVER || !taken[visit.object()]) {
            taken[visit.object()] = false;
            freeSince[visit.object()] = seconds;
        }
    }

    /** Whether the person stands in an object's line or has their turn, as of the last event. */
    public boolean isAtObject(int person) {
        return !byPerson.isEmpty() && byPerson.containsKey(person);
    }

    /** By object, with those that have not ended. */
    public List<List<ObjectVisit>> visits() {
        List<List<ObjectVisit>> visits =
                ended.stream().<List<ObjectVisit>>map(ArrayList::new).toList();
        byPerson.forEach((id, visit) -> visits.get(visit.object())
                .add(new ObjectVisit(
                        id,
                        visit.object(),
                        visit.joinedSeconds(),
                        visit.turnSeconds(),
                        NEVER,
                        ObjectVisit.End.NOT_YET)));
        return visits;
    }

    /** In the scenario's order. An object that stands alone is a row of one. */
    public List<ObjectRowUsage> rows() {
        List<List<ObjectVisit>> visits = visits();
        List<ObjectSpec> objects = world.getFacilities().getObjectsList();
        return IntStream.range(0, objects.size())
                .mapToObj(index -> new ObjectRowUsage.Member(
                        objects.get(index),
                        new ObjectUsage(visits.get(index), readings[index], givenUp[index], 1, period)))
                .sorted(Comparator.comparing(ObjectRowUsage.Member::spec, ObjectDisplayOrder.LISTED))
                .collect(Collectors.groupingBy(
                        member -> member.spec().getRow(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ObjectRowUsage::of)
                .toList();
    }
}
