package org.throng.viewer.solid;

import java.util.Arrays;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.throng.viewer.camera.Projection;
import org.throng.viewer.figures.MeshBuilder;
import org.throng.viewer.figures.SpriteSheet;
import org.throng.viewer.picture.SceneState;
import org.throng.viewer.picture.VisibleAgents;
import org.throng.viewer.playback.FrameInterpolation;

/** The third level of detail: one triangle for each person, which faces the eye, in a few batched meshes. */
final class SpriteFigures {
    /** A batch's faces never change, which spares JavaFX rebuilding it. Unused ones shrink to a point. */
    private static final int BATCH = 256;
    /** The triangle's corners, as shares of a picture's width and height from the top left. */
    private static final float[] ACROSS = {0.5f, 0, 1};

    private static final float[] DOWN = {0, 1, 1};

    private static final double LIFT_METRES = 0.25;

    final Group node = new Group();

    private final PhongMaterial sheet = new PhongMaterial(Color.WHITE, SpriteSheet.draw(), null, null, null);
    private final float[] points = new float[BATCH * ACROSS.length * 3];
    private final float[] texture = new float[BATCH * ACROSS.length * 2];

    /** Draws the ranks from one up to another, the farthest first, so that soft edges blend with what is behind. */
    void draw(SceneState scene, VisibleAgents people, int fromRank, int endRank) {
        while (node.getChildren().size() * BATCH < endRank - fromRank) {
            node.getChildren().add(newBatch());
        }
        long[] nearToFar = nearToFar(people, fromRank, endRank);
        int left = nearToFar.length;
        for (int batch = 0; batch < node.getChildren().size(); batch++) {
            MeshView view = (MeshView) node.getChildren().get(batch);
            view.setVisible(left > 0);
            if (left > 0) {
                int slot = 0;
                while (slot < BATCH && left > 0) {
                    put(slot++, scene, people, (int) nearToFar[--left]);
                }
                Arrays.fill(points, slot * ACROSS.length * 3, points.length, 0);
                TriangleMesh mesh = (TriangleMesh) view.getMesh();
                mesh.getPoints().set(0, points, 0, points.length);
                mesh.getTexCoords().set(0, texture, 0, texture.length);
            }
        }
    }

    /** Ranks order only the bands. Each entry has the depth in its upper half and the person in its lower. */
    private static long[] nearToFar(VisibleAgents people, int fromRank, int endRank) {
        long[] order = new long[endRank - fromRank];
        for (int i = 0; i < order.length; i++) {
            int person = people.person(fromRank + i);
            order[i] = ((long) Float.floatToRawIntBits((float) people.depth(person)) << 32) | person;
        }
        Arrays.sort(order);
        return order;
    }

    private void put(int slot, SceneState scene, VisibleAgents people, int person) {
        Projection view = scene.view();
        FrameInterpolation motion = scene.moment().interval().motion;
        double progress = scene.moment().progress();
        double x = motion.x(person, progress);
        double y = motion.y(person, progress);
        double z = scene.feetZ(person) + SpriteSheet.MIDDLE_HEIGHT;
        int picture =
                SpriteSheet.picture(scene.moment().interval().paints[person], (view.eyeZ - z) / people.depth(person));
        // A little towards the eye, so that the floor does not cut off feet and shadow.
        double lift = LIFT_METRES / people.depth(person);
        x += (view.eyeX - x) * lift;
        y += (view.eyeY - y) * lift;
        z += (view.eyeZ - z) * lift;
        for (int corner = 0; corner < ACROSS.length; corner++) {
            double across = (ACROSS[corner] - 0.5) * SpriteSheet.WIDTH_METRES;
            double down = (DOWN[corner] - 1) * SpriteSheet.HEIGHT_METRES + SpriteSheet.ANCHOR_METRES;
            int vertex = ACROSS.length * slot + corner;
            points[3 * vertex] = (float) (x + across * view.rightX + down * view.downX);
            points[3 * vertex + 1] = (float) (y + across * view.rightY + down * view.downY);
            points[3 * vertex + 2] = (float) (z + down * view.downZ);
            texture[2 * vertex] = SpriteSheet.u(picture) + ACROSS[corner] * SpriteSheet.U_SIZE;
            texture[2 * vertex + 1] = SpriteSheet.v(picture) + DOWN[corner] * SpriteSheet.V_SIZE;
        }
    }

    private MeshView newBatch() {
        MeshBuilder mesh = new MeshBuilder();
        for (int slot = 0; slot < BATCH; slot++) {
            for (int corner = 0; corner < ACROSS.length; corner++) {
                // Lit like the floor, which shows a texture's own colours.
                mesh.vertex(ACROSS[corner], DOWN[corner], 0, MeshBuilder.UP, ACROSS[corner], DOWN[corner]);
            }
            mesh.triangle(3 * slot, 3 * slot + 1, 3 * slot + 2);
        }
        MeshView view = new MeshView(mesh.build());
        view.setMaterial(sheet);
        view.setCullFace(CullFace.NONE);
        return view;
    }
}
