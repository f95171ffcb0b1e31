package org.throng.scenario.site;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.throng.engine.world.mesh.Triangulator;
import org.throng.proto.DoorSpec;
import org.throng.proto.HeightMap;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Ring;
import org.throng.proto.WorldSpec;
import org.throng.scenario.plan.LevelPlan;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.plan.WktShapeReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** The levels of a scenario while it is read: their names, floors and heights. Its shapes are relative to its origin. */
public final class ScenarioLevels {
    static final double STOREY_METRES = 4;

    private record Surface(YamlValue item, LevelSpec level) {}

    private final List<Surface> surfaces = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Geometry> floors = new ArrayList<>();
    private final List<LevelPlan> plans = new ArrayList<>();
    private final Map<Integer, FloorIndex> indexes = new HashMap<>();
    private final double originX;
    private final double originY;

    public ScenarioLevels(YamlValue levelList, ScenarioFiles files, Collection<String> warnings) {
        List<YamlFields> levels = new ArrayList<>();
        Envelope bounds = new Envelope();
        for (YamlValue item : levelList.oneOrMore()) {
            YamlFields level = item.fields(
                    "name", "walkable", "plan", "elevation", "height", "heightMap", "landing", "obstacles", "openings");
            String name = level.optional("name")
                    .map(YamlValue::text)
                    .orElse(names.isEmpty() ? "ground" : "level-" + names.size());
            if (names.contains(name)) {
                throw item.mistake("two levels are named '" + name + "'");
            }
            LevelPlan plan = level.oneOf("walkable", "plan").equals("plan")
                    ? LevelPlan.read(level.required("plan"), files::read, warnings)
                    : LevelPlan.of(wkt(level.required("walkable")));
            if (level.has("obstacles") || level.has("openings")) {
                plan = plan.amended(level);
            }
            Geometry floor = plan.floor();
            plans.add(plan);
            bounds.expandToInclude(floor.getEnvelopeInternal());
            checkSize(item, floor, bounds);
            levels.add(level);
            names.add(name);
            floors.add(floor);
        }
        originX = Math.rint(bounds.centre().x) + 0.0;
        originY = Math.rint(bounds.centre().y) + 0.0;
        for (int index = 0; index < levels.size(); index++) {
            Envelope box = floors.get(index).getEnvelopeInternal();
            YamlFields fields = levels.get(index);
            plans.get(index).reportUnusedWalls(plans, fields.optional("plan").orElse(fields.item()));
            LevelSpec.Builder level = LevelSpec.newBuilder()
                    .setName(names.get(index))
                    .setLanding(fields.flag("landing", false))
                    .setElevation(fields.number("elevation", -1e4, 1e4, STOREY_METRES * index));
            fields.optional("heightMap")
                    .ifPresent(map -> level.setHeightMap(
                            HeightMapReader.read(map, files, box, new Coordinate(originX, originY))));
            surfaces.add(new Surface(fields.item(), level.build()));
        }
        floors.replaceAll(floor -> PolygonOperations.move(floor, -originX, -originY));
    }

    private static void checkSize(YamlValue level, Geometry floor, Envelope bounds) {
        if (bounds.maxExtent() > PolygonOperations.LARGEST_EXTENT) {
            throw level.mistake(String.format(
                    Locale.ROOT,
                    "the plan is %.0f m across, and the limit is %.0f m; is it drawn in millimetres?",
                    bounds.maxExtent(),
                    PolygonOperations.LARGEST_EXTENT));
        }
        if (floor.getNumPoints() > PolygonOperations.MOST_VERTICES) {
            throw level.mistake("the floor has " + floor.getNumPoints() + " vertices, and the limit is "
                    + PolygonOperations.MOST_VERTICES);
        }
    }

    private static Geometry wkt(YamlValue item) {
        String text = item.text();
        return item.blame(() -> WktShapeReader.read(text));
    }

    public double originX() {
        return originX;
    }

    public double originY() {
        return originY;
    }

    public Geometry floor(int level) {
        return floors.get(level);
    }

    public boolean covers(int level, Coordinate place) {
        return SimplePointInAreaLocator.locate(place, floors.get(level)) != Location.EXTERIOR;
    }

    FloorIndex indexOf(int level) {
        return indexes.computeIfAbsent(level, each -> new FloorIndex(floors.get(each)));
    }

    public String nameOf(int level) {
        return names.get(level);
    }

    /** A floor's index, as against a link's. */
    public int floorNamed(YamlValue name) {
        return name.indexIn(names.subList(0, plans.size()), "level");
    }

    /** The level that the fields name; the first if they name none. */
    public int level(YamlFields fields) {
        return fields.optional("level")
                .map(name -> name.indexIn(names, "level"))
                .orElse(0);
    }

    /** Layers and blocks on a link are those of the last floor's plan. */
    LevelPlan planOf(int level) {
        return plans.get(Math.min(level, plans.size() - 1));
    }

    public PlaceReader places() {
        return new PlaceReader(this);
    }

    public double heightAt(int level, double x, double y) {
        return LevelHeightsAndStoreys.heightAt(surfaces.get(level).level(), x, y);
    }

    public void reshape(int level, UnaryOperator<Geometry> change) {
        floors.set(level, change.apply(floors.get(level)));
        indexes.remove(level);
    }

    /** Gives a floor its terrain. */
    public void raise(int level, HeightMap map, YamlValue cause) {
        Surface surface = surfaces.get(level);
        if (surface.level().hasHeightMap()) {
            throw cause.mistake(
                    "level '" + nameOf(level) + "' has a 'heightMap', so its seats cannot have a 'rise' too");
        }
        surfaces.set(
                level,
                new Surface(
                        surface.item(),
                        surface.level().toBuilder().setHeightMap(map).build()));
    }

    /** Adds a link or a core's landing as a level of its own, and returns that level's index. Landings come first. */
    public int addLevel(YamlValue item, LevelSpec.Builder level, Geometry footprint) {
        if (names.contains(level.getName())) {
            throw item.mistake("'" + level.getName() + "' is the name of a level too");
        }
        Envelope bounds = new Envelope(footprint.getEnvelopeInternal());
        floors.forEach(floor -> bounds.expandToInclude(floor.getEnvelopeInternal()));
        checkSize(item, footprint, bounds);
        names.add(level.getName());
        floors.add(footprint);
        surfaces.add(new Surface(item, level.build()));
        return names.size() - 1;
    }

    /** Writes the origin and the levels, whose meshes must suit the widest body and hold the doors. */
    public void writeTo(WorldSpec.Builder spec, double widestBody) {
        spec.setOriginX(originX).setOriginY(originY);
        double longestWall = longestWall(spec);
        for (int index = 0; index < surfaces.size(); index++) {
            int level = index;
            List<Ring> rings = PolygonOperations.rings(floors.get(level));
            List<LineSpec> doors = spec.getDoorsList().stream()
                    .map(DoorSpec::getLine)
                    .filter(line -> line.getLevel() == level)
                    .toList();
            spec.addLevels(surfaces.get(level).level().toBuilder()
                    .addAllRings(rings)
                    .setMesh(surfaces.get(level)
                            .item()
                            .blame(() -> Triangulator.mesh(rings, widestBody, doors, longestWall))));
        }
    }

    /** The longest that a wall may be in the mesh. Those who have to look for their way need small rooms. */
    public static double longestWall(WorldSpec.Builder spec) {
        return spec.getPopulationsList().stream().anyMatch(PopulationSpec::hasTravelling)
                ? Triangulator.LONGEST_WALL_METRES
                : Double.POSITIVE_INFINITY;
    }
}
