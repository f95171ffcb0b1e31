package org.throng.scenario.ifc.building;

import org.locationtech.jts.geom.LineSegment;
import org.throng.scenario.ifc.model.ElementWalkingRole;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.shape.OrientedRectangle;

/**
 * A straight flight of a stair, a ramp or an escalator, between two floors.
 *
 * @param plan with its axis pointing upwards
 */
public record StairFlight(
        IfcElement source, ElementWalkingRole kind, OrientedRectangle plan, BuildingFloor foot, BuildingFloor head) {
    public LineSegment footLine() {
        return plan.lineAt(plan.start());
    }

    public LineSegment headLine() {
        return plan.lineAt(plan.end());
    }

    StairFlight with(OrientedRectangle otherPlan) {
        return new StairFlight(source, kind, otherPlan, foot, head);
    }
}
