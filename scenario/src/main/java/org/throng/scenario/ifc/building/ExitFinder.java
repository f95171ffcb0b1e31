package org.throng.scenario.ifc.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.model.IfcModel;
import org.throng.scenario.ifc.shape.OrientedRectangle;
import org.throng.scenario.ifc.shape.PlanShapes;
import org.throng.scenario.ifc.step.StepValue;
import org.throng.scenario.ifc.step.UnreadableIfcException;

/** Finds where people leave the building: by doors to the outside near the ground, and by outside stairs. */
final class ExitFinder {
    /** An outside door higher than this above the ground leads to a balcony or a roof. */
    private static final double HIGHEST_METRES = 1.5;

    private static final double BESIDE_METRES = 0.4;
    private static final double FORECOURT_METRES = 1.5;

    private final IfcModel model;
    private final Map<BuildingFloor, Predicate<Coordinate>> indoors = new HashMap<>();
    private final Map<BuildingFloor, Predicate<Coordinate>> slabs = new HashMap<>();
    private final List<WalkableBuilding.Exit> exits = new ArrayList<>();

    private ExitFinder(IfcModel model) {
        this.model = model;
    }

    static List<WalkableBuilding.Exit> add(
            IfcModel model, List<Doorway> doors, List<StairFlight> flights, List<String> named) {
        ExitFinder exits = new ExitFinder(model);
        if (named.isEmpty()) {
            exits.addNearGround(doors, flights);
        } else {
            doors.stream()
                    .filter(door -> door.door().isNamedBy(named))
                    .forEach(door -> exits.add(
                            door.door(),
                            door.floor(),
                            exits.outwards(door, true).orElse(door.passage())));
        }
        return exits.exits;
    }

    private void addNearGround(List<Doorway> doors, List<StairFlight> flights) {
        boolean trustsModel =
                doors.stream().anyMatch(door -> outwards(door, true).isPresent());
        List<Doorway> outer = doors.stream()
                .filter(door -> outwards(door, trustsModel).isPresent())
                .toList();
        double ground = outer.stream()
                .map(Doorway::floor)
                .filter(floor -> !floor.isLanding())
                .min(Comparator.comparingDouble(floor -> Math.abs(statedElevation(floor))))
                .map(BuildingFloor::height)
                .orElse(0.0);
        for (Doorway door : outer) {
            if (door.floor().height() <= ground + HIGHEST_METRES) {
                add(door.door(), door.floor(), outwards(door, trustsModel).orElseThrow());
            }
        }
        for (StairFlight flight : flights) {
            OrientedRectangle down = flight.plan().reversed();
            if (Math.abs(flight.foot().height() - ground) <= HIGHEST_METRES
                    && flight.head().height() > ground + HIGHEST_METRES / 2
                    && !flight.foot().isLanding()
                    && isOutside(flight.foot(), down)
                    && !isOnSlab(flight.foot(), down.beyond(FORECOURT_METRES))) {
                add(flight.source(), flight.foot(), down);
            }
        }
    }

    /** A building may be placed at its height above the sea, while its storeys count from the ground. */
    private double statedElevation(BuildingFloor floor) {
        try {
            return floor.source()
                    .map(storey -> storey.entity().get(9))
                    .filter(StepValue::isPresent)
                    .map(model.shapes()::metres)
                    .orElse(floor.height());
        } catch (UnreadableIfcException unreadable) {
            return floor.height();
        }
    }

    /** Its passage, pointing out of the building. Empty if it does not lead out. */
    private Optional<OrientedRectangle> outwards(Doorway door, boolean trustsModel) {
        BuildingFloor floor = door.floor();
        List<OrientedRectangle> outer = Stream.of(door.passage(), door.passage().reversed())
                .filter(way -> isOutside(floor, way))
                .toList();
        // Where the walls have gaps, the inside seems to be outside too, and only the slab's edge tells.
        List<OrientedRectangle> offSlab =
                outer.stream().filter(way -> !isOnSlab(floor, way)).toList();
        if (offSlab.size() == 1 && (outer.size() == 1 || !floor.isLanding())) {
            return Optional.of(offSlab.get(0));
        }
        return outer.size() == 1 && (!trustsModel || door.isExternal().orElse(true))
                ? Optional.of(outer.get(0))
                : Optional.empty();
    }

    private boolean isOutside(BuildingFloor floor, OrientedRectangle way) {
        return !indoors.computeIfAbsent(
                        floor, each -> PlanShapes.covering(each.isLanding() ? each.slabs() : each.indoors()))
                .test(way.at(way.end() + BESIDE_METRES));
    }

    private boolean isOnSlab(BuildingFloor floor, OrientedRectangle way) {
        return slabs.computeIfAbsent(floor, each -> PlanShapes.covering(each.slabs()))
                .test(way.at(way.end() + BESIDE_METRES));
    }

    private void add(IfcElement source, BuildingFloor floor, OrientedRectangle way) {
        OrientedRectangle forecourt = way.beyond(FORECOURT_METRES).withWidth(way.width() + 2 * BESIDE_METRES);
        floor.surfaces.add(forecourt.polygon());
        exits.add(new WalkableBuilding.Exit(
                source,
                floor,
                forecourt.between(way.end() + BESIDE_METRES, forecourt.end()).polygon()));
    }
}
