package org.throng.scenario.streets;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.throng.proto.FurnitureSpec;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.ScenarioLevels;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads street furniture, and cuts it out of the floor. */
final class FurnitureReader {
    /** In the order of {@link FurnitureSpec.Kind}. */
    private static final List<String> KINDS =
            List.of("other", "bench", "tree", "lamp", "bollard", "bin", "kiosk", "fountain", "planter");

    /** Of each kind's round pieces, in metres. */
    private static final List<Double> RADII = List.of(0.5, 0.6, 0.35, 0.12, 0.1, 0.3, 1.5, 3.0, 0.8);

    private static final int MOST_IN_A_ROW = 2000;

    private FurnitureReader() {}

    static FurnitureSpec place(String name, YamlValue item, ScenarioLevels site) {
        YamlFields fields = item.fields(StreetShapeOnLevel.keysAnd("kind", "at", "row", "count", "radius"));
        int kind = fields.optional("kind")
                .map(word -> KINDS.indexOf(word.oneOf(KINDS)))
                .orElse(0);
        String form = fields.oneOf("box", "shape", "layer", "block", "at", "row");
        boolean isRound = form.equals("at") || form.equals("row");
        if (fields.has("count") && !form.equals("row")) {
            throw fields.required("count").mistake("'count' belongs to a 'row'");
        }
        if (fields.has("radius") && !isRound) {
            throw fields.required("radius").mistake("'radius' belongs to furniture given by 'at' or 'row'");
        }
        fields.optional("level").ifPresent(site::floorNamed);
        double radius = fields.number("radius", 0.03, 100, RADII.get(kind));
        Geometry drawn = isRound
                ? PolygonOperations.union(centres(fields, site).stream()
                        .map(centre -> disc(centre, radius))
                        .toList())
                : site.places().shape(fields);
        StreetShapeOnLevel pieces =
                new StreetShapeOnLevel(name, site.level(fields), drawn, item).onFloor("furniture", site);
        site.reshape(pieces.level(), floor -> PolygonOperations.subtract(floor, drawn));
        if (site.floor(pieces.level()).isEmpty()) {
            throw item.mistake("furniture '" + name + "' covers the whole floor");
        }
        return FurnitureSpec.newBuilder()
                .setKindValue(kind)
                .setOutline(pieces.spec())
                .build();
    }

    private static List<Coordinate> centres(YamlFields fields, ScenarioLevels site) {
        if (fields.has("at")) {
            YamlValue at = fields.required("at");
            return (at.oneOrMore().get(0).isList() ? at.list() : List.of(at))
                    .stream().map(site.places()::point).toList();
        }
        List<YamlValue> ends = fields.required("row").list(2, "[[x0, y0], [x1, y1]]");
        LineSegment row =
                new LineSegment(site.places().point(ends.get(0)), site.places().point(ends.get(1)));
        int count = (int) fields.required("count").whole(2, MOST_IN_A_ROW);
        return IntStream.range(0, count)
                .mapToObj(k -> row.pointAlong(k / (count - 1.0)))
                .toList();
    }

    /** Every corner costs the routes time, so small pieces have few. */
    private static Polygon disc(Coordinate centre, double radius) {
        int sides = radius < 0.2 ? 4 : radius < 1 ? 6 : 16;
        Coordinate[] corners = new Coordinate[sides + 1];
        for (int k = 0; k <= sides; k++) {
            double angle = 2 * Math.PI * (k % sides) / sides;
            corners[k] = new Coordinate(
                    centre.x + radius * StrictMath.cos(angle), centre.y + radius * StrictMath.sin(angle));
        }
        return new GeometryFactory().createPolygon(corners);
    }
}
