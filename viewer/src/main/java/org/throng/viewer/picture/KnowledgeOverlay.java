package org.throng.viewer.picture;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.MindView;
import org.throng.proto.ObjectSpec;
import org.throng.viewer.playback.FrameInterpolation;
import org.throng.viewer.playback.PickedTravellerKnowledge;

/** Draws what the picked traveller knows of a level, and the way that they mean to go. */
final class KnowledgeOverlay {
    private KnowledgeOverlay() {}

    static void draw(ProjectedFloorPainter pen, SceneState scene, PickedTravellerKnowledge knowledge, int level) {
        FacilitiesSpec facilities = scene.plan().world().getFacilities();
        borders(pen, facilities.getAtlas().getBordersList(), knowledge.view(), level);
        for (int index = 0; index < facilities.getObjectsCount(); index++) {
            ObjectSpec object = facilities.getObjects(index);
            if (object.getLevel() == level) {
                KnowledgeColour.ofObject(facilities, knowledge.view(), index)
                        .ifPresent(known -> pen.ring(object.getSpotX(), object.getSpotY(), 0.45, 5, known.rgb));
            }
        }
        if (knowledge.level() == level && scene.picked() >= 0 && scene.frame().level(scene.picked()) == level) {
            route(pen, scene, knowledge);
        }
    }

    private static void borders(ProjectedFloorPainter pen, List<LineSpec> borders, MindView knowledge, int level) {
        for (int index = 0; index < borders.size(); index++) {
            LineSpec at = borders.get(index);
            if (at.getLevel() == level) {
                KnowledgeColour.ofBorder(knowledge, index)
                        .ifPresent(
                                known -> pen.line(at.getX0(), at.getY0(), at.getX1(), at.getY1(), 2, known.rgb, 0.8));
            }
        }
    }

    /** The knowledge is some seconds older than the picture, so the corners that have been passed since are left out. */
    private static void route(ProjectedFloorPainter pen, SceneState scene, PickedTravellerKnowledge knowledge) {
        FrameInterpolation motion = scene.moment().interval().motion;
        double progress = scene.moment().progress();
        Coordinate from = new Coordinate(motion.x(scene.picked(), progress), motion.y(scene.picked(), progress));
        List<Coordinate> corners = new ArrayList<>(List.of(new Coordinate(knowledge.x(), knowledge.y())));
        for (int at = 0; at + 1 < knowledge.view().getRouteCount(); at += 2) {
            corners.add(new Coordinate(
                    0.1 * knowledge.view().getRoute(at), 0.1 * knowledge.view().getRoute(at + 1)));
        }
        int next = 1;
        while (next + 1 < corners.size()
                && new LineSegment(corners.get(next), corners.get(next + 1)).distance(from)
                        < new LineSegment(corners.get(next - 1), corners.get(next)).distance(from)) {
            next++;
        }
        for (Coordinate to : corners.subList(next, corners.size())) {
            pen.line(from.x, from.y, to.x, to.y, 4, SceneColours.ROUTE, 1);
            from = to;
        }
        pen.ring(from.x, from.y, 0.2, 4, SceneColours.ROUTE);
    }
}
