package org.throng.viewer.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.RegionBox;
import org.throng.viewer.camera.Projection;
import org.throng.viewer.picture.FloorOverlayKind;
import org.throng.viewer.picture.FloorOverlays;
import org.throng.viewer.picture.ObjectQueueMarker;
import org.throng.viewer.picture.SceneState;
import org.throng.viewer.plan.Extent;
import org.throng.viewer.plan.ViewedWorld;
import org.throng.viewer.scenery.RailwayTrack;

/** The name of an area, a region, a row of objects or a train, or the length of a queue, at its place in view. */
record NameTag(String text, Point2D pixel, double depth, Kind kind) {
    /** The earlier is shown where two would overlap. */
    enum Kind {
        QUEUE,
        TRAIN,
        PLACE
    }

    private static final double LIFT_METRES = 2.6;
    private static final double LEAST_PIXELS = 10;
    /** Objects are named only from near by, where there is room for it. */
    private static final double OBJECT_METRES = 0.8;

    /** Of all that are seen large enough. */
    static List<NameTag> of(SceneState scene) {
        List<NameTag> tags = new ArrayList<>();
        if (scene.options().shows(FloorOverlayKind.REGIONS)) {
            addRegions(tags, scene);
            return tags;
        }
        for (ViewedWorld.Area area : scene.plan().areas()) {
            ViewedWorld.Level level = scene.plan().levels().get(area.spec().getLevel());
            onFloor(
                            scene,
                            level,
                            area.spec().getName(),
                            area.labelX(),
                            area.labelY(),
                            area.extent().diagonal())
                    .ifPresent(tags::add);
        }
        addRows(tags, scene);
        scene.plan().levels().forEach(level -> addQueuesAndTrains(tags, scene, level));
        return tags;
    }

    private NameTag as(Kind other) {
        return new NameTag(text, pixel, depth, other);
    }

    private static void addRegions(List<NameTag> tags, SceneState scene) {
        double z = scene.plan().highestElevation();
        for (RegionBox region : scene.frame().layout().getRegionsList()) {
            Extent box = FloorOverlays.shownPart(region, scene.plan());
            if (box.width() > 0 && box.height() > 0) {
                inView(scene.view(), region.getNode(), box.middleX(), box.middleY(), z, box.diagonal())
                        .ifPresent(tags::add);
            }
        }
    }

    private static void addRows(List<NameTag> tags, SceneState scene) {
        Map<String, List<ObjectSpec>> rows = scene.plan().world().getFacilities().getObjectsList().stream()
                .filter(ObjectSpec::hasUsable)
                .collect(Collectors.groupingBy(ObjectSpec::getRow, TreeMap::new, Collectors.toList()));
        rows.forEach((name, row) -> {
            ObjectSpec middle = row.get(row.size() / 2);
            ViewedWorld.Level level = scene.plan().levels().get(middle.getLevel());
            onFloor(scene, level, name, middle.getX(), middle.getY(), OBJECT_METRES)
                    .ifPresent(tags::add);
        });
    }

    private static void addQueuesAndTrains(List<NameTag> tags, SceneState scene, ViewedWorld.Level level) {
        for (ObjectQueueMarker line : ObjectQueueMarker.on(level.index(), scene)) {
            // The length of a short queue is plain to see, and from far off only long ones matter.
            double size = 0.65 * (line.people() - 1);
            onFloor(scene, level, WindowFormatting.count(line.people()), line.tailX(), line.tailY(), size)
                    .ifPresent(tag -> tags.add(tag.as(Kind.QUEUE)));
        }
        FacilitiesSpec facilities = scene.plan().world().getFacilities();
        for (RailwayTrack track : level.scenery().tracks()) {
            track.trainAt(scene.frame())
                    .map(train -> train.getTakesPassengers()
                            ? WindowFormatting.departure(facilities, train)
                            : train.getName())
                    .flatMap(text -> onFloor(
                            scene,
                            level,
                            text,
                            track.middle().x(),
                            track.middle().y(),
                            track.lengthMetres()))
                    .ifPresent(tag -> tags.add(tag.as(Kind.TRAIN)));
        }
    }

    private static Optional<NameTag> onFloor(
            SceneState scene, ViewedWorld.Level level, String text, double x, double y, double sizeMetres) {
        double z = scene.groundZ(level, x, y);
        return scene.shows(level) && !scene.hides(x, y, z)
                ? inView(scene.view(), text, x, y, z, sizeMetres)
                : Optional.empty();
    }

    private static Optional<NameTag> inView(
            Projection view, String text, double x, double y, double z, double sizeMetres) {
        double depth = view.depth(x, y, z + LIFT_METRES);
        Point2D pixel = view.onScreen(x, y, z + LIFT_METRES);
        boolean isSeen = depth > view.nearDepth
                && sizeMetres * view.focalPixels / depth > LEAST_PIXELS
                && new Rectangle2D(0, 0, view.width, view.height).contains(pixel);
        return isSeen ? Optional.of(new NameTag(text, pixel, depth, Kind.PLACE)) : Optional.empty();
    }
}
