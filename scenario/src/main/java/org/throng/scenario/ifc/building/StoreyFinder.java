package org.throng.scenario.ifc.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.throng.proto.BadInputException;
import org.throng.scenario.ifc.model.ElementWalkingRole;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.model.IfcModel;
import org.throng.scenario.ifc.shape.ElementBody;
import org.throng.scenario.ifc.shape.PlanShapes;
import org.throng.scenario.ifc.shape.UpwardFace;
import org.throng.scenario.ifc.step.UnreadableIfcException;
import org.throng.scenario.plan.PolygonOperations;

/** Finds a model's storeys, and gives each its slabs and its spaces. */
final class StoreyFinder {
    /** What lies within this height of a storey belongs to it, so that a few steps make no level of their own. */
    static final double SAME_LEVEL_METRES = 0.6;

    private static final int MOST_STOREYS = 300;
    private static final double STEEPEST_SLAB = 0.25;

    /** A face of a slab that belongs to no storey. It may be a landing or a ramp. */
    record LooseSurface(IfcElement slab, UpwardFace surface) {}

    private record PlacedSpace(BuildingFloor.Space space, double bottom) {}

    private final IfcModel model;
    private final List<BuildingFloor> floors = new ArrayList<>();
    private final List<LooseSurface> loose = new ArrayList<>();
    private final List<PlacedSpace> spaces = new ArrayList<>();

    StoreyFinder(IfcModel model) {
        this.model = model;
        model.forEach(this::readSpace, ElementWalkingRole.SPACE);
        model.forEach(this::readSlab, ElementWalkingRole.SLAB, ElementWalkingRole.COVERING);
        readStoreys();
        spaces.forEach(this::addMezzanine);
        if (floors.isEmpty()) {
            loose.stream()
                    .map(LooseSurface::surface)
                    .filter(UpwardFace::isLevel)
                    .sorted(Comparator.comparingDouble(
                            surface -> -surface.plan().getArea()))
                    .forEachOrdered(surface -> addUnnamed(surface.height()));
        }
        if (floors.size() > MOST_STOREYS) {
            throw new BadInputException(
                    "the model has " + floors.size() + " storeys, and the limit is " + MOST_STOREYS);
        }
        floors.sort(Comparator.comparingDouble(BuildingFloor::height));
        loose.removeIf(each -> each.surface().isLevel()
                && storeyAt(each.surface().height())
                        .map(floor -> floor.surfaces.add(each.surface().plan()))
                        .orElse(false));
        spaces.forEach(placed -> storeyAt(placed.bottom())
                .ifPresentOrElse(
                        floor -> floor.spaces.add(placed.space()),
                        () -> model.omissions().add(placed.space().element(), "a space at the height of no floor")));
        floors.forEach(this::addFloorOfSpaces);
    }

    /** Storeys from the lowest up, and then landings. */
    List<BuildingFloor> all() {
        return floors;
    }

    List<BuildingFloor> storeys() {
        return floors.stream().filter(floor -> !floor.isLanding()).toList();
    }

    List<LooseSurface> loose() {
        return loose;
    }

    Optional<BuildingFloor> storeyAt(double height) {
        return floors.stream()
                .filter(floor -> !floor.isLanding() && Math.abs(floor.height() - height) <= SAME_LEVEL_METRES)
                .min(Comparator.comparingDouble(floor -> Math.abs(floor.height() - height)));
    }

    private void readSpace(IfcElement element) {
        ElementBody body = model.bodyOf(element);
        double bottom = body.isEmpty()
                ? model.shapes().placeOf(element.entity()).origin().z()
                : body.bottom();
        Geometry plan = body.isEmpty()
                ? model.shapes().footprintOf(element.entity())
                : body.shadow(bottom, bottom + SAME_LEVEL_METRES);
        if (plan.isEmpty()) {
            throw new UnreadableIfcException("it has no shape");
        }
        boolean isOutdoors = element.entity().get(9).word().equals("EXTERNAL");
        spaces.add(new PlacedSpace(new BuildingFloor.Space(element, plan, isOutdoors), bottom));
    }

    private void readSlab(IfcElement slab) {
        boolean isRoof = slab.statedType().equals("ROOF")
                || slab.wholeOf(ElementWalkingRole.ROOF).isPresent();
        if ((slab.kind() == ElementWalkingRole.COVERING && !slab.statedType().equals("FLOORING"))
                || slab.wholeOf(ElementWalkingRole.STAIR, ElementWalkingRole.RAMP)
                        .isPresent()) {
            return;
        }
        ElementBody body = model.bodyOf(slab);
        List<Geometry> wells = new ArrayList<>();
        for (IfcElement opening : slab.openings()) {
            model.omissions().attempt(opening, () -> {
                ElementBody cut = model.bodyOf(opening);
                // A recess does not go through.
                if (cut.top() - cut.bottom() > 0.7 * (body.top() - body.bottom())) {
                    wells.add(cut.shadow(body.bottom(), body.top()));
                }
            });
        }
        Geometry holes = PolygonOperations.union(wells);
        for (UpwardFace top : body.tops()) {
            if (top.isLevel() || (!isRoof && top.slope() < STEEPEST_SLAB)) {
                Geometry plan = holes.isEmpty() ? top.plan() : PolygonOperations.subtract(top.plan(), holes);
                if (!plan.isEmpty()) {
                    loose.add(new LooseSurface(slab, top.with(plan)));
                }
            }
        }
    }

    /** Models also have storeys for such heights as the top of the footings, so those with spaces go first. */
    private void readStoreys() {
        Map<Optional<IfcElement>, List<PlacedSpace>> byStorey = spaces.stream()
                .collect(
                        Collectors.groupingBy(placed -> placed.space().element().wholeOf(ElementWalkingRole.STOREY)));
        Function<IfcElement, List<PlacedSpace>> spacesOf =
                storey -> byStorey.getOrDefault(Optional.of(storey), List.of());
        model.all(ElementWalkingRole.STOREY).stream()
                .sorted(Comparator.comparingInt(
                        storey -> -spacesOf.apply(storey).size()))
                .forEachOrdered(storey -> model.omissions().attempt(storey, () -> {
                    double height = heightOf(storey, spacesOf.apply(storey));
                    if (storeyAt(height).isEmpty() && floors.size() <= MOST_STOREYS) {
                        floors.add(new BuildingFloor(storey.name(), storey, height, false));
                    }
                }));
    }

    /** That at which most of its spaces' area lies. Without spaces, its own. */
    private double heightOf(IfcElement storey, List<PlacedSpace> own) {
        Map<Double, Double> areas = new TreeMap<>();
        own.forEach(placed -> areas.merge(
                Math.rint(100 * placed.bottom()) / 100, placed.space().plan().getArea(), Double::sum));
        if (!areas.isEmpty()) {
            return Collections.max(areas.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
        }
        double placed = model.shapes().placeOf(storey.entity()).origin().z();
        return placed == 0 ? model.shapes().metres(storey.entity().get(9)) : placed;
    }

    private void addMezzanine(PlacedSpace placed) {
        if (storeyAt(placed.bottom()).isEmpty()
                && loose.stream()
                        .map(LooseSurface::surface)
                        .anyMatch(surface -> surface.isLevel()
                                && Math.abs(surface.height() - placed.bottom()) < SAME_LEVEL_METRES / 2
                                && surface.plan()
                                        .intersects(placed.space().plan().getInteriorPoint()))) {
            addUnnamed(placed.bottom());
        }
    }

    private void addUnnamed(double height) {
        if (storeyAt(height).isEmpty() && floors.size() <= MOST_STOREYS) {
            floors.add(new BuildingFloor(String.format(Locale.ROOT, "floor at %.1f m", height), null, height, false));
        }
    }

    /** A space without a slab is a void over the storey below, unless there is none or the model lacks its slabs. */
    private void addFloorOfSpaces(BuildingFloor floor) {
        Geometry rooms = PolygonOperations.union(
                floor.spaces.stream().map(BuildingFloor.Space::plan).toList());
        Geometry bare = PolygonOperations.subtract(rooms, PolygonOperations.union(floor.surfaces));
        if (bare.getArea() > 0.8 * rooms.getArea()) {
            floor.surfaces.add(bare);
        } else if (!bare.isEmpty()) {
            Geometry below = PolygonOperations.union(floors.stream()
                    .filter(other -> other.height() < floor.height())
                    .reduce((lower, higher) -> higher)
                    .map(other ->
                            other.spaces.stream().map(BuildingFloor.Space::plan).toList())
                    .orElse(List.of()));
            floor.surfaces.add(PolygonOperations.subtract(bare, PlanShapes.grown(below, SAME_LEVEL_METRES)));
        }
    }
}
