package org.throng.viewer.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.DepthTest;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.DrawMode;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Affine;
import org.throng.proto.Steered;
import org.throng.viewer.camera.Projection;
import org.throng.viewer.figures.CreatureMesh;
import org.throng.viewer.figures.MeshBuilder;
import org.throng.viewer.looks.PersonPalette;
import org.throng.viewer.picture.CreaturePose;
import org.throng.viewer.picture.DistantCreatureRenderer;
import org.throng.viewer.picture.SceneRenderer;
import org.throng.viewer.picture.SceneState;
import org.throng.viewer.picture.VisibleAgents;
import org.throng.viewer.picture.WireframeOrSolidMode;

/** Fish and birds in 3D: the largest on the screen as shared, baked meshes, fine or coarse, and the rest as strokes. */
final class SolidFlocks {
    private static final double FINE_PIXELS = 30;
    private static final double COARSE_PIXELS = 14;
    private static final int FINE_ROOM = 150;
    private static final int COARSE_ROOM = 600;

    final Group node = new Group();

    private record Pose(Steered.Look look, int index, boolean fine) {}

    private final Map<Pose, TriangleMesh> meshes = new HashMap<>();
    private final Map<Integer, PhongMaterial> materials = new HashMap<>();
    private final List<MeshView> views = new ArrayList<>();
    private final DistantCreatureRenderer distantCreatures = new DistantCreatureRenderer();
    private final CreaturePose creaturePose = new CreaturePose();

    SolidFlocks() {
        // Drawn over all that came before, and under the meshes, so that a predator shows in the thick of a school.
        distantCreatures.node().setDepthTest(DepthTest.DISABLE);
        node.getChildren().add(distantCreatures.node());
    }

    SceneRenderer.Drawn draw(SceneState scene, VisibleAgents members) {
        Projection view = scene.view();
        boolean points = scene.options().style() == WireframeOrSolidMode.POINTS;
        int fineEnd = points ? 0 : members.endOfDetail(0, view.focalPixels / FINE_PIXELS, FINE_ROOM);
        int coarseEnd = points ? 0 : members.endOfDetail(fineEnd, view.focalPixels / COARSE_PIXELS, COARSE_ROOM);
        while (views.size() < coarseEnd) {
            MeshView added = new MeshView();
            added.getTransforms().add(new Affine());
            views.add(added);
            node.getChildren().add(added);
        }
        long triangles = 0;
        for (int rank = 0; rank < views.size(); rank++) {
            views.get(rank).setVisible(rank < coarseEnd);
            if (rank < coarseEnd) {
                triangles += show(views.get(rank), scene, members.person(rank), rank < fineEnd);
            }
        }
        distantCreatures.paint(scene, members, coarseEnd);
        distantCreatures.node().getTransforms().setAll(view.screenToWorld(view.viewpoint.distance()));
        return new SceneRenderer.Drawn(fineEnd, coarseEnd - fineEnd, 0, members.count() - coarseEnd, triangles);
    }

    private int show(MeshView view, SceneState scene, int member, boolean fine) {
        creaturePose.become(scene, member);
        TriangleMesh mesh = meshes.computeIfAbsent(
                new Pose(creaturePose.flock.getLook(), (int) (creaturePose.phase * CreatureMesh.POSES), fine),
                pose -> CreatureMesh.bake(pose.look(), pose.index(), pose.fine()));
        view.setMesh(mesh);
        view.setMaterial(materials.computeIfAbsent(
                PersonPalette.rgb(scene.moment().interval().paints[member]),
                rgb -> new PhongMaterial(Color.WHITE, CreatureMesh.skin(rgb), null, null, null)));
        view.setDrawMode(scene.options().style() == WireframeOrSolidMode.SOLID ? DrawMode.FILL : DrawMode.LINE);
        ((Affine) view.getTransforms().get(0))
                .setToTransform(
                        creaturePose.aheadX,
                        creaturePose.leftX,
                        creaturePose.upX,
                        creaturePose.x,
                        creaturePose.aheadY,
                        creaturePose.leftY,
                        creaturePose.upY,
                        creaturePose.y,
                        creaturePose.aheadZ,
                        creaturePose.leftZ,
                        creaturePose.upZ,
                        creaturePose.z);
        return MeshBuilder.triangles(mesh);
    }
}
