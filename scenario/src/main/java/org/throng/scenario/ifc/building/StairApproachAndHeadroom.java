package org.throng.scenario.ifc.building;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.throng.scenario.ifc.model.SkippedElements;
import org.throng.scenario.ifc.shape.OrientedRectangle;

/** Makes room for flights on the floors that they join: floor before their mouths, and none where heads would hit. */
final class StairApproachAndHeadroom {
    private static final double APPROACH_METRES = 0.35;
    private static final double ROOM_TO_TURN_METRES = 0.5;
    private static final double FURTHEST_RETREAT_METRES = 0.7;
    private static final double STEP_METRES = 0.1;

    /** From the treads, so it includes the thickness of the flight. */
    private static final double HEADROOM_METRES = 2;

    private record Mouth(BuildingFloor floor, OrientedRectangle outwards) {
        boolean obstructs(Mouth other) {
            return floor.equals(other.floor)
                    && outwards.between(outwards.end() - STEP_METRES, outwards.end())
                            .withWidth(outwards.width() - STEP_METRES / 2)
                            .polygon()
                            .intersects(other.outwards
                                    .beyond(APPROACH_METRES)
                                    .withWidth(other.outwards.width() * 0.92)
                                    .polygon());
        }
    }

    private final Map<BuildingFloor, PreparedGeometry> blocked = new HashMap<>();
    private final List<Mouth> mouths = new ArrayList<>();

    private StairApproachAndHeadroom() {}

    /** Those that fit. */
    static List<StairFlight> fit(List<StairFlight> flights, List<BuildingFloor> floors, SkippedElements skipped) {
        StairApproachAndHeadroom fitting = new StairApproachAndHeadroom();
        List<StairFlight> fitted = new ArrayList<>();
        for (StairFlight drawn : flights) {
            OrientedRectangle plan = fitting.retreated(
                            fitting.retreated(drawn.plan(), drawn.head()).reversed(), drawn.foot())
                    .reversed();
            List<Mouth> own = List.of(new Mouth(drawn.foot(), plan.reversed()), new Mouth(drawn.head(), plan));
            if (own.stream()
                    .anyMatch(mouth -> fitting.mouths.stream()
                            .anyMatch(other -> mouth.obstructs(other) || other.obstructs(mouth)))) {
                skipped.add(drawn.source(), "not joined, since another flight stands in its way");
                continue;
            }
            fitting.mouths.addAll(own);
            layApproach(drawn.foot(), plan.reversed(), drawn.plan().reversed());
            layApproach(drawn.head(), plan, drawn.plan());
            fitted.add(drawn.with(plan));
            floors.forEach(floor -> cut(floor, drawn.with(plan)));
        }
        for (BuildingFloor landing : floors) {
            floors.stream()
                    .filter(floor -> landing.isLanding() && !floor.isLanding())
                    .filter(floor -> landing.height() > floor.height()
                            && landing.height() < floor.height() + ObstacleFinder.HEAD_METRES)
                    .forEach(floor -> floor.cuts.add(landing.slabs()));
        }
        return fitted;
    }

    /** A flight that ends hard against a wall is left sideways, so its last treads are given to the floor. */
    private OrientedRectangle retreated(OrientedRectangle outwards, BuildingFloor floor) {
        PreparedGeometry walls =
                blocked.computeIfAbsent(floor, each -> PreparedGeometryFactory.prepare(each.blocked()));
        for (int steps = 0; steps * STEP_METRES <= FURTHEST_RETREAT_METRES; steps++) {
            OrientedRectangle shorter = outwards.between(outwards.start(), outwards.end() - steps * STEP_METRES);
            if (shorter.length() >= StairShape.SHORTEST_RUN_METRES
                    && !walls.intersects(shorter.beyond(ROOM_TO_TURN_METRES)
                            .withWidth(STEP_METRES)
                            .polygon())) {
                return shorter;
            }
        }
        return outwards;
    }

    private static void layApproach(BuildingFloor floor, OrientedRectangle outwards, OrientedRectangle drawn) {
        floor.approaches.add(outwards.beyond(APPROACH_METRES).polygon());
        double gap = 0;
        while (gap < StairFlightConnector.REACH_METRES
                && SimplePointInAreaLocator.locate(drawn.at(drawn.end() + gap), floor.slabs()) == Location.EXTERIOR) {
            gap += STEP_METRES;
        }
        double reach = drawn.end()
                + Math.max(
                        floor.isLanding() ? FURTHEST_RETREAT_METRES : 0,
                        (gap < StairFlightConnector.REACH_METRES ? gap : 0) + STEP_METRES);
        floor.surfaces.add(outwards.between(outwards.end(), reach).polygon());
    }

    private static void cut(BuildingFloor floor, StairFlight flight) {
        OrientedRectangle plan = flight.plan();
        double run = plan.length() / (flight.head().height() - flight.foot().height());
        if (floor.equals(flight.head())) {
            floor.cuts.add(plan.between(
                            Math.max(plan.start(), plan.end() - run * ObstacleFinder.HEAD_METRES), plan.end())
                    .polygon());
        } else if (floor.equals(flight.foot())
                || (!floor.isLanding() && floor.height() < flight.foot().height())) {
            double low = run * (floor.height() + HEADROOM_METRES - flight.foot().height());
            if (low > 0) {
                floor.cuts.add(plan.between(plan.start(), Math.min(plan.end(), plan.start() + low))
                        .polygon());
            }
        }
    }
}
