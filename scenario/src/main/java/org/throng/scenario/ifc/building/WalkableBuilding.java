package org.throng.scenario.ifc.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.throng.proto.BadInputException;
import org.throng.scenario.ifc.model.ElementWalkingRole;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.model.IfcModel;
import org.throng.scenario.ifc.shape.OrientedRectangle;

/** A model as those who walk see it: floors, and the doors, flights and lifts that join them. */
public record WalkableBuilding(
        List<BuildingFloor> floors,
        List<Doorway> doors,
        List<StairFlight> flights,
        List<Lift> lifts,
        List<Exit> exits) {
    private static final double LANDING_METRES = 8;
    private static final double WELL_METRES = 1;

    /** The door is the end of its box. */
    public record Lift(IfcElement source, Geometry car, OrientedRectangle door, List<BuildingFloor> stops) {}

    /** The ground outside a door or a stair. */
    public record Exit(IfcElement source, BuildingFloor floor, Geometry plan) {}

    /** What does not fit is noted among the model's omissions. */
    public static WalkableBuilding of(IfcModel model, ModelOptions options) {
        StoreyFinder floors = new StoreyFinder(model);
        List<StairFlight> drawn = new ArrayList<>(StairFlightConnector.join(model, floors));
        drawn.addAll(EscalatorFinder.find(model, floors));
        ObstacleFinder.add(model, floors.all(), options);
        List<Doorway> doors = DoorwayFinder.add(model, floors);
        for (BuildingFloor storey : floors.storeys()) {
            if (!storey.doorways.isEmpty()
                    && storey.spaces.isEmpty()
                    && storey.slabs().getArea() < storey.indoors().getArea() / 10) {
                storey.surfaces.add(storey.indoors());
                storey.source()
                        .ifPresent(source -> model.omissions()
                                .add(
                                        source,
                                        "the storey has no slab, so all that its walls enclose is taken as floor"));
            }
        }
        List<StairFlight> flights = StairApproachAndHeadroom.fit(drawn, floors.all(), model.omissions());
        List<Lift> lifts = LiftFinder.add(model, floors);
        List<Exit> exits = ExitFinder.add(model, doors, flights, options.exits());
        boolean isAnyUsed = floors.all().stream().anyMatch(BuildingFloor::isUsed);
        List<BuildingFloor> kept = new ArrayList<>();
        for (BuildingFloor floor : floors.all()) {
            if ((floor.isUsed() || !isAnyUsed) && !floor.walkable().isEmpty()) {
                kept.add(floor);
            } else if (!floor.isLanding()) {
                floor.source()
                        .ifPresent(storey -> model.omissions()
                                .add(storey, "skipped, since the storey has no floor, or no room on it"));
            }
        }
        if (kept.isEmpty()) {
            throw new BadInputException("the model has no floor: no slab or space lies at the height of a storey"
                    + model.omissions().lines(1).stream()
                            .limit(3)
                            .map(line -> "; " + line)
                            .collect(Collectors.joining()));
        }
        return new WalkableBuilding(
                kept,
                doors.stream().filter(door -> kept.contains(door.floor())).toList(),
                flights,
                lifts,
                exits.stream().filter(exit -> kept.contains(exit.floor())).toList());
    }

    /** The flights in groups that lie over and beside each other, each from the lowest up. */
    public List<List<StairFlight>> cores() {
        return TouchingShapeClusters.of(
                flights.stream()
                        .sorted(Comparator.comparingDouble(
                                flight -> flight.foot().height()))
                        .toList(),
                flight -> flight.plan().polygon(),
                LANDING_METRES,
                WalkableBuilding::areOfOneCore);
    }

    private static boolean areOfOneCore(StairFlight one, StairFlight other) {
        if (one.kind() != other.kind() || one.kind() == ElementWalkingRole.ESCALATOR) {
            return false;
        }
        return one.source().equals(other.source())
                || Stream.of(one.foot(), one.head())
                        .anyMatch(end -> end.isLanding() && (end.equals(other.foot()) || end.equals(other.head())))
                || ((one.head().equals(other.foot()) || one.foot().equals(other.head()))
                        && one.plan().polygon().isWithinDistance(other.plan().polygon(), WELL_METRES));
    }
}
