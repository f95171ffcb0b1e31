package org.throng.scenario.facilities;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.throng.proto.ObjectSpec;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.ScenarioLevels;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Places objects that stand or hang somewhere: at a point, in a row, or wherever a drawing has them. */
final class ObjectPositionReader {
    static final List<String> KEYS = List.of("at", "facing", "spacing", "layer", "block", "part", "queue");
    private static final double USER_ROOM_METRES = 0.38;
    private static final double SIGN_ROOM_METRES = 0.05;
    /** An object may be sunk so deep into a wall. */
    private static final double SUNK_METRES = 1;

    private static final double[] FACINGS = {0, 90, 180, 270, 45, 135, 225, 315};

    private ObjectPositionReader() {}

    /** One copy of the model for each place, with the bodies that they cut out of the floor. */
    static List<ObjectSpec.Builder> place(
            ObjectSpec model, YamlFields fields, ScenarioLevels site, List<Geometry> bodies) {
        WallClearance floor = new WallClearance(site.floor(model.getLevel()));
        List<ObjectSpec.Builder> placed = new ArrayList<>();
        if (fields.oneOf("at", "layer", "block").equals("at")) {
            if (fields.has("part")) {
                throw fields.required("part").mistake("'part' picks one of the shapes of a 'layer' or a 'block'");
            }
            Coordinate first = site.places().point(fields.required("at"));
            Vector2D facing = facing(fields, floor, first, model.getDepth() / 2);
            double spacing = fields.number("spacing", -100, 100, model.getWidth() + 0.6);
            for (int k = 0; k < ObjectReader.count(fields); k++) {
                Coordinate middle =
                        facing.rotateByQuarterCircle(1).multiply(k * spacing).translate(first);
                placed.add(stand(
                        model,
                        middle,
                        facing,
                        WallClearance.rectangle(middle, facing, model.getWidth(), model.getDepth()),
                        bodies));
            }
            return placed;
        }
        if (fields.has("count") || fields.has("spacing")) {
            throw fields.item()
                    .mistake("'count' and 'spacing' go with 'at'; a drawing gives one object for each of its shapes");
        }
        for (Polygon drawn : PolygonOperations.polygons(site.places().shape(fields))) {
            Envelope box = drawn.getEnvelopeInternal();
            Vector2D facing = facing(fields, floor, box.centre(), box.maxExtent() / 2);
            boolean acrossX = Math.abs(facing.getX()) < Math.abs(facing.getY());
            placed.add(stand(model, box.centre(), facing, drawn.convexHull(), bodies)
                    .setWidth(acrossX ? box.getWidth() : box.getHeight())
                    .setDepth(acrossX ? box.getHeight() : box.getWidth()));
        }
        return placed;
    }

    private static ObjectSpec.Builder stand(
            ObjectSpec model, Coordinate middle, Vector2D facing, Geometry body, List<Geometry> bodies) {
        ObjectSpec.Builder object = model.toBuilder()
                .setX(middle.x)
                .setY(middle.y)
                .setFacingX(facing.getX())
                .setFacingY(facing.getY());
        if (model.hasUsable()) {
            object.addAllBody(PolygonOperations.rings(body));
            bodies.add(body);
        }
        return object;
    }

    /** Unless told, it has its back to a wall and open floor in front. */
    private static Vector2D facing(YamlFields fields, WallClearance floor, Coordinate middle, double reach) {
        if (fields.has("facing")) {
            return WallClearance.at(fields.required("facing").number(-360, 360));
        }
        Vector2D best = WallClearance.at(0);
        double most = Double.NEGATIVE_INFINITY;
        for (double degrees : FACINGS) {
            Vector2D way = WallClearance.at(degrees);
            double openness = floor.freeMetres(way.multiply(reach + 0.1).translate(middle), way, 4)
                    - floor.freeMetres(way.multiply(-reach).translate(middle), way.negate(), 3);
            if (openness > most + 0.3) {
                most = openness;
                best = way;
            }
        }
        return best;
    }

    /** Once all bodies are cut out: finds where it is used or looked for. */
    static void findSpot(ObjectSpec.Builder object, WallClearance floor, YamlValue item) {
        Coordinate spot = floor.firstRoom(
                        new Coordinate(object.getX(), object.getY()),
                        new Vector2D(object.getFacingX(), object.getFacingY()),
                        object.hasUsable() ? USER_ROOM_METRES : SIGN_ROOM_METRES,
                        object.getDepth() / 2 + SUNK_METRES)
                .orElseThrow(() -> item.mistake("object '" + object.getName()
                        + "' has no free floor in front of it; check its place and 'facing'"));
        object.setSpotX(spot.x).setSpotY(spot.y);
    }
}
