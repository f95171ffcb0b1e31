package org.throng.scenario.ifc.building;

import java.util.ArrayList;
import java.util.List;
import org.throng.scenario.ifc.model.ElementWalkingRole;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.model.IfcModel;
import org.throng.scenario.ifc.shape.ElementBody;
import org.throng.scenario.ifc.shape.OrientedRectangle;
import org.throng.scenario.ifc.shape.SpatialVector;
import org.throng.scenario.ifc.step.UnreadableIfcException;

/** Finds a model's escalators from the outline of their bodies, which include the truss and the balustrades. */
final class EscalatorFinder {
    private static final double STEP_WIDTH_METRES = 1;
    private static final double BALUSTRADES_METRES = 0.4;

    /** Its pit lies up to this far below the lower floor, and its handrail as far above the upper one. */
    private static final double OVERHANG_METRES = 1.6;

    private EscalatorFinder() {}

    static List<StairFlight> find(IfcModel model, StoreyFinder floors) {
        List<StairFlight> flights = new ArrayList<>();
        model.forEach(
                escalator -> flights.add(read(escalator, model.bodyOf(escalator), floors)),
                ElementWalkingRole.ESCALATOR);
        return flights;
    }

    private static StairFlight read(IfcElement escalator, ElementBody body, StoreyFinder floors) {
        List<BuildingFloor> served = floors.storeys().stream()
                .filter(floor -> floor.height() > body.bottom() - StoreyFinder.SAME_LEVEL_METRES
                        && floor.height() < body.top() + StoreyFinder.SAME_LEVEL_METRES)
                .toList();
        if (served.size() < 2
                || served.get(0).height() > body.bottom() + OVERHANG_METRES
                || served.get(served.size() - 1).height() < body.top() - OVERHANG_METRES) {
            throw new UnreadableIfcException("it does not reach from one storey to another");
        }
        OrientedRectangle box = OrientedRectangle.round(body.hull());
        if (box.length() < StairShape.SHORTEST_RUN_METRES) {
            throw new UnreadableIfcException("it is too short");
        }
        OrientedRectangle up = topAtEnd(box, body) > topAtEnd(box.reversed(), body) ? box : box.reversed();
        double width = Math.max(
                StairShape.NARROWEST_RUN_METRES, Math.min(STEP_WIDTH_METRES, box.width() - BALUSTRADES_METRES));
        return new StairFlight(
                escalator,
                ElementWalkingRole.ESCALATOR,
                up.withWidth(width),
                served.get(0),
                served.get(served.size() - 1));
    }

    private static double topAtEnd(OrientedRectangle box, ElementBody body) {
        return body.corners()
                .filter(corner -> box.along(corner.plan()) > box.end() - box.length() / 4)
                .mapToDouble(SpatialVector::z)
                .max()
                .orElse(0);
    }
}
