package org.throng.scenario.ifc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.throng.scenario.ifc.building.BuildingFloor;
import org.throng.scenario.ifc.building.Doorway;
import org.throng.scenario.ifc.building.SpaceAreaCheck;
import org.throng.scenario.ifc.building.StairFlight;
import org.throng.scenario.ifc.building.WalkableBuilding;
import org.throng.scenario.ifc.model.ElementWalkingRole;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.model.IfcModel;
import org.throng.scenario.ifc.model.SkippedElements;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.yaml.YamlValue;

/** Writes a building out as the levels, links, doors and areas of a scenario. */
final class BuildingToScenarioEntries {
    static final String EXITS = "exits";
    static final String ROOMS = "rooms";

    /** With more exits than a journey may choose from, those of each level are one area. */
    private static final int MOST_EXITS = 32;

    private static final double SMALLEST_AREA_SQUARE_METRES = 0.05;

    final ScenarioSectionMerge levels = new ScenarioSectionMerge("level", "walkable", "plan");
    final ScenarioSectionMerge links = new ScenarioSectionMerge("stair, ramp, escalator or lift", "type");
    final ScenarioSectionMerge doors = new ScenarioSectionMerge("door", "line");
    final ScenarioSectionMerge areas = new ScenarioSectionMerge("space", "box", "shape", "layer", "block", "points");

    final Map<BuildingFloor, String> floorNames = new LinkedHashMap<>();
    final Map<String, IfcElement> doorElements = new HashMap<>();
    final Map<String, SpaceAreaCheck.Size> spaceSizes = new HashMap<>();
    final Set<String> flightNames = new HashSet<>();
    final Set<String> exitNames = new HashSet<>();

    /** For each flight and landing that is part of a stair core, the core's name. */
    final Map<String, String> cores = new HashMap<>();

    private final WalkableBuilding building;
    private final GeneratedYaml items;
    private final IfcModel model;
    private final SkippedElements skipped;
    private final UniqueElementNames levelNames;

    /** {@code directions} says which way each escalator runs: up, down or stopped. */
    BuildingToScenarioEntries(
            WalkableBuilding building, GeneratedYaml items, IfcModel model, Function<IfcElement, String> directions) {
        this.building = building;
        this.items = items;
        this.model = model;
        skipped = model.omissions();
        levelNames = new UniqueElementNames(Stream.of(
                        building.floors().stream().flatMap(floor -> floor.source().stream()),
                        building.flights().stream().map(StairFlight::source),
                        building.lifts().stream().map(WalkableBuilding.Lift::source))
                .flatMap(Function.identity()));
        building.floors().forEach(this::addLevel);
        building.cores().forEach(core -> addCore(core, directions));
        building.lifts().forEach(this::addLift);
        UniqueElementNames doorNames =
                new UniqueElementNames(building.doors().stream().map(Doorway::door));
        for (Doorway doorway : building.doors()) {
            String name = doorNames.of(doorway.door());
            doors.put(name, place(doorway.floor(), doorway.line()), doorway.door()::matches);
            doorElements.put(name, doorway.door());
        }
        addAreas(doorNames);
    }

    String nameOf(BuildingFloor floor) {
        return Objects.requireNonNull(floorNames.get(floor));
    }

    private YamlValue place(BuildingFloor floor, LineSegment line) {
        return items.map(Map.of("level", items.text(nameOf(floor)), "line", items.line(line)));
    }

    private void addLevel(BuildingFloor floor) {
        String own = floor.source().map(levelNames::of).orElseGet(() -> levelNames.unique(floor.name()));
        String name = floor.isLanding() ? levelNames.unique(own + " " + floor.name()) : own;
        floorNames.put(floor, name);
        levels.put(
                name,
                items.map(Map.of(
                        "name", items.text(name),
                        "elevation", items.number(floor.height()),
                        "landing", items.text(String.valueOf(floor.isLanding())),
                        "walkable", items.shape(floor.walkable()))),
                pattern ->
                        floor.source().filter(source -> source.matches(pattern)).isPresent());
    }

    private void addCore(List<StairFlight> flights, Function<IfcElement, String> directions) {
        String core = levelNames.of(flights.get(0).source());
        Map<IfcElement, Integer> counts = new HashMap<>();
        for (StairFlight flight : flights) {
            String name = flights.size() == 1 && counts.isEmpty() && !flightNames.contains(core)
                    ? core
                    : levelNames.unique(levelNames.of(flight.source()) + " flight "
                            + counts.merge(flight.source(), 1, Integer::sum));
            String direction = flight.kind() == ElementWalkingRole.ESCALATOR ? directions.apply(flight.source()) : "up";
            // One that stands still can be walked both ways, and is set to run towards the exits if it is started.
            boolean descends = direction.equals("down")
                    || (direction.equals("stopped")
                            && building.exits().stream()
                                    .anyMatch(exit -> exit.floor().height()
                                            <= flight.foot().height()));
            YamlValue foot = place(flight.foot(), flight.footLine());
            YamlValue head = place(flight.head(), flight.headLine());
            YamlValue link = items.map(Map.of(
                    "type", items.text(flight.kind().name().toLowerCase(Locale.ROOT)),
                    "from", descends ? head : foot,
                    "to", descends ? foot : head));
            links.put(
                    name,
                    direction.equals("stopped") ? link.with("state", items.text(direction)) : link,
                    pattern -> pattern.equals(core) || flight.source().matches(pattern));
            flightNames.add(name);
            if (flights.size() > 1 && flight.kind() == ElementWalkingRole.STAIR) {
                cores.put(name, core);
                Stream.of(flight.foot(), flight.head())
                        .filter(BuildingFloor::isLanding)
                        .forEach(landing -> cores.put(nameOf(landing), core));
            }
        }
    }

    private void addLift(WalkableBuilding.Lift lift) {
        links.put(
                levelNames.of(lift.source()),
                items.map(Map.of(
                        "type", items.text("lift"),
                        "shape", items.shape(lift.car()),
                        "door", items.line(lift.door().lineAt(lift.door().end())),
                        "levels",
                                items.list(lift.stops().stream()
                                        .map(stop -> items.text(nameOf(stop)))
                                        .toList()),
                        "evacuation", items.text("closed"))),
                lift.source()::matches);
    }

    private void addAreas(UniqueElementNames doorNames) {
        UniqueElementNames names = new UniqueElementNames(
                building.floors().stream()
                        .flatMap(floor -> floor.spaces().stream())
                        .map(BuildingFloor.Space::element),
                EXITS,
                ROOMS);
        for (BuildingFloor floor : building.floors()) {
            SpaceAreaCheck sizes = new SpaceAreaCheck(model, floor);
            for (BuildingFloor.Space space : floor.spaces()) {
                skipped.attempt(space.element(), () -> spaceSizes.put(names.of(space.element()), sizes.of(space)));
                if (!addArea(names.of(space.element()), floor, space.plan(), space.element()::matches)) {
                    skipped.add(space.element(), "a space with no walkable floor is no area");
                }
            }
            List<WalkableBuilding.Exit> exits = building.exits().stream()
                    .filter(exit -> exit.floor().equals(floor))
                    .toList();
            if (building.exits().size() > MOST_EXITS) {
                addExit(
                        names.unique("outside " + nameOf(floor)),
                        floor,
                        PolygonOperations.union(
                                exits.stream().map(WalkableBuilding.Exit::plan).toList()));
                continue;
            }
            for (WalkableBuilding.Exit exit : exits) {
                IfcElement source = exit.source();
                String way = source.kind() == ElementWalkingRole.DOOR ? doorNames.of(source) : levelNames.of(source);
                if (!addExit(names.unique("outside " + way), floor, exit.plan())) {
                    skipped.add(source, "no exit, since something stands before it");
                }
            }
        }
    }

    private boolean addExit(String name, BuildingFloor floor, Geometry plan) {
        return addArea(name, floor, plan, EXITS::equals) && exitNames.add(name);
    }

    private boolean addArea(String name, BuildingFloor floor, Geometry plan, Predicate<String> alias) {
        if (PolygonOperations.intersect(plan, floor.walkable()).getArea() < SMALLEST_AREA_SQUARE_METRES) {
            return false;
        }
        areas.put(name, items.map(Map.of("level", items.text(nameOf(floor)), "shape", items.shape(plan))), alias);
        return true;
    }
}
