package org.throng.scenario.ifc.building;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.throng.scenario.ifc.model.ElementWalkingRole;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.model.IfcModel;
import org.throng.scenario.ifc.shape.ElementBody;
import org.throng.scenario.ifc.shape.PlanShapes;
import org.throng.scenario.plan.PolygonOperations;

/** Gives each floor what stands in the way on it, between the knee and the head. */
final class ObstacleFinder {
    static final double KNEE_METRES = 0.3;
    static final double HEAD_METRES = 1.8;

    /** An opening may fall short of the knee or the head by this much. */
    private static final double SLACK_METRES = 0.1;

    private final IfcModel model;
    private final List<BuildingFloor> floors;

    private ObstacleFinder(IfcModel model, List<BuildingFloor> floors) {
        this.model = model;
        this.floors = floors;
    }

    static void add(IfcModel model, List<BuildingFloor> floors, ModelOptions options) {
        ObstacleFinder obstacles = new ObstacleFinder(model, floors);
        for (IfcElement element : model.elements()) {
            model.omissions().attempt(element, () -> obstacles.add(element, options));
        }
    }

    private void add(IfcElement element, ModelOptions options) {
        boolean isOfStair = element.wholeOf(ElementWalkingRole.STAIR, ElementWalkingRole.RAMP)
                .isPresent();
        switch (element.kind()) {
            case WALL -> addWall(element);
            case WINDOW -> {
                if (element.host().isEmpty()) {
                    addRough(element, true);
                }
            }
            case RAILING -> addRough(element, false);
            case MEMBER -> {
                if (!isOfStair && element.wholeOf(ElementWalkingRole.ROOF).isEmpty()) {
                    addRough(element, element.wholeOf(ElementWalkingRole.WALL).isPresent());
                }
            }
            case FURNITURE -> {
                if (options.hasFurniture() || element.isNamedBy(options.obstacles())) {
                    addRough(element, false);
                }
            }
            case UNKNOWN -> {
                if (element.isNamedBy(options.obstacles())) {
                    addRough(element, false);
                } else if (!floorsBeside(model.bodyOf(element)).isEmpty()) {
                    model.omissions()
                            .add(element, "skipped, since it is of no known kind and not among the 'obstacles'");
                }
            }
            default -> {}
        }
    }

    private List<BuildingFloor> floorsBeside(ElementBody body) {
        double bottom = body.bottom();
        double top = body.top();
        List<BuildingFloor> beside = floors.stream()
                .filter(floor -> bottom < floor.height() + HEAD_METRES && top > floor.height() + KNEE_METRES)
                .toList();
        Envelope plan = new Envelope();
        body.corners().forEach(corner -> plan.expandToInclude(corner.plan()));
        return beside.stream()
                .filter(floor -> !floor.isLanding()
                        || floor.slabs().getEnvelopeInternal().intersects(plan))
                .toList();
    }

    /** A landing ends at its railings anyway, and those of its flights would only be mistaken for its own. */
    private void addRough(IfcElement element, boolean encloses) {
        ElementBody body = model.bodyOf(element);
        for (BuildingFloor floor : floorsBeside(body)) {
            if (!floor.isLanding()) {
                Geometry plan = body.roughShadow(floor.height() + KNEE_METRES, floor.height() + HEAD_METRES);
                boolean isSolid =
                        element.kind() == ElementWalkingRole.FURNITURE || element.kind() == ElementWalkingRole.UNKNOWN;
                floor.obstacles.add(new BuildingFloor.Obstacle(
                        isSolid ? PlanShapes.withoutHoles(plan) : plan, body.top(), encloses));
            }
        }
    }

    private void addWall(IfcElement wall) {
        ElementBody body = model.bodyOf(wall);
        List<ElementBody> openings = new ArrayList<>();
        for (IfcElement opening : wall.openings()) {
            if (opening.fillings().stream().allMatch(filling -> filling.kind() == ElementWalkingRole.DOOR)) {
                model.omissions().attempt(opening, () -> openings.add(model.bodyOf(opening)));
            }
        }
        for (BuildingFloor floor : floorsBeside(body)) {
            double knee = floor.height() + KNEE_METRES;
            double head = floor.height() + HEAD_METRES;
            Geometry plan = body.shadow(knee, head);
            floor.wallsWithoutOpenings.add(plan);
            double top = Math.min(head, body.top());
            Geometry ways = PolygonOperations.union(openings.stream()
                    .filter(opening -> opening.bottom() < knee + SLACK_METRES && opening.top() > top - SLACK_METRES)
                    .map(opening -> PlanShapes.grown(opening.shadow(knee + SLACK_METRES, top - SLACK_METRES), 0.002))
                    .toList());
            if (!ways.isEmpty()) {
                if (!floor.isLanding()) {
                    // Slabs are often laid room by room, with none under the walls.
                    floor.surfaces.add(PolygonOperations.intersect(plan, ways));
                }
                plan = PolygonOperations.subtract(plan, ways);
            }
            floor.obstacles.add(new BuildingFloor.Obstacle(plan, body.top(), true));
        }
    }
}
