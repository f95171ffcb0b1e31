package org.throng.scenario.streets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.mesh.Triangulator;
import org.throng.proto.AreaSpec;
import org.throng.proto.DoorSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Ring;
import org.throng.proto.SafeGroundSpec;
import org.throng.proto.StreetManners;
import org.throng.proto.StreetsSpec;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.site.ScenarioLevels;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads {@code streets} and {@code temperaments}. */
public final class StreetReader implements FeatureReader {
    private static final StreetManners STANDARD = StreetManners.newBuilder()
            .setSlow(0.1)
            .setOrdinary(0.8)
            .setHurried(0.1)
            .build();

    /** For each level that has any, all its roads with their crossings. */
    private final SortedMap<Integer, Geometry> roads = new TreeMap<>();

    /** The same without the crossings. */
    private final SortedMap<Integer, Geometry> carriageways = new TreeMap<>();

    @Override
    public List<String> keys() {
        return List.of("streets");
    }

    @Override
    public List<String> populationKeys() {
        return List.of("temperaments");
    }

    private static Optional<YamlFields> streets(Reading reading) {
        return reading.top().optional("streets").map(item -> item.fields("roads", "crossings", "signals", "furniture"));
    }

    @Override
    public void shape(Reading reading) {
        streets(reading)
                .ifPresent(streets -> streets.byName("furniture")
                        .forEach((name, item) -> reading.spec()
                                .getStreetsBuilder()
                                .addFurniture(FurnitureReader.place(name, item, reading.site()))));
    }

    @Override
    public void read(Reading reading) {
        streets(reading).ifPresent(streets -> {
            StreetsSpec.Builder spec = reading.spec().getStreetsBuilder();
            streets.byName("signals")
                    .forEach((name, item) -> spec.addSignals(CrossingAndSignalReader.signal(name, item)));
            Map<String, StreetShapeOnLevel> drawn = new LinkedHashMap<>();
            streets.byName("roads")
                    .forEach((name, item) -> drawn.put(
                            name,
                            StreetShapeOnLevel.read(
                                    "road", name, item.fields(StreetShapeOnLevel.keysAnd()), reading.site())));
            drawn.values()
                    .forEach(road -> roads.merge(
                            road.level(), road.shape(), (one, other) -> PolygonOperations.union(List.of(one, other))));
            carriageways.putAll(roads);
            CrossingAndSignalReader crossings = new CrossingAndSignalReader(reading.site(), spec, roads, carriageways);
            streets.byName("crossings").forEach(crossings::read);
            for (StreetShapeOnLevel road : drawn.values()) {
                StreetShapeOnLevel open = road.within(Objects.requireNonNull(carriageways.get(road.level())));
                if (!open.isEmpty()) {
                    spec.addRoads(open.spec());
                }
            }
            keepAreasOffRoads(reading);
        });
    }

    /** So nobody starts, waits or roams on a road or a crossing. */
    private void keepAreasOffRoads(Reading reading) {
        Map<String, YamlValue> written = reading.top().named("areas");
        for (AreaSpec.Builder area : reading.spec().getAreasBuilderList()) {
            Geometry road = roads.get(area.getLevel());
            YamlValue item = written.get(area.getName());
            if (road == null || item == null) {
                continue;
            }
            StreetShapeOnLevel whole = StreetShapeOnLevel.of(area.build(), item);
            if (!whole.within(road).isEmpty()) {
                StreetShapeOnLevel pavement = whole.without(road);
                if (pavement.isEmpty()) {
                    throw item.mistake(
                            "area '" + area.getName()
                                    + "' lies on a road, where nobody may start or stay; to count people there, put it under 'measure'");
                }
                AreaSpec clipped = pavement.spec();
                area.clearRings().addAllRings(clipped.getRingsList()).setTriangles(clipped.getTriangles());
            }
        }
    }

    @Override
    public void readPopulation(Reading reading, YamlFields fields, PopulationSpec.Builder population) {
        if (fields.has("temperaments")) {
            population.setManners(manners(fields.required("temperaments")));
        } else if (!roads.isEmpty()) {
            population.setManners(STANDARD);
        }
    }

    private static StreetManners manners(YamlValue item) {
        List<String> names = List.of("slow", "ordinary", "hurried");
        double[] shares = new double[names.size()];
        if (item.isMap()) {
            YamlFields mix = item.fields(names.toArray(String[]::new));
            List<String> given = names.stream().filter(mix::has).toList();
            List<Double> read = TimeAndDistributionReader.shares(
                    item, given.stream().map(mix::required).toList());
            given.forEach(name -> shares[names.indexOf(name)] = read.get(given.indexOf(name)));
        } else {
            shares[names.indexOf(item.oneOf(names))] = 1;
        }
        return StreetManners.newBuilder()
                .setSlow(shares[0])
                .setOrdinary(shares[1])
                .setHurried(shares[2])
                .build();
    }

    @Override
    public void finish(Reading reading) {
        carriageways.forEach(
                (level, road) -> reading.spec().getStreetsBuilder().addSafeGround(safeGround(reading, level, road)));
    }

    private static SafeGroundSpec safeGround(Reading reading, int level, Geometry road) {
        YamlValue streets = reading.top().required("streets");
        List<Ring> rings = PolygonOperations.rings(
                PolygonOperations.subtract(reading.site().floor(level), road));
        if (rings.isEmpty()) {
            throw streets.mistake(
                    "the roads leave no pavement on level '" + reading.site().nameOf(level) + "'");
        }
        List<LineSpec> doors = reading.spec().getDoorsList().stream()
                .map(DoorSpec::getLine)
                .filter(line -> line.getLevel() == level)
                .toList();
        for (LineSpec door : doors) {
            if (new LineSegment(door.getX0(), door.getY0(), door.getX1(), door.getY1())
                            .toGeometry(road.getFactory())
                            .crosses(road)
                    || road.contains(road.getFactory()
                            .createPoint(new Coordinate(
                                    (door.getX0() + door.getX1()) / 2, (door.getY0() + door.getY1()) / 2)))) {
                throw streets.mistake("door '" + door.getName() + "' stands on a road");
            }
        }
        return SafeGroundSpec.newBuilder()
                .setLevel(level)
                .addAllRings(rings)
                .setMesh(streets.blame(() -> Triangulator.mesh(
                        rings, 2 * AgentKind.LARGEST_RADIUS, doors, ScenarioLevels.longestWall(reading.spec()))))
                .build();
    }
}
