package org.throng.analysis.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.measures.AreaMeasurement;
import org.throng.analysis.measures.FramePositions;
import org.throng.analysis.measures.LineMeasurement;
import org.throng.proto.Activity;
import org.throng.proto.Event;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/** Notes each use of a facility, and how many are in it. */
final class FacilityMeasurement {
    /** Somebody who is back on a link so soon was only jostled off it. */
    private static final double SAME_USE_SECONDS = 10;

    private final List<LineMeasurement> doorLines;
    private final WorldSpec world;
    private final FlowLimitingFacilities facilities;
    private final Map<FlowLimitingFacility, AreaMeasurement> occupancy = new LinkedHashMap<>();
    private final Map<FlowLimitingFacility, BitSet> usersOfCores = new HashMap<>();

    // By id.
    private final @Nullable FlowLimitingFacility[] lastLink;
    private final double[] lastOnLink;
    private final int[] goals;

    FacilityMeasurement(WorldSpec world, FlowLimitingFacilities facilities) {
        this.world = world;
        this.facilities = facilities;
        doorLines = world.getDoorsList().stream()
                .map(door -> new LineMeasurement(door.getLine()))
                .toList();
        for (int area = 0; area < world.getAreasCount(); area++) {
            FlowLimitingFacility place = facilities.ofArea(area);
            if (place != null) {
                occupancy.put(place, new AreaMeasurement(world.getAreas(area), 1));
            }
        }
        int ids = doorLines.isEmpty() && world.getLinksCount() == 0 && occupancy.isEmpty()
                ? 0
                : JourneyTimes.headCount(world) + 1;
        lastLink = new FlowLimitingFacility[ids];
        lastOnLink = new double[ids];
        goals = new int[ids];
        Arrays.fill(goals, -1);
    }

    /** Whether it has nothing to follow from frame to frame. */
    boolean isIdle() {
        return goals.length == 0;
    }

    /** For an event of the period. */
    void accept(Event event) {
        double seconds = event.getTick() * world.getTickSeconds();
        if (event.getKind() == Event.Kind.SERVED) {
            facilities.ofObject(event.getOther()).use(event.getAgent(), seconds);
        } else if (event.getKind() == Event.Kind.ARRIVED && event.getArea() >= 0) {
            facilities.ofExit(event.getArea()).use(event.getAgent(), seconds);
            useArea(event.getArea(), event.getAgent(), seconds);
        }
    }

    void follow(Frame frame, FramePositions positions) {
        BitSet thrownOpen = new BitSet();
        for (int object = 0; object < frame.board().getFacilities().getObjectsCount(); object++) {
            if (frame.board().getFacilities().getObjects(object).getThrownOpen()) {
                thrownOpen.set(world.getFacilities()
                        .getObjects(object)
                        .getTraversable()
                        .getDoor());
            }
        }
        for (int door = 0; door < doorLines.size(); door++) {
            // A gate at work tells of its users by events.
            if (!world.getDoors(door).getGate() || thrownOpen.get(door)) {
                followDoor(door, positions);
            }
        }
        for (int person = 0; person < frame.count(); person++) {
            int id = frame.id(person);
            int goal = frame.activity(person) == Activity.WAITING ? -1 : frame.goal(person);
            FlowLimitingFacility link = facilities.ofLevel(frame.level(person));
            if (link != null) {
                noteOn(link, id, frame.seconds());
            }
            if (goals[id] != goal) {
                useArea(goals[id], id, frame.seconds());
            }
            goals[id] = goal;
        }
    }

    private void followDoor(int door, FramePositions positions) {
        LineMeasurement line = doorLines.get(door);
        int known = line.crossings().size();
        line.accept(positions);
        line.crossings()
                .subList(known, line.crossings().size())
                .forEach(crossing -> facilities.ofDoor(door).use(crossing.id(), crossing.seconds()));
    }

    /** People leave a core's flights at every storey, so each counts in it once. */
    private void noteOn(FlowLimitingFacility link, int id, double seconds) {
        boolean isNew = !link.equals(lastLink[id]) || seconds - lastOnLink[id] > SAME_USE_SECONDS;
        if (isNew && link.sort == FlowLimitingFacility.Sort.CORE) {
            BitSet users = usersOfCores.computeIfAbsent(link, none -> new BitSet());
            isNew = !users.get(id);
            users.set(id);
        }
        if (isNew) {
            link.use(id, seconds);
        }
        lastLink[id] = link;
        lastOnLink[id] = seconds;
    }

    private void useArea(int area, int id, double seconds) {
        FlowLimitingFacility place = facilities.ofArea(area);
        if (place != null) {
            place.use(id, seconds);
        }
    }

    void sample(Frame frame, FramePositions positions) {
        int[] onLevel = new int[world.getLevelsCount()];
        IntStream.range(0, frame.count()).forEach(person -> onLevel[frame.level(person)]++);
        Map<FlowLimitingFacility, Integer> inside = new HashMap<>();
        for (int level = 0; level < onLevel.length; level++) {
            FlowLimitingFacility link = facilities.ofLevel(level);
            if (link != null) {
                inside.merge(link, onLevel[level], Integer::sum);
            }
        }
        inside.forEach(FlowLimitingFacility::hold);
        occupancy.forEach((facility, watch) -> facility.hold(watch.countIn(positions)));
    }
}
