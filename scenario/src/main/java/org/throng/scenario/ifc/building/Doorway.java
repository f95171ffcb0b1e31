package org.throng.scenario.ifc.building;

import java.util.Optional;
import org.locationtech.jts.geom.LineSegment;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.shape.OrientedRectangle;

/**
 * A door in its wall.
 *
 * @param passage from one face of the wall to the other, as wide as is clear
 * @param isExternal what the model says; empty if it says nothing
 */
public record Doorway(IfcElement door, BuildingFloor floor, OrientedRectangle passage, Optional<Boolean> isExternal) {
    public LineSegment line() {
        return passage.lineAt((passage.start() + passage.end()) / 2);
    }

    Doorway with(OrientedRectangle otherPassage) {
        return new Doorway(door, floor, otherPassage, isExternal);
    }
}
