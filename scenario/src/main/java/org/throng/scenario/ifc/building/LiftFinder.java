package org.throng.scenario.ifc.building;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.throng.scenario.ifc.model.ElementWalkingRole;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.model.IfcModel;
import org.throng.scenario.ifc.shape.ElementBody;
import org.throng.scenario.ifc.shape.OrientedRectangle;
import org.throng.scenario.ifc.shape.PlanShapes;
import org.throng.scenario.ifc.step.UnreadableIfcException;

/** Finds a model's lifts. A model gives the car or the shaft, and the floors round it tell where it opens. */
final class LiftFinder {
    private static final double DOOR_METRES = 0.9;
    private static final double SMALLEST_CAR_METRES = 0.8;
    private static final double LARGEST_CAR_METRES = 8;
    private static final double STEP_METRES = 0.1;

    /** A lobby must be open this far before the car, which is beyond the shaft's wall. */
    private static final double LOBBY_METRES = 1.1;

    private record Shaft(IfcElement lift, Geometry plan, double bottom, double top) {}

    private final StoreyFinder floors;
    private final Map<BuildingFloor, Predicate<Coordinate>> open = new HashMap<>();

    private LiftFinder(StoreyFinder floors) {
        this.floors = floors;
    }

    static List<WalkableBuilding.Lift> add(IfcModel model, StoreyFinder floors) {
        List<Shaft> pieces = new ArrayList<>();
        model.forEach(
                lift -> {
                    ElementBody body = model.bodyOf(lift);
                    OrientedRectangle box = body.isEmpty() ? null : OrientedRectangle.round(body.hull());
                    if (box == null || box.width() < SMALLEST_CAR_METRES || box.length() > LARGEST_CAR_METRES) {
                        throw new UnreadableIfcException("it has not the shape of a lift's car");
                    }
                    pieces.add(new Shaft(lift, box.polygon(), body.bottom(), body.top()));
                },
                ElementWalkingRole.LIFT);
        LiftFinder finder = new LiftFinder(floors);
        List<WalkableBuilding.Lift> lifts = new ArrayList<>();
        for (List<Shaft> shaft : TouchingShapeClusters.of(
                pieces,
                Shaft::plan,
                0,
                (one, other) -> one.plan().contains(other.plan().getCentroid()))) {
            model.omissions().attempt(shaft.get(0).lift(), () -> lifts.add(finder.read(shaft)));
        }
        return lifts;
    }

    private WalkableBuilding.Lift read(List<Shaft> pieces) {
        OrientedRectangle car = OrientedRectangle.round(pieces.get(0).plan());
        List<BuildingFloor> spanned = floors.storeys().stream()
                .filter(floor -> pieces.stream()
                        .anyMatch(piece -> floor.height() > piece.bottom() - StoreyFinder.SAME_LEVEL_METRES
                                && floor.height() + 1 < piece.top()))
                .toList();
        // A car alone serves the storeys whose slabs have a well for it.
        List<BuildingFloor> passed = spanned.size() > 1
                ? spanned
                : floors.storeys().stream()
                        .filter(floor ->
                                spanned.contains(floor) || !floor.slabs().intersects(PlanShapes.point(car.centre())))
                        .toList();
        WalkableBuilding.Lift best = null;
        for (OrientedRectangle side :
                List.of(car, car.turned(), car.reversed(), car.reversed().turned())) {
            for (int shift = 0;
                    Math.abs(shift) * STEP_METRES <= (side.width() - DOOR_METRES) / 2 || shift == 0;
                    shift = shift > 0 ? -shift : 1 - shift) {
                OrientedRectangle middle = side.withWidth(Math.min(DOOR_METRES, side.width()));
                OrientedRectangle door = new OrientedRectangle(
                        side.axis(),
                        side.start(),
                        side.end(),
                        middle.right() + shift * STEP_METRES,
                        middle.left() + shift * STEP_METRES);
                List<BuildingFloor> stops =
                        passed.stream().filter(floor -> opensOn(floor, door)).toList();
                if (best == null || stops.size() > best.stops().size()) {
                    best = new WalkableBuilding.Lift(pieces.get(0).lift(), car.polygon(), door, stops);
                }
            }
        }
        if (best == null || best.stops().size() < 2) {
            throw new UnreadableIfcException("it opens on to fewer than two storeys on any one side");
        }
        for (BuildingFloor stop : best.stops()) {
            stop.cuts.add(PlanShapes.grown(best.car(), 2 * STEP_METRES));
            stop.approaches.add(best.door().beyond(LOBBY_METRES / 2).polygon());
        }
        return best;
    }

    private boolean opensOn(BuildingFloor floor, OrientedRectangle door) {
        Predicate<Coordinate> isOpen = open.computeIfAbsent(floor, each -> PlanShapes.covering(each.open()));
        OrientedRectangle way = door.beyond(LOBBY_METRES).withWidth(door.width() / 2);
        return Stream.of(way.lineAt(way.end()), way.lineAt(way.end() - LOBBY_METRES / 2))
                        .allMatch(line -> isOpen.test(line.p0) && isOpen.test(line.p1))
                && !floor.blocked().intersects(way.polygon());
    }
}
