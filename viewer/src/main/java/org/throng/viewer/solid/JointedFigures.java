package org.throng.viewer.solid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.DrawMode;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Affine;
import org.throng.proto.Activity;
import org.throng.recording.frames.Frame;
import org.throng.viewer.figures.Gait;
import org.throng.viewer.figures.HumanMesh;
import org.throng.viewer.figures.MeshBuilder;
import org.throng.viewer.figures.PaintTexture;
import org.throng.viewer.looks.AppearanceFromId;
import org.throng.viewer.looks.BodyBuild;
import org.throng.viewer.picture.SceneState;
import org.throng.viewer.picture.VisibleAgents;
import org.throng.viewer.picture.WireframeOrSolidMode;
import org.throng.viewer.playback.FrameInterpolation;

/**
 * The two nearest levels of detail: a node for each person, which shows one of the shared, baked poses. Swapping meshes
 * animates them, since rewriting a mesh's points is what JavaFX does slowest.
 */
final class JointedFigures {
    /** Idle people sway far slower than they would stride. */
    private static final double IDLE_CYCLES_A_SECOND = 0.2;

    final Group node = new Group();

    private record Pose(BodyBuild build, Gait gait, int index, boolean fine) {}

    private final Map<Pose, TriangleMesh> meshes = new HashMap<>();
    private final Map<Integer, PhongMaterial> materials = new HashMap<>();

    private final MeshView[] views;
    /** The rank that each view shows, or -1. */
    private final int[] ranks;

    JointedFigures(int mostPeople) {
        views = new MeshView[2 * mostPeople + 1];
        ranks = new int[views.length];
        for (int slot = 0; slot < views.length; slot++) {
            views[slot] = new MeshView();
            views[slot].getTransforms().add(new Affine());
            views[slot].setVisible(false);
        }
        node.getChildren().addAll(views);
    }

    /** Draws the ranks below {@code endRank}, finely those below {@code fineRanks}. Returns the number of triangles. */
    long draw(SceneState scene, VisibleAgents people, int fineRanks, int endRank) {
        assignViews(scene.frame(), people, endRank);
        long triangles = 0;
        DrawMode mode = scene.options().style() == WireframeOrSolidMode.SOLID ? DrawMode.FILL : DrawMode.LINE;
        for (int slot = 0; slot < views.length; slot++) {
            MeshView view = views[slot];
            view.setVisible(ranks[slot] >= 0);
            if (ranks[slot] >= 0) {
                int person = people.person(ranks[slot]);
                TriangleMesh mesh = meshes.computeIfAbsent(
                        pose(scene, person, ranks[slot] < fineRanks),
                        pose -> HumanMesh.bake(pose.build(), pose.gait(), pose.index(), pose.fine()));
                view.setMesh(mesh);
                view.setMaterial(materials.computeIfAbsent(
                        (int) scene.moment().interval().paints[person],
                        paint -> new PhongMaterial(Color.WHITE, PaintTexture.of(paint), null, null, null)));
                view.setDrawMode(mode);
                place((Affine) view.getTransforms().get(0), scene, person);
                triangles += MeshBuilder.triangles(mesh);
            }
        }
        return triangles;
    }

    /**
     * By a hash of the id. People then mostly keep their view, which saves changing its mesh and material, and yet the
     * order of drawing does not depend on earlier pictures.
     */
    private void assignViews(Frame frame, VisibleAgents people, int endRank) {
        Arrays.fill(ranks, -1);
        for (int rank = 0; rank < endRank; rank++) {
            int slot = (int) (AppearanceFromId.strideOffset(frame.id(people.person(rank))) * (views.length - 1));
            while (ranks[slot] >= 0) {
                slot = (slot + 1) % views.length;
            }
            ranks[slot] = rank;
        }
    }

    private static Pose pose(SceneState scene, int person, boolean fine) {
        Frame frame = scene.frame();
        FrameInterpolation motion = scene.moment().interval().motion;
        int id = frame.id(person);
        BodyBuild build = AppearanceFromId.build(id, frame.personType(person));
        Gait gait = build == BodyBuild.SEATED || motion.isCarried(person)
                ? Gait.IDLE
                : Gait.of(motion.speed(person), motion.turnRate(person));
        if (gait == Gait.IDLE && frame.activity(person) == Activity.USING) {
            gait = Gait.REACH;
        }
        double seconds = scene.moment().seconds();
        double cycles = AppearanceFromId.strideOffset(id)
                + (gait == Gait.IDLE || gait == Gait.REACH
                        ? seconds * IDLE_CYCLES_A_SECOND
                        : motion.strides(person, seconds));
        return new Pose(build, gait, (int) (cycles % 1 * gait.poses), fine);
    }

    private static void place(Affine place, SceneState scene, int person) {
        FrameInterpolation motion = scene.moment().interval().motion;
        double progress = scene.moment().progress();
        double heading = motion.headingRadians(person, progress);
        double size = AppearanceFromId.stature(scene.frame().id(person));
        double cos = size * Math.cos(heading);
        double sin = size * Math.sin(heading);
        double x = motion.x(person, progress);
        double y = motion.y(person, progress);
        place.setToTransform(cos, -sin, 0, x, sin, cos, 0, y, 0, 0, size, scene.feetZ(person));
    }
}
