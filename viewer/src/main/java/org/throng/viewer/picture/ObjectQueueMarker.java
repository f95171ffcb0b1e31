package org.throng.viewer.picture;

import java.util.ArrayList;
import java.util.List;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.ObjectState;
import org.throng.proto.QueueLine;
import org.throng.viewer.scenery.ObjectScenery;

/** An object's line in which somebody waits. */
public record ObjectQueueMarker(ObjectSpec object, QueueLine places, int people) {
    public static List<ObjectQueueMarker> on(int level, SceneState scene) {
        FacilitiesSpec facilities = scene.plan().world().getFacilities();
        List<ObjectQueueMarker> lines = new ArrayList<>();
        for (int index = 0; index < facilities.getObjectsCount(); index++) {
            ObjectSpec object = facilities.getObjects(index);
            ObjectState state = ObjectScenery.stateOf(scene.frame(), index);
            for (int side = 0; side < object.getLinesCount() && object.getLevel() == level; side++) {
                int people = side == 0 ? state.getWaiting() : state.getWaitingBackward();
                if (people > 0 && object.getLines(side).getXyCount() > 0) {
                    lines.add(new ObjectQueueMarker(object, object.getLines(side), people));
                }
            }
        }
        return lines;
    }

    /** Those for whom the line has no place stand round its last. */
    private int taken() {
        return Math.min(people, places.getXyCount() / 2);
    }

    public double tailX() {
        return places.getXy(2 * taken() - 2);
    }

    public double tailY() {
        return places.getXy(2 * taken() - 1);
    }

    void draw(ProjectedFloorPainter pen) {
        double x = object.getSpotX();
        double y = object.getSpotY();
        for (int at = 0; at < 2 * taken(); at += 2) {
            pen.strip(x, y, places.getXy(at), places.getXy(at + 1), 0.6, SceneColours.QUEUE, 0.5);
            x = places.getXy(at);
            y = places.getXy(at + 1);
        }
    }
}
