package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.throng.analysis.measures.AreaWatch;
import org.throng.analysis.measures.LineWatch;
import org.throng.analysis.measures.Positions;
import org.throng.proto.DoorSpec;
import org.throng.proto.Event;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Activity;
import org.throng.recording.frames.Frame;

/**
 * Notes each use of a facility. The wait before it runs from when the person was first held up since the facility
 * before, unless they have since walked freely for a while.
 */
final class FacilityWatch {
    private static final double FREE_AGAIN_SECONDS = 8;

    /** Gates are left out: they are objects, and have figures of their own. */
    final List<LineSpec> doorways;

    final List<LineWatch> doorLines = new ArrayList<>();

    private final List<Facility> doors = new ArrayList<>();
    private final Map<Integer, Facility> byLevel = new LinkedHashMap<>();
    private final Map<Integer, Facility> byArea = new LinkedHashMap<>();
    private final Map<Facility, AreaWatch> occupancy = new LinkedHashMap<>();
    // By id.
    private final double[] heldSince;
    private final double[] lastHeld;
    private final int[] levels;
    private final int[] goals;

    FacilityWatch(WorldSpec world) {
        doorways = world.getDoorsList().stream()
                .filter(door -> !door.getGate())
                .map(DoorSpec::getLine)
                .toList();
        doorways.forEach(line -> {
            doorLines.add(new LineWatch(line));
            doors.add(new Facility(line.getName(), "door"));
        });
        world.getLinksList().forEach(link -> {
            LevelSpec level = world.getLevels(link.getLevel());
            byLevel.put(
                    link.getLevel(),
                    new Facility(level.getName(), level.getKind().name().toLowerCase(Locale.ROOT)));
        });
        for (int area = 0; area < world.getAreasCount(); area++) {
            int capacity = world.getAreas(area).getCapacity();
            if (capacity > 0) {
                Facility place = new Facility(world.getAreas(area).getName(), "area for " + capacity);
                byArea.put(area, place);
                occupancy.put(place, new AreaWatch(world.getAreas(area), 1));
            }
        }
        int ids = facilities().isEmpty() ? 0 : Journeys.headCount(world) + 1;
        heldSince = new double[ids];
        lastHeld = new double[ids];
        levels = new int[ids];
        goals = new int[ids];
        Arrays.fill(lastHeld, Double.NEGATIVE_INFINITY);
        Arrays.fill(levels, -1);
        Arrays.fill(goals, -1);
    }

    List<Facility> facilities() {
        return Stream.of(doors, byLevel.values(), byArea.values())
                .flatMap(some -> some.stream())
                .toList();
    }

    boolean isIdle() {
        return levels.length == 0;
    }

    void follow(Frame frame, Positions positions) {
        for (int door = 0; door < doors.size(); door++) {
            LineWatch line = doorLines.get(door);
            int known = line.crossings().size();
            line.accept(positions);
            for (LineWatch.Crossing crossing :
                    line.crossings().subList(known, line.crossings().size())) {
                use(doors.get(door), crossing.id(), crossing.seconds());
            }
        }
        for (int person = 0; person < frame.count(); person++) {
            int id = frame.id(person);
            int goal = frame.activity(person) == Activity.WAITING ? -1 : frame.goal(person);
            if (levels[id] != frame.level(person) && levels[id] >= 0) {
                useIfAny(byLevel, frame.level(person), id, frame.seconds());
            }
            if (goals[id] != goal) {
                useIfAny(byArea, goals[id], id, frame.seconds());
            }
            levels[id] = frame.level(person);
            goals[id] = goal;
        }
        for (Event event : frame.events()) {
            if (event.getKind() == Event.Kind.ARRIVED) {
                useIfAny(byArea, event.getArea(), event.getAgent(), frame.seconds());
            }
        }
    }

    private void useIfAny(Map<Integer, Facility> facilities, int key, int id, double seconds) {
        Facility facility = facilities.get(key);
        if (facility != null) {
            use(facility, id, seconds);
        }
    }

    private void use(Facility facility, int id, double seconds) {
        facility.use(seconds, seconds - lastHeld[id] > FREE_AGAIN_SECONDS ? 0 : Math.max(0, seconds - heldSince[id]));
        lastHeld[id] = Double.NEGATIVE_INFINITY;
    }

    void sample(Sample sample, Positions positions, List<LevelWatch> floors) {
        Frame frame = sample.frame;
        int[] onLevel = new int[floors.size()];
        for (int person = 0; person < frame.count(); person++) {
            int id = frame.id(person);
            onLevel[frame.level(person)]++;
            if (sample.isAtObject(person)) {
                lastHeld[id] = Double.NEGATIVE_INFINITY;
            } else if (sample.isBlocked(person)
                    || (sample.slow[person]
                            && floors.get(frame.level(person)).isCrowded(frame.x(person), frame.y(person)))) {
                heldSince[id] = frame.seconds() - lastHeld[id] > FREE_AGAIN_SECONDS ? frame.seconds() : heldSince[id];
                lastHeld[id] = frame.seconds();
            }
        }
        byLevel.forEach((level, facility) -> facility.hold(onLevel[level]));
        occupancy.forEach((facility, watch) -> facility.hold(watch.countIn(positions)));
    }
}
