package org.throng.viewer.picture;

import java.util.List;
import org.throng.proto.ObjectSpec;
import org.throng.proto.RegionBox;
import org.throng.proto.RegionLayout;
import org.throng.proto.Triangles;
import org.throng.recording.frames.Frame;
import org.throng.viewer.looks.PersonPalette;
import org.throng.viewer.plan.Extent;
import org.throng.viewer.plan.ViewedWorld;
import org.throng.viewer.playback.FrameInterpolation;
import org.throng.viewer.playback.FrameIntervalDrawData;
import org.throng.viewer.playback.PersonColouring;
import org.throng.viewer.playback.PickedTravellerKnowledge;

/** What is drawn on one level's floor for each picture: overlays, queues, and the marks of what is picked. */
public final class FloorOverlays {
    /** In a larger crowd only every so many have a trail, since more would be a blur. */
    private static final int MOST_TRAILS = 4000;

    private final PixelLayer layer = new PixelLayer();
    private final ViewedWorld.Level level;

    public FloorOverlays(ViewedWorld.Level level) {
        this.level = level;
    }

    public PixelLayer layer() {
        return layer;
    }

    public void draw(SceneState scene, VisibleAgents people) {
        DisplayOptions options = scene.options();
        int picked = scene.picked();
        boolean ring = picked >= 0
                && scene.frame().level(picked) == level.index()
                && !scene.plan().fauna().isFlock(scene.frame().population(picked));
        boolean trails = !scene.moment().interval().trail.isEmpty();
        boolean atlas = options.shows(FloorOverlayKind.GROUPS) || options.shows(FloorOverlayKind.ZONES);
        boolean overlays =
                trails || atlas || options.shows(FloorOverlayKind.MESH) || options.shows(FloorOverlayKind.REGIONS);
        PickedTravellerKnowledge knowledge = scene.moment().interval().knowledge;
        boolean anyPicked = ring || knowledge != null || options.pickedObject() != DisplayOptions.NOTHING;
        List<ObjectQueueMarker> queues = ObjectQueueMarker.on(level.index(), scene);
        boolean any = scene.shows(level) && (overlays || anyPicked || !queues.isEmpty());
        layer.node().setVisible(any);
        if (!any) {
            return;
        }
        layer.begin(scene.view().width, scene.view().height);
        ProjectedFloorPainter pen =
                new ProjectedFloorPainter(layer, scene.view(), (x, y) -> scene.groundZ(level, x, y));
        if (options.shows(FloorOverlayKind.REGIONS) && level.isFloor()) {
            regions(pen, scene.frame().layout(), scene.plan());
        }
        if (atlas) {
            NavigationGroupOverlay.draw(
                    pen, level, options.shows(FloorOverlayKind.GROUPS), options.shows(FloorOverlayKind.ZONES));
        }
        queues.forEach(queue -> queue.draw(pen));
        if (options.shows(FloorOverlayKind.MESH)) {
            mesh(pen, level.spec().getMesh());
        }
        if (trails) {
            trails(pen, scene, people);
        }
        if (knowledge != null) {
            KnowledgeOverlay.draw(pen, scene, knowledge, level.index());
        }
        if (options.pickedObject() != DisplayOptions.NOTHING) {
            ring(pen, scene.plan().world().getFacilities().getObjects(options.pickedObject()));
        }
        if (ring) {
            ring(pen, scene, picked);
        }
        layer.show();
    }

    /** The part of a region that is worth drawing; the outer ones may reach to infinity. */
    public static Extent shownPart(RegionBox region, ViewedWorld plan) {
        return new Extent(region.getX0(), region.getY0(), region.getX1(), region.getY1())
                .within(plan.extent().grown(1));
    }

    private static void regions(ProjectedFloorPainter pen, RegionLayout layout, ViewedWorld plan) {
        List<String> nodes = PersonColouring.nodes(layout);
        for (boolean borders : new boolean[] {false, true}) {
            for (RegionBox region : layout.getRegionsList()) {
                Extent box = shownPart(region, plan);
                int rgb = PersonPalette.rgb(PersonPalette.category(nodes.indexOf(region.getNode())));
                if (box.width() <= 0 || box.height() <= 0) {
                    continue;
                }
                if (borders) {
                    pen.outline(box.corners(), 2, SceneColours.REGION_BORDER, 1);
                } else {
                    // Where tints overlap, a neighbour sees the people as ghosts.
                    double[] halo = box.grown(layout.getHaloMetres()).corners();
                    pen.fill(halo, rgb, 0.2);
                    pen.outline(halo, 1, rgb, 0.8);
                }
            }
        }
    }

    private static void mesh(ProjectedFloorPainter pen, Triangles mesh) {
        for (int corner = 0; corner < mesh.getCornersCount(); corner++) {
            int from = 2 * mesh.getCorners(corner);
            int to = 2 * mesh.getCorners(corner % 3 == 2 ? corner - 2 : corner + 1);
            pen.line(
                    mesh.getXy(from),
                    mesh.getXy(from + 1),
                    mesh.getXy(to),
                    mesh.getXy(to + 1),
                    1,
                    SceneColours.MESH,
                    0.45);
        }
    }

    private void trails(ProjectedFloorPainter pen, SceneState scene, VisibleAgents people) {
        FrameIntervalDrawData interval = scene.moment().interval();
        Frame frame = interval.frame;
        double progress = scene.moment().progress();
        int everyNth = Integer.highestOneBit(2 * (people.count() / MOST_TRAILS) + 1);
        double thickness = scene.view().viewpoint.distance() < 60 ? 2 : 1.2;
        for (int rank = 0; rank < people.count(); rank++) {
            int person = people.person(rank);
            if (frame.level(person) != level.index() || frame.id(person) % everyNth != 0) {
                continue;
            }
            double x = interval.motion.x(person, progress);
            double y = interval.motion.y(person, progress);
            for (int age = 0; age < interval.trail.size(); age++) {
                Frame earlier = interval.trail.get(age);
                int then = earlier.indexOf(frame.id(person));
                if (then < 0 || earlier.level(then) != level.index()) {
                    break;
                }
                double opacity = 0.8 * (1 - (double) age / interval.trail.size());
                pen.line(
                        x,
                        y,
                        earlier.x(then),
                        earlier.y(then),
                        thickness,
                        PersonPalette.rgb(interval.paints[person]),
                        opacity);
                x = earlier.x(then);
                y = earlier.y(then);
            }
        }
    }

    private static void ring(ProjectedFloorPainter pen, SceneState scene, int person) {
        FrameInterpolation motion = scene.moment().interval().motion;
        double x = motion.x(person, scene.moment().progress());
        double y = motion.y(person, scene.moment().progress());
        pen.ring(x, y, 0.55, 9, SceneColours.PICKED);
    }

    private void ring(ProjectedFloorPainter pen, ObjectSpec object) {
        if (object.getLevel() == level.index()) {
            double radius = Math.hypot(object.getWidth(), object.getDepth()) / 2 + 0.4;
            pen.ring(object.getX(), object.getY(), radius, 9, SceneColours.PICKED);
        }
    }
}
