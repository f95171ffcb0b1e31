package org.throng.scenario.ifc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.throng.proto.AreaSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.ifc.building.BuildingFloor;
import org.throng.scenario.ifc.building.ModelOptions;
import org.throng.scenario.ifc.building.SpaceAreaCheck;
import org.throng.scenario.ifc.building.WalkableBuilding;
import org.throng.scenario.ifc.model.ElementWalkingRole;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.model.IfcModel;
import org.throng.scenario.ifc.model.SkippedElements;
import org.throng.scenario.ifc.shape.PlanShapes;
import org.throng.scenario.plan.LevelPlan;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.site.ScenarioLevels;
import org.throng.scenario.text.SpellingSuggestions;
import org.throng.scenario.text.TextDecoding;
import org.throng.scenario.text.Wildcards;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/**
 * Reads a scenario's {@code model}. The building is written out as levels, links, doors and areas, which the scenario's
 * own amend and which are then read as any others.
 */
public final class IfcModelSectionReader {
    private static final int MOST_NAMED = 5;
    private static final double SMALLEST_ROOMS_SQUARE_METRES = 1;

    private final YamlValue file;
    private final GeneratedYaml items;
    private final SkippedElements skipped;
    private final WalkableBuilding building;
    private final BuildingToScenarioEntries entries;
    private final List<String> notes = new ArrayList<>();
    private boolean hasOwnExits;

    public IfcModelSectionReader(YamlValue given, ScenarioFiles files) {
        YamlValue map =
                given.isMap() ? given : new YamlValue(given.origin(), given.key(), null, null, Map.of("file", given));
        YamlFields fields = map.fields("file", "furniture", "ignore", "obstacles", "exits", "escalators");
        file = fields.required("file");
        items = new GeneratedYaml(file);
        String path = file.text();
        byte[] content = file.blame(() -> files.read(path));
        IfcModel model = LevelPlan.inFile(file, path, () -> new IfcModel(content));
        skipped = model.omissions();
        model.elements().stream()
                .map(IfcElement::name)
                .filter(TextDecoding::looksGarbled)
                .findFirst()
                .ifPresent(name -> notes.add(TextDecoding.garbledWarning(name)));
        ModelOptions options = new ModelOptions(
                fields.flag("furniture", false),
                patterns(
                        fields,
                        "obstacles",
                        model.all(ElementWalkingRole.FURNITURE, ElementWalkingRole.UNKNOWN),
                        "furniture or element of unknown kind"),
                patterns(fields, "exits", model.all(ElementWalkingRole.DOOR), "door"));
        Map<String, YamlValue> directions = fields.byName("escalators");
        directions.forEach((name, item) ->
                requireMatch(item.withText(name), model.all(ElementWalkingRole.ESCALATOR), "escalator"));
        model.leaveOut(patterns(fields, "ignore", model.elements(), "element"));
        building = LevelPlan.inFile(file, path, () -> WalkableBuilding.of(model, options));
        entries =
                new BuildingToScenarioEntries(building, items, model, escalator -> directionOf(escalator, directions));
    }

    private static List<String> patterns(YamlFields fields, String key, Collection<IfcElement> among, String kind) {
        List<YamlValue> names = fields.optional(key).map(YamlValue::oneOrMore).orElse(List.of());
        names.forEach(name -> requireMatch(name, among, kind));
        return names.stream().map(IfcModelSectionReader::pattern).toList();
    }

    /** A name that was given its GlobalId stands for that. */
    private static String pattern(YamlValue name) {
        return name.text().replaceFirst("(?s)^.* \\(([\\w$]{22})\\)$", "$1");
    }

    private static void requireMatch(YamlValue name, Collection<IfcElement> among, String kind) {
        List<String> pattern = List.of(pattern(name));
        if (among.stream().noneMatch(element -> element.isNamedBy(pattern))) {
            throw name.mistake("the model has no " + kind + " named '" + name.text() + "'; "
                    + SpellingSuggestions.hint(
                            name.text(),
                            among.stream().map(IfcElement::name).distinct().toList()));
        }
    }

    private String directionOf(IfcElement escalator, Map<String, YamlValue> directions) {
        Optional<String> given = directions.entrySet().stream()
                .filter(entry -> escalator.matches(pattern(items.text(entry.getKey()))))
                .min(Comparator.comparing(entry -> Wildcards.areIn(entry.getKey())))
                .map(entry -> entry.getValue().oneOf(List.of("up", "down", "stopped")));
        if (given.isEmpty()) {
            skipped.add(escalator, "an escalator stands still until 'escalators' says whether it runs up or down");
        }
        return given.orElse("stopped");
    }

    /** The scenario with the building written out. */
    public YamlValue expand(YamlValue root) {
        Map<String, YamlValue> levels = new LinkedHashMap<>();
        for (YamlValue level : root.entry("levels").map(YamlValue::oneOrMore).orElse(List.of())) {
            YamlValue name =
                    level.entry("name").orElseThrow(() -> level.mistake("beside a 'model', a level needs a 'name'"));
            if (levels.put(name.text(), level) != null) {
                throw level.mistake("two levels are named '" + name.text() + "'");
            }
        }
        entries.levels.merge(levels);
        YamlValue expanded = root.with(
                "levels", items.list(List.copyOf(entries.levels.entries().values())));
        hasOwnExits = root.entry("areas")
                .flatMap(areas -> areas.entry(BuildingToScenarioEntries.EXITS))
                .isPresent();
        expanded = merged(expanded, "links", entries.links);
        expanded = merged(expanded, "doors", entries.doors);
        return merged(expanded, "areas", entries.areas);
    }

    private YamlValue merged(YamlValue root, String key, ScenarioSectionMerge section) {
        section.merge(root.entry(key).map(YamlValue::named).orElse(Map.of()));
        return root.with(key, items.map(section.entries()));
    }

    /** The flights for which the floors have been shaped already. */
    public Set<String> fittedLinks() {
        return entries.flightNames;
    }

    /** The name that stands for an area together with others; empty if there is none. */
    public String wholeOf(String area) {
        return entries.exitNames.contains(area) && !hasOwnExits ? BuildingToScenarioEntries.EXITS : "";
    }

    /** Whether a door that does not fit its floor can be left as an opening. If so, that is noted. */
    public boolean leavesOut(String door) {
        IfcElement element = entries.doorElements.get(door);
        if (element == null || !entries.doors.isUnchanged(door)) {
            return false;
        }
        skipped.add(element, "left as an opening, since a stair, a lift or another door is in its way");
        return true;
    }

    /** Adds the area {@code rooms}, in which people can start, once the links and the other areas are read. */
    public void addRooms(FeatureReader.Reading reading) {
        WorldSpec.Builder spec = reading.spec();
        ScenarioLevels site = reading.site();
        List<String> exitNames = Stream.concat(
                        Stream.of(BuildingToScenarioEntries.EXITS),
                        reading.top().optional("evacuate").stream()
                                .flatMap(all -> all.isList() ? all.list().stream() : Stream.of(all))
                                .flatMap(evacuation -> evacuation.entry("exit").stream())
                                .flatMap(names -> names.oneOrMore().stream())
                                .map(YamlValue::text))
                .toList();
        List<AreaSpec> exits = spec.getAreasList().stream()
                .filter(area -> exitNames.contains(area.getName()) || exitNames.contains(area.getPartOf()))
                .toList();
        if (exits.isEmpty()) {
            notes.add(
                    "no door to the outside was found; name the doors under 'exits' in 'model', or draw an area named 'exits'");
        }
        Set<String> lifts = entries.links.entries().entrySet().stream()
                .filter(link -> link.getValue().entry("door").isPresent())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        ExitReachableAreaFinder ways =
                new ExitReachableAreaFinder(site, spec, exits, link -> !lifts.contains(site.nameOf(link.getLevel())));
        boolean isTaken =
                spec.getAreasList().stream().anyMatch(area -> area.getName().equals(BuildingToScenarioEntries.ROOMS));
        for (BuildingFloor floor : building.floors()) {
            String name = entries.nameOf(floor);
            int level = site.floorNamed(items.text(name));
            Geometry free = exits.isEmpty() ? site.floor(level) : ways.floorWithWayOut(level);
            Geometry rooms = floor.isLanding() ? PlanShapes.NOTHING : roomsOf(floor, free, site);
            if (rooms.getArea() >= SMALLEST_ROOMS_SQUARE_METRES && !isTaken) {
                spec.addAreas(site.places()
                        .area(BuildingToScenarioEntries.ROOMS + "-" + name, rooms, level, file)
                        .setPartOf(BuildingToScenarioEntries.ROOMS));
            }
        }
    }

    /** Its spaces, or without any what its walls enclose, as far as they have a way out. */
    private Geometry roomsOf(BuildingFloor floor, Geometry free, ScenarioLevels site) {
        UnaryOperator<Geometry> moved = shape -> PolygonOperations.move(shape, -site.originX(), -site.originY());
        if (free.isEmpty()) {
            notes.add("storey " + floor.source().map(IfcElement::toString).orElse("'" + floor.name() + "'")
                    + " has no way out: no stair, ramp or door joins it to an exit, so nobody starts there");
            return free;
        }
        List<Geometry> rooms = new ArrayList<>();
        for (BuildingFloor.Space space : floor.spaces()) {
            Geometry room = moved.apply(space.plan());
            double size =
                    PolygonOperations.intersect(space.plan(), floor.walkable()).getArea();
            if (size > SMALLEST_ROOMS_SQUARE_METRES
                    && PolygonOperations.intersect(room, free).getArea() < size / 10) {
                skipped.add(space.element(), "nobody starts in a space that has no way out");
            }
            rooms.add(room);
        }
        Geometry inside = rooms.isEmpty() ? moved.apply(floor.indoors()) : PolygonOperations.union(rooms);
        return PlanShapes.withoutSlivers(PolygonOperations.intersect(inside, free), 0.45);
    }

    /** Gives the levels, once they are written, their cores and the heights of their walls, and the spaces their sizes. */
    public void complete(WorldSpec.Builder spec) {
        for (AreaSpec.Builder area : spec.getAreasBuilderList()) {
            SpaceAreaCheck.Size size = entries.spaceSizes.get(area.getName());
            if (size != null && entries.areas.isUnchanged(area.getName())) {
                area.setModelledSquareMetres(size.ofShape())
                        .setStatedSquareMetres(size.stated())
                        .setSquareMetresToWallMiddles(size.toWallMiddles());
            }
        }
        Map<String, BuildingFloor> floors = new HashMap<>();
        entries.floorNames.forEach((floor, name) -> floors.put(name, floor));
        for (LevelSpec.Builder level : spec.getLevelsBuilderList()) {
            level.setCore(entries.cores.getOrDefault(level.getName(), level.getCore()));
            BuildingFloor floor = floors.get(level.getName());
            if (floor != null && !floor.isLanding() && entries.levels.isUnchanged(level.getName())) {
                level.addAllWalls(ViewerWallShapes.of(floor, building, spec.getOriginX(), spec.getOriginY()));
            }
        }
    }

    /** What the user should know, with at most a few elements named for each cause unless all are asked for. */
    public List<String> warnings(boolean namesAll) {
        return Stream.concat(notes.stream(), skipped.lines(namesAll ? Integer.MAX_VALUE : MOST_NAMED).stream())
                .map(line -> file.remark("in " + file.text() + ": " + line))
                .toList();
    }
}
