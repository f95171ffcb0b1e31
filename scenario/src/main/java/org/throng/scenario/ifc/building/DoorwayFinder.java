package org.throng.scenario.ifc.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.throng.scenario.ifc.model.ElementWalkingRole;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.model.IfcModel;
import org.throng.scenario.ifc.shape.ElementBody;
import org.throng.scenario.ifc.shape.OrientedRectangle;
import org.throng.scenario.ifc.shape.PlanShapes;
import org.throng.scenario.ifc.shape.SpatialVector;
import org.throng.scenario.ifc.step.UnreadableIfcException;
import org.throng.scenario.plan.PolygonOperations;

/** Finds a model's doors, and cuts their ways through the walls. */
final class DoorwayFinder {
    private static final double JAMB_METRES = 0.05;
    private static final double THINNEST_METRES = 0.06;
    private static final double THICKEST_METRES = 1.5;
    private static final double NARROWEST_METRES = 0.3;
    private static final double WIDEST_METRES = 30;

    /** A doorway reaches so far beyond its wall, through plaster and cladding. */
    private static final double REACH_METRES = 0.1;

    private final IfcModel model;
    private final StoreyFinder floors;
    private final List<Doorway> found = new ArrayList<>();

    private DoorwayFinder(IfcModel model, StoreyFinder floors) {
        this.model = model;
        this.floors = floors;
    }

    static List<Doorway> add(IfcModel model, StoreyFinder floors) {
        DoorwayFinder doorways = new DoorwayFinder(model, floors);
        model.forEach(doorways::read, ElementWalkingRole.DOOR);
        List<Doorway> all =
                TouchingShapeClusters.of(
                                doorways.found, each -> each.passage().polygon(), JAMB_METRES, DoorwayFinder::areOne)
                        .stream()
                        .map(doorways::joined)
                        .toList();
        for (Doorway doorway : all) {
            OrientedRectangle way = doorway.passage();
            doorway.floor()
                    .doorways
                    .add(way.between(way.start() - REACH_METRES, way.end() + REACH_METRES)
                            .polygon());
        }
        return all;
    }

    /** The leaves of a double door, or two doors in one opening. */
    private static boolean areOne(Doorway one, Doorway other) {
        return one.floor().equals(other.floor())
                && Math.abs(one.passage().axis().dot(other.passage().axis())) > 0.99;
    }

    private Doorway joined(List<Doorway> leaves) {
        Doorway first = leaves.get(0);
        leaves.stream()
                .skip(1)
                .forEach(leaf -> model.omissions().add(leaf.door(), "taken as a part of the door that it touches"));
        return first.with(OrientedRectangle.round(
                first.passage().axis(),
                leaves.stream()
                        .flatMap(leaf -> Arrays.stream(leaf.passage().polygon().getCoordinates()))
                        .toArray(Coordinate[]::new)));
    }

    private void read(IfcElement door) {
        Optional<IfcElement> opening = door.host();
        ElementBody cut = opening.map(model::bodyOf).orElse(new ElementBody(List.of()));
        // One opening may hold a whole glazed front, of which the door is a part.
        boolean fillsOpening =
                !cut.isEmpty() && opening.orElseThrow().fillings().size() == 1;
        ElementBody body = fillsOpening ? cut : model.bodyOf(door);
        if (body.isEmpty()) {
            throw new UnreadableIfcException("it has no shape");
        }
        double stated = model.shapes().metres(door.entity().get(9));
        OrientedRectangle frame = frameOf(door, body, stated);
        if (fillsOpening) {
            frame = withinWall(frame, opening.orElseThrow(), body.bottom());
        }
        double middle = (frame.start() + frame.end()) / 2;
        double depth = Math.max(THINNEST_METRES, Math.min(THICKEST_METRES, frame.length()));
        frame = frame.between(middle - depth / 2, middle + depth / 2);
        double clear = clearWidth(door, stated > NARROWEST_METRES ? Math.min(stated, frame.width()) : frame.width());
        if (clear < NARROWEST_METRES || clear > WIDEST_METRES) {
            throw new UnreadableIfcException("it is too narrow or too wide for a door");
        }
        BuildingFloor floor = floorOf(frame.polygon(), body.bottom());
        Optional<Boolean> isExternal =
                door.property("IsExternal").map(value -> value.word().equals("T"));
        floor.obstacles.add(new BuildingFloor.Obstacle(
                frame.withWidth(frame.width() + 2 * JAMB_METRES).polygon(), body.top(), true));
        found.add(new Doorway(door, floor, frame.withWidth(clear), isExternal));
    }

    /** With its axis through the wall. A door's own x axis should run along its width, but not every program cares. */
    private OrientedRectangle frameOf(IfcElement door, ElementBody body, double statedWidth) {
        SpatialVector along = model.shapes().placeOf(door.entity()).x();
        OrientedRectangle smallest = OrientedRectangle.round(body.hull());
        OrientedRectangle box = smallest.turned();
        if (along.plan().distance(new Coordinate()) > 1e-9) {
            OrientedRectangle own =
                    OrientedRectangle.round(new Vector2D(-along.y(), along.x()).normalize(), body.cornersInPlan());
            box = own.area() < 1.2 * smallest.area() + 0.01 ? own : box;
        }
        boolean isTurned = statedWidth > 0
                ? Math.abs(box.length() - statedWidth) + 0.2 < Math.abs(box.width() - statedWidth)
                : box.width() < 0.5 && box.length() > box.width();
        return isTurned ? box.turned() : box;
    }

    /** Openings are often made much deeper than their walls. */
    private OrientedRectangle withinWall(OrientedRectangle frame, IfcElement opening, double sill) {
        Geometry around = frame.withWidth(frame.width() + 4 * JAMB_METRES).polygon();
        Geometry wall = opening.host()
                .map(host ->
                        model.bodyOf(host).shadow(sill + ObstacleFinder.KNEE_METRES, sill + ObstacleFinder.HEAD_METRES))
                .map(plan -> PolygonOperations.intersect(plan, around))
                .orElse(PlanShapes.NOTHING);
        if (wall.isEmpty()) {
            return frame;
        }
        OrientedRectangle inWall = OrientedRectangle.round(frame.axis(), wall.getCoordinates());
        return frame.between(inWall.start(), inWall.end());
    }

    private double clearWidth(IfcElement door, double overall) {
        double given = door.property("ClearWidth")
                .filter(value -> value.type().endsWith("MEASURE"))
                .map(model.shapes()::metres)
                .orElse(0.0);
        double lining = door.propertySets("IFCDOORLININGPROPERTIES")
                .mapToDouble(set -> model.shapes().metres(set.get(5)))
                .filter(thickness -> thickness > 0 && thickness < overall / 8)
                .findFirst()
                .orElse(0);
        return given > overall / 3 && given <= overall ? given : overall - 2 * lining;
    }

    private BuildingFloor floorOf(Geometry plan, double sill) {
        return floors.storeyAt(sill)
                .or(() -> floors.all().stream()
                        .filter(floor -> Math.abs(floor.height() - sill) < StoreyFinder.SAME_LEVEL_METRES
                                && floor.slabs().isWithinDistance(plan, 2 * REACH_METRES))
                        .findFirst())
                .orElseThrow(() -> new UnreadableIfcException("its sill is at the height of no floor"));
    }
}
