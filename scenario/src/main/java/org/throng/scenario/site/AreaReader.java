package org.throng.scenario.site;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.throng.proto.AreaSpec;
import org.throng.proto.Seat;
import org.throng.proto.SpeedZone;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.text.CsvTable;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads one of the scenario's {@code areas}. */
public final class AreaReader {
    /** A listed point stands for a square of this side. */
    private static final double POINT_METRES = 0.5;

    private static final int MOST_POINTS = 200_000;
    private static final List<String> SHAPES = List.of("box", "shape", "layer", "block", "part");

    private AreaReader() {}

    public static void read(String name, String partOf, YamlValue item, FeatureReader.Reading reading) {
        YamlFields fields = item.fields(Stream.concat(
                        SHAPES.stream(),
                        Stream.of("points", "level", "capacity", "density", "attraction", "refuge", "speedFactor"))
                .toArray(String[]::new));
        ScenarioLevels site = reading.site();
        fields.optional("level").ifPresent(site::floorNamed);
        AreaSpec.Builder area = (fields.has("points")
                        ? ofPoints(name, fields, reading)
                        : site.places().area(name, fields))
                .setPartOf(partOf)
                .setRefuge(fields.flag("refuge", false))
                .setCapacity(fields.whole("capacity", 1, 100_000, 0))
                .setStandingDensity(fields.number("density", 1, 6, 0));
        fields.optional("attraction").ifPresent(place -> {
            boolean isLine = !place.list().isEmpty() && place.list().get(0).isList();
            (isLine ? place.list() : List.of(place))
                    .stream()
                            .map(site.places()::point)
                            .forEach(point -> area.addAttraction(point.x).addAttraction(point.y));
        });
        fields.optional("speedFactor")
                .ifPresent(factor -> reading.spec()
                        .addSpeedZones(SpeedZone.newBuilder().setArea(area).setShare(factor.number(0.05, 1))));
        reading.spec().addAreas(area);
    }

    private static AreaSpec.Builder ofPoints(String name, YamlFields fields, FeatureReader.Reading reading) {
        SHAPES.stream().filter(fields::has).forEach(key -> fields.oneOf("points", key));
        YamlValue given = fields.required("points");
        ScenarioLevels site = reading.site();
        List<Coordinate> points = given.isMap()
                ? fromFile(given.fields("file").required("file"), reading)
                : given.oneOrMore().stream().map(site.places()::point).toList();
        if (points.isEmpty() || points.size() > MOST_POINTS) {
            throw given.mistake("there are " + points.size() + " points, and there must be from 1 to " + MOST_POINTS);
        }
        IndexedPointInAreaLocator floor = new IndexedPointInAreaLocator(site.floor(site.level(fields)));
        for (Coordinate point : points) {
            if (floor.locate(point) != Location.INTERIOR) {
                throw given.mistake(String.format(
                        Locale.ROOT,
                        "the point (%.2f, %.2f) is not on the walkable floor",
                        point.x + site.originX(),
                        point.y + site.originY()));
            }
        }
        double half = POINT_METRES / 2;
        AreaSpec.Builder area = site.places()
                .area(
                        name,
                        PolygonOperations.union(points.stream()
                                .map(at -> PolygonOperations.box(at.x - half, at.y - half, at.x + half, at.y + half))
                                .toList()),
                        site.level(fields),
                        fields.item());
        points.forEach(
                point -> area.addSeats(Seat.newBuilder().setX((float) point.x).setY((float) point.y)));
        return area;
    }

    private static List<Coordinate> fromFile(YamlValue file, FeatureReader.Reading reading) {
        String path = file.text();
        double far = PolygonOperations.LARGEST_COORDINATE;
        CsvTable table =
                CsvTable.read(path, file.blame(() -> reading.files().read(path)), List.of("x", "y"), List.of());
        table.warnOfUnusedColumns(reading.warnings());
        return table.rows().stream()
                .map(row -> new Coordinate(
                        row.number("x", -far, far) - reading.site().originX(),
                        row.number("y", -far, far) - reading.site().originY()))
                .toList();
    }
}
