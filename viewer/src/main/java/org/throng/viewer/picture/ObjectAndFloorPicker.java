package org.throng.viewer.picture;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import org.throng.proto.ObjectSpec;
import org.throng.viewer.plan.ViewedWorld;
import org.throng.viewer.scenery.LocalFrame;
import org.throng.viewer.scenery.ObjectScenery;

/** Finds the object and the floor that are seen at a pixel. */
public record ObjectAndFloorPicker(SceneState scene, Point2D pixel) {
    private static final double SLICE_METRES = 0.1;
    private static final double SLACK_PIXELS = 4;
    private static final double CABINET_METRES = 0.2;
    private static final int TERRAIN_ROUNDS = 8;

    /** A point of a floor, in metres from the world's origin. */
    public record Place(ViewedWorld.Level floor, Point2D point) {}

    /** The nearest to the eye, or {@link DisplayOptions#NOTHING}. */
    public int object() {
        List<ObjectSpec> objects = scene.plan().world().getFacilities().getObjectsList();
        int found = DisplayOptions.NOTHING;
        double highest = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < objects.size(); index++) {
            double z = heightOfHit(objects.get(index));
            if (z > highest) {
                highest = z;
                found = index;
            }
        }
        return found;
    }

    private double heightOfHit(ObjectSpec object) {
        ViewedWorld.Level level = scene.plan().levels().get(object.getLevel());
        double ground = scene.groundZ(level, object.getX(), object.getY());
        double depth = scene.view().depth(object.getX(), object.getY(), ground);
        if (!scene.shows(level)
                || depth < scene.view().nearDepth
                || scene.hides(object.getX(), object.getY(), ground)) {
            return Double.NEGATIVE_INFINITY;
        }
        LocalFrame front = LocalFrame.of(object);
        double slack = SLICE_METRES + SLACK_PIXELS * depth / scene.view().focalPixels;
        double halfWidth = object.getWidth() / 2 + (object.hasTraversable() ? CABINET_METRES : slack);
        // The flat picture draws everything on the ground.
        double bottom = scene.view().viewpoint.pitchDegrees() == 90 ? 0 : ObjectScenery.bottomOf(object);
        for (double height = object.getHeight(); height > bottom - SLICE_METRES; height -= SLICE_METRES) {
            Optional<Point2D> hit = scene.view()
                    .atHeight(pixel, ground + height)
                    .filter(at -> Math.abs(front.ahead(at.getX(), at.getY())) < object.getDepth() / 2 + slack
                            && Math.abs(front.left(at.getX(), at.getY())) < halfWidth);
            if (hit.isPresent()) {
                return ground + height;
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    /** On the highest floor that is there. Failing that it lies beside the lowest, since the grid is only rough. */
    public Optional<Place> place() {
        List<Place> places = scene.plan().levels().stream()
                .filter(level -> level.isFloor() && scene.shows(level))
                .sorted(Comparator.comparingDouble(ViewedWorld.Level::lowest))
                .flatMap(floor -> onGround(floor).map(point -> new Place(floor, point)).stream())
                .toList();
        return places.stream()
                .filter(place -> place.floor()
                        .grid()
                        .isFloor(place.point().getX(), place.point().getY()))
                .reduce((lower, higher) -> higher)
                .or(() -> places.stream().findFirst());
    }

    private Optional<Point2D> onGround(ViewedWorld.Level floor) {
        Optional<Point2D> point = scene.view().atHeight(pixel, floor.lowest());
        for (int round = 0; round < TERRAIN_ROUNDS; round++) {
            point = point.flatMap(at -> scene.view().atHeight(pixel, scene.groundZ(floor, at.getX(), at.getY())));
        }
        return point;
    }
}
