package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.scenario.plan.dxf.DrawnEntity;

/** Finds the symbols of doors: about a quarter of a circle, with the door's leaf drawn from its centre to one end. */
final class DoorSwings {
    static final double USUAL_LEAF_METRES = 0.85;

    private static final double NARROWEST_LEAF_METRES = 0.5;
    private static final double WIDEST_LEAF_METRES = 1.5;

    /** How far a leaf may lie off the radius, as a share of it. */
    private static final double SLACK = 0.1;

    /** @param entities the indices of the arc and its leaf */
    record Swing(double radius, List<Integer> entities) {
        boolean hasTheSizeOfADoor() {
            return radius >= NARROWEST_LEAF_METRES && radius <= WIDEST_LEAF_METRES;
        }
    }

    private DoorSwings() {}

    /** Of any size. */
    static List<Swing> among(List<DrawnEntity> entities) {
        BoxIndex index = new BoxIndex(entities.size(), k -> entities.get(k).bounds());
        List<Swing> swings = new ArrayList<>();
        for (int k = 0; k < entities.size(); k++) {
            Coordinate hinge = entities.get(k).centre();
            if (hinge == null) {
                continue;
            }
            LineString arc = entities.get(k).paths().get(0);
            LineSegment first = new LineSegment(hinge, arc.getCoordinateN(0));
            LineSegment second = new LineSegment(hinge, arc.getCoordinateN(arc.getNumPoints() - 1));
            double radius = first.getLength();
            double radians = arc.getLength() / radius;
            if (radians > 0.5 && radians < 1.8) {
                List<Integer> parts = new ArrayList<>();
                for (int near : index.near(hinge.x, hinge.y, 2 * SLACK * radius)) {
                    if (isLeaf(entities.get(near), first) || isLeaf(entities.get(near), second)) {
                        parts.add(near);
                    }
                }
                if (!parts.isEmpty()) {
                    parts.add(k);
                    swings.add(new Swing(radius, parts));
                }
            }
        }
        return swings;
    }

    private static boolean isLeaf(DrawnEntity drawn, LineSegment radius) {
        return drawn.bounds().getDiameter() > (1 - 2 * SLACK) * radius.getLength()
                && drawn.paths().stream()
                        .flatMap(path -> Arrays.stream(path.getCoordinates()))
                        .allMatch(point -> radius.distance(point) < SLACK * radius.getLength());
    }
}
