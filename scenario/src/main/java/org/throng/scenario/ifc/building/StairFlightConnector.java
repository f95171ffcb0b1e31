package org.throng.scenario.ifc.building;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.throng.scenario.ifc.model.ElementWalkingRole;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.model.IfcModel;
import org.throng.scenario.ifc.shape.OrientedRectangle;
import org.throng.scenario.ifc.shape.PlanShapes;
import org.throng.scenario.ifc.shape.UpwardFace;
import org.throng.scenario.plan.PolygonOperations;

/** Joins the runs of a model's stairs and ramps to storeys, to landings and to each other. */
final class StairFlightConnector {
    /** A run may end this far short of its floor, in plan. */
    static final double REACH_METRES = 1;

    private static final double RISER_METRES = 0.4;
    private static final double WIDEST_TURN_METRES = 3;

    /** A landing, which becomes a floor once a run ends on it. */
    private static final class Platform {
        final IfcElement source;
        final StairShape.Landing shape;

        @Nullable
        BuildingFloor floor;

        Platform(IfcElement source, StairShape.Landing shape) {
            this.source = source;
            this.shape = shape;
        }

        boolean isAt(double height) {
            return height > shape.low() - RISER_METRES && height < shape.high() + RISER_METRES;
        }
    }

    /** One end of a run, whose box points out of the run. */
    private static final class End {
        final IfcElement source;
        final OrientedRectangle outwards;
        final double height;

        @Nullable
        BuildingFloor floor;

        End(IfcElement source, OrientedRectangle outwards, double height) {
            this.source = source;
            this.outwards = outwards;
            this.height = height;
        }

        Geometry before(double metres) {
            return outwards.beyond(metres).polygon();
        }
    }

    private record Ends(End foot, End head) {}

    private final IfcModel model;
    private final StoreyFinder floors;
    private final List<Platform> platforms = new ArrayList<>();
    private final List<IfcElement> withoutRuns = new ArrayList<>();
    private final List<Ends> runs = new ArrayList<>();

    private StairFlightConnector(IfcModel model, StoreyFinder floors) {
        this.model = model;
        this.floors = floors;
    }

    /** Adds the landings to the floors. Steps within one storey become a part of its floor. */
    static List<StairFlight> join(IfcModel model, StoreyFinder floors) {
        StairFlightConnector stairs = new StairFlightConnector(model, floors);
        floors.all().forEach(BuildingFloor::slabs);
        stairs.facesByStair()
                .forEach((stair, tops) -> model.omissions().attempt(stair, () -> stairs.read(stair, tops)));
        stairs.addLooseSlabs();
        List<End> ends = stairs.runs.stream()
                .flatMap(run -> Stream.of(run.foot(), run.head()))
                .toList();
        ends.forEach(stairs::findFloor);
        ends.forEach(end -> stairs.joinLoose(end, ends));
        stairs.withoutRuns.stream()
                .filter(stair ->
                        stairs.platforms.stream().noneMatch(each -> each.source.equals(stair) && each.floor != null))
                .forEach(stair ->
                        model.omissions().add(stair, "not joined, since no run of treads was found in its shape"));
        return stairs.runs.stream()
                .flatMap(run -> stairs.flightOf(run).stream())
                .toList();
    }

    private Map<IfcElement, List<UpwardFace>> facesByStair() {
        Map<IfcElement, List<UpwardFace>> faces = new LinkedHashMap<>();
        model.forEach(
                part -> part.wholeOf(ElementWalkingRole.STAIR, ElementWalkingRole.RAMP)
                        .ifPresent(stair -> faces.computeIfAbsent(stair, none -> new ArrayList<>())
                                .addAll(model.bodyOf(part).tops())),
                ElementWalkingRole.STAIR,
                ElementWalkingRole.RAMP,
                ElementWalkingRole.SLAB);
        floors.loose().stream()
                .filter(each -> !each.surface().isLevel())
                .forEach(each -> faces.computeIfAbsent(each.slab(), none -> new ArrayList<>())
                        .add(each.surface()));
        return faces;
    }

    private void read(IfcElement stair, List<UpwardFace> tops) {
        StairShape shape = new StairShape(tops);

        for (StairShape.Landing landing : shape.landings) {
            Platform platform = new Platform(stair, landing);
            platforms.add(platform);
            platform.floor = floors.storeys().stream()
                    .filter(storey -> platform.isAt(storey.height())
                            || Math.abs(landing.height() - storey.height()) <= StoreyFinder.SAME_LEVEL_METRES)
                    .filter(storey -> storey.slabs().isWithinDistance(landing.plan(), REACH_METRES / 2))
                    .findFirst()
                    .orElse(null);
            if (platform.floor != null) {
                platform.floor.surfaces.add(PlanShapes.grown(landing.plan(), BuildingFloor.CRACK_METRES));
            }
        }
        if (shape.runs.isEmpty() && stair.kind() != ElementWalkingRole.SLAB) {
            withoutRuns.add(stair);
        }
        shape.runs.forEach(run -> runs.add(
                new Ends(new End(stair, run.plan().reversed(), run.low()), new End(stair, run.plan(), run.high()))));
    }

    private void addLooseSlabs() {
        List<StoreyFinder.LooseSurface> level =
                floors.loose().stream().filter(each -> each.surface().isLevel()).toList();
        for (List<StoreyFinder.LooseSurface> slabs : TouchingShapeClusters.of(
                level,
                each -> each.surface().plan(),
                BuildingFloor.CRACK_METRES,
                (one, other) ->
                        Math.abs(one.surface().height() - other.surface().height()) < RISER_METRES / 2)) {
            double height = slabs.get(0).surface().height();
            Geometry plan = PolygonOperations.union(
                    slabs.stream().map(each -> each.surface().plan()).toList());
            platforms.add(new Platform(slabs.get(0).slab(), new StairShape.Landing(plan, height, height)));
        }
    }

    private void findFloor(End end) {
        Geometry near = end.outwards
                .withWidth(end.outwards.width() / 2)
                .beyond(RISER_METRES)
                .polygon();
        List<Platform> touched = platforms.stream()
                .filter(platform ->
                        platform.isAt(end.height) && platform.shape.plan().intersects(near))
                .toList();
        end.floor = touched.stream()
                .flatMap(platform -> Stream.ofNullable(platform.floor))
                .findFirst()
                .or(() -> floors.storeyAt(end.height)
                        .filter(storey -> storey.slabs().intersects(end.before(REACH_METRES))))
                .or(() -> touched.stream().findFirst().map(this::floorOf))
                .orElse(null);
        for (Platform platform : touched) {
            // The top tread of one flight and the slab behind it are one landing.
            if (platform.floor == null && end.floor != null) {
                platform.floor = end.floor;
                end.floor.surfaces.add(platform.shape.plan());
            }
        }
    }

    private BuildingFloor floorOf(Platform platform) {
        BuildingFloor landing = newLanding(platform.source, platform.shape.plan(), platform.shape.height());
        platform.floor = landing;
        for (Platform other : platforms) {
            if (other.floor == null
                    && platform.isAt(other.shape.height())
                    && other.shape.plan().isWithinDistance(platform.shape.plan(), BuildingFloor.CRACK_METRES)) {
                other.floor = landing;
                landing.surfaces.add(other.shape.plan());
            }
        }
        return landing;
    }

    private BuildingFloor newLanding(IfcElement source, Geometry plan, double height) {
        long earlier = floors.all().stream()
                .filter(floor -> floor.source().equals(Optional.of(source)))
                .count();
        BuildingFloor landing = new BuildingFloor("landing " + (earlier + 1), source, height, true);
        landing.surfaces.add(plan);
        floors.all().add(landing);
        return landing;
    }

    /** Where the model lacks the landing between two runs, or the ground at the foot of one. */
    private void joinLoose(End end, List<End> ends) {
        if (end.floor != null) {
            return;
        }
        for (End other : ends) {
            if (!other.equals(end)
                    && other.floor == null
                    && Math.abs(other.height - end.height) < RISER_METRES
                    && other.before(REACH_METRES).isWithinDistance(end.before(REACH_METRES), WIDEST_TURN_METRES / 2)
                    && !runs.contains(new Ends(end, other))
                    && !runs.contains(new Ends(other, end))) {
                Geometry plan = PolygonOperations.union(
                                List.of(end.before(end.outwards.width()), other.before(other.outwards.width())))
                        .convexHull();
                end.floor = newLanding(end.source, plan, (end.height + other.height) / 2);
                other.floor = end.floor;
                return;
            }
        }
        end.floor = floors.storeyAt(end.height).orElse(null);
    }

    private Optional<StairFlight> flightOf(Ends run) {
        IfcElement source = run.foot().source;
        BuildingFloor foot = run.foot().floor;
        BuildingFloor head = run.head().floor;
        OrientedRectangle plan = run.head().outwards;
        if (foot == null || head == null) {
            model.omissions()
                    .add(source, "not joined, since a flight has no floor at its " + (foot == null ? "foot" : "head"));
        } else if (foot.equals(head)) {
            foot.surfaces.add(plan.between(plan.start() - RISER_METRES, plan.end() + RISER_METRES)
                    .polygon());
        } else if (foot.height() < head.height()) {
            boolean isRamp = source.kind() != ElementWalkingRole.STAIR
                    && run.head().height - run.foot().height < 0.3 * plan.length();
            return Optional.of(new StairFlight(
                    source, isRamp ? ElementWalkingRole.RAMP : ElementWalkingRole.STAIR, plan, foot, head));
        } else {
            model.omissions().add(source, "not joined, since a flight does not rise from one floor to the next");
        }
        return Optional.empty();
    }
}
