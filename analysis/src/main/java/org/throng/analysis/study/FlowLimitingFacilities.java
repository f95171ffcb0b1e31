package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.AreaSpec;
import org.throng.proto.Board;
import org.throng.proto.DoorSpec;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.WorldSpec;

/** The facilities of a world, and which of them each door, level, object and area belongs to. */
final class FlowLimitingFacilities {
    private final List<FlowLimitingFacility> all = new ArrayList<>();
    private final List<FlowLimitingFacility> byDoor = new ArrayList<>();
    private final List<FlowLimitingFacility> byObject = new ArrayList<>();
    private final Map<Integer, FlowLimitingFacility> byLevel = new HashMap<>();
    private final Map<Integer, FlowLimitingFacility> byArea = new HashMap<>();
    private final List<FlowLimitingFacility> exits = new ArrayList<>();

    /** The board says which gates are thrown open in the end. */
    FlowLimitingFacilities(WorldSpec world, Board last) {
        addRows(world, last);
        Map<Integer, FlowLimitingFacility> gates = new HashMap<>();
        IntStream.range(0, byObject.size())
                .filter(object -> world.getFacilities().getObjects(object).hasTraversable())
                .forEach(object -> gates.put(
                        world.getFacilities()
                                .getObjects(object)
                                .getTraversable()
                                .getDoor(),
                        byObject.get(object)));
        for (DoorSpec door : world.getDoorsList()) {
            FlowLimitingFacility gate = gates.get(byDoor.size());
            byDoor.add(
                    gate != null
                            ? gate
                            : add(new FlowLimitingFacility(
                                    door.getLine().getName(),
                                    "door",
                                    FlowLimitingFacility.Sort.DOOR,
                                    DesignCapacity.of(door))));
        }
        addLinks(world);
        for (AreaSpec area : world.getAreasList()) {
            if (area.getCapacity() > 0) {
                byArea.put(
                        exits.size(),
                        add(new FlowLimitingFacility(
                                area.getName(),
                                "area for " + area.getCapacity(),
                                FlowLimitingFacility.Sort.AREA,
                                DesignCapacity.UNKNOWN)));
            }
            boolean isOfTrains = world.getFacilities().getPlatformsList().stream()
                    .anyMatch(platform -> platform.getDoorsArea() == exits.size());
            exits.add(add(new FlowLimitingFacility(
                    area.getName(),
                    "exit",
                    isOfTrains ? FlowLimitingFacility.Sort.TRAIN_DOORS : FlowLimitingFacility.Sort.EXIT,
                    DesignCapacity.UNKNOWN)));
        }
    }

    private FlowLimitingFacility add(FlowLimitingFacility facility) {
        all.add(facility);
        return facility;
    }

    private void addRows(WorldSpec world, Board last) {
        List<ObjectSpec> objects = world.getFacilities().getObjectsList();
        Map<String, List<ObjectSpec>> members = objects.stream().collect(Collectors.groupingBy(ObjectSpec::getRow));
        Map<String, FlowLimitingFacility> rows = new HashMap<>();
        for (ObjectSpec object : objects) {
            // The boards of imported tracks have no objects.
            boolean isThrownOpen = last.hasFacilities()
                    && last.getFacilities().getObjects(byObject.size()).getThrownOpen();
            byObject.add(rows.computeIfAbsent(
                    object.getRow(),
                    name -> add(new FlowLimitingFacility(
                            name,
                            object.hasTraversable() ? "gate" : object.getType(),
                            object.hasTraversable()
                                    ? FlowLimitingFacility.Sort.GATES
                                    : FlowLimitingFacility.Sort.OBJECTS,
                            DesignCapacity.of(Objects.requireNonNull(members.get(name)), isThrownOpen)))));
        }
    }

    /** A core carries what its narrowest flight does. */
    private void addLinks(WorldSpec world) {
        Map<String, FlowLimitingFacility> cores = new HashMap<>();
        for (LinkSpec link : world.getLinksList()) {
            LevelSpec level = world.getLevels(link.getLevel());
            if (level.getCore().isEmpty()) {
                byLevel.put(
                        link.getLevel(),
                        add(new FlowLimitingFacility(
                                level.getName(),
                                level.getKind().name().toLowerCase(Locale.ROOT),
                                FlowLimitingFacility.Sort.LINK,
                                DesignCapacity.of(link, world))));
            } else {
                cores.computeIfAbsent(
                        level.getCore(),
                        name -> add(new FlowLimitingFacility(
                                name,
                                "stair core",
                                FlowLimitingFacility.Sort.CORE,
                                world.getLinksList().stream()
                                        .filter(flight -> world.getLevels(flight.getLevel())
                                                .getCore()
                                                .equals(name))
                                        .map(flight -> DesignCapacity.of(flight, world))
                                        .min(Comparator.comparingDouble(DesignCapacity::flow))
                                        .orElseThrow())));
            }
        }
        for (int level = 0; level < world.getLevelsCount(); level++) {
            FlowLimitingFacility core = cores.get(LevelHeightsAndStoreys.coreOf(world, level));
            if (core != null && !LevelHeightsAndStoreys.isStorey(world.getLevels(level))) {
                byLevel.put(level, core);
            }
        }
    }

    List<FlowLimitingFacility> all() {
        return all;
    }

    FlowLimitingFacility ofDoor(int door) {
        return byDoor.get(door);
    }

    FlowLimitingFacility ofObject(int object) {
        return byObject.get(object);
    }

    FlowLimitingFacility ofExit(int area) {
        return exits.get(area);
    }

    /** Null for any other area, or none. */
    @Nullable
    FlowLimitingFacility ofTrainDoors(int area) {
        return area >= 0 && area < exits.size() && exits.get(area).sort == FlowLimitingFacility.Sort.TRAIN_DOORS
                ? exits.get(area)
                : null;
    }

    /** The link or the core that a level is. */
    @Nullable
    FlowLimitingFacility ofLevel(int level) {
        return byLevel.get(level);
    }

    /** Of an area that has a capacity. */
    @Nullable
    FlowLimitingFacility ofArea(int area) {
        return byArea.get(area);
    }
}
