package org.throng.scenario.facilities;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.proto.DistributionStatistics;
import org.throng.proto.DoorChange;
import org.throng.proto.DoorSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.ObjectState;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.DoorReader;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.site.ScenarioLevels;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Places gates side by side along a line, with cabinets between them that fill the rest of it. */
final class GateRowLayout {
    static final List<String> KEYS = List.of("line", "towards", "direction");
    private static final double LEAST_CABINET_METRES = 0.15;
    /** A single gate on a line that is no longer fills the opening, and has no cabinets. */
    private static final double DOORWAY_METRES = 1.3;

    private GateRowLayout() {}

    static List<ObjectSpec.Builder> place(
            ObjectSpec model, YamlFields fields, ScenarioLevels site, List<Geometry> bodies) {
        LineSegment line =
                DoorReader.segment(site.places().line(model.getRow(), fields.required("line"), model.getLevel()));
        int count = ObjectReader.count(fields);
        Vector2D forward = new Vector2D(line.p0, line.p1).normalize().rotateByQuarterCircle(3);
        if (count == 1 && line.getLength() <= DOORWAY_METRES) {
            return List.of(at(model, line.midPoint(), forward)
                    .setWidth(line.getLength())
                    .setDepth(0.2));
        }
        double pitch = line.getLength() / count;
        if (pitch < model.getWidth() + LEAST_CABINET_METRES) {
            throw fields.required("line")
                    .mistake(String.format(
                            Locale.ROOT,
                            "%d gates need %.2f m, and the line is %.2f m long",
                            count,
                            count * (model.getWidth() + LEAST_CABINET_METRES),
                            line.getLength()));
        }
        List<ObjectSpec.Builder> gates = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Coordinate middle = line.pointAlong((k + 0.5) / count);
            // A hair wider than its share, so that rounding leaves no crack between cabinets.
            Geometry cabinets = PolygonOperations.subtract(
                    WallClearance.rectangle(middle, forward, pitch + 0.002, model.getDepth()),
                    WallClearance.rectangle(middle, forward, model.getWidth(), model.getDepth() + 1));
            bodies.add(cabinets);
            gates.add(at(model, middle, forward).addAllBody(PolygonOperations.rings(cabinets)));
        }
        return gates;
    }

    private static ObjectSpec.Builder at(ObjectSpec model, Coordinate middle, Vector2D forward) {
        return model.toBuilder()
                .setX(middle.x)
                .setY(middle.y)
                .setSpotX(middle.x)
                .setSpotY(middle.y)
                .setFacingX(forward.getX())
                .setFacingY(forward.getY());
    }

    /** Once the floor and the areas are known: turns the gate the right way, and gives it its door. */
    static void fit(ObjectSpec.Builder gate, YamlFields fields, FeatureReader.Reading reading) {
        Coordinate middle = new Coordinate(gate.getX(), gate.getY());
        Vector2D drawn = new Vector2D(gate.getFacingX(), gate.getFacingY());
        boolean turns = fields.optional("towards")
                .map(item -> new Vector2D(middle, pointOf(item, reading)).dot(drawn) < 0)
                .orElse(false);
        Vector2D forward = turns ? drawn.negate() : drawn;
        String direction = fields.optional("direction")
                .map(item -> item.oneOf(List.of("forward", "backward", "both")))
                .orElse(fields.has("towards") ? "forward" : "both");
        gate.setFacingX(forward.getX())
                .setFacingY(forward.getY())
                .getStartBuilder()
                .setDirection(ObjectState.Direction.valueOf(direction.toUpperCase(Locale.ROOT)));
        Vector2D left = forward.rotateByQuarterCircle(1).multiply(gate.getWidth() / 2);
        LineSpec line = LineSpec.newBuilder()
                .setName(gate.getName())
                .setLevel(gate.getLevel())
                .setX0(middle.x - left.getX())
                .setY0(middle.y - left.getY())
                .setX1(middle.x + left.getX())
                .setY1(middle.y + left.getY())
                .build();
        double flow = 1 / (1 + DistributionStatistics.mean(gate.getUsable().getSeconds()));
        gate.getTraversableBuilder().setDoor(reading.spec().getDoorsCount());
        reading.spec()
                .addDoors(DoorSpec.newBuilder()
                        .setGate(true)
                        .addChanges(DoorChange.newBuilder().setFlow(flow))
                        .setLine(DoorReader.fit(
                                line,
                                reading.site(),
                                fields.required("line"),
                                reading.spec().getDoorsList())));
    }

    private static Coordinate pointOf(YamlValue towards, FeatureReader.Reading reading) {
        if (towards.isList()) {
            return reading.site().places().point(towards);
        }
        return new ScenarioArea(reading.spec().getAreas(towards.indexIn(reading.areaNames(), "area")))
                .bounds()
                .centre();
    }
}
