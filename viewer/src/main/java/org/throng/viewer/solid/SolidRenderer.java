package org.throng.viewer.solid;

import java.util.List;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.throng.viewer.camera.Projection;
import org.throng.viewer.picture.DotRenderer;
import org.throng.viewer.picture.PixelLayer;
import org.throng.viewer.picture.SceneColours;
import org.throng.viewer.picture.SceneRenderer;
import org.throng.viewer.picture.SceneState;
import org.throng.viewer.picture.VisibleAgents;
import org.throng.viewer.picture.WireframeOrSolidMode;
import org.throng.viewer.plan.ViewedWorld;

/** The lit 3D scene. Its cost is bounded: each level of detail takes only so many people, and the rest are dots. */
public final class SolidRenderer implements SceneRenderer {
    /** A level of detail serves people who are at least so tall on screen, while it has room. */
    private record Detail(double leastPixels, int room) {
        int end(VisibleAgents people, Projection view, int fromRank) {
            return people.endOfDetail(fromRank, PERSON_METRES * view.focalPixels / leastPixels, room);
        }
    }

    private static final double PERSON_METRES = 1.75;
    private static final Detail FINE = new Detail(55, 140);
    private static final Detail COARSE = new Detail(20, 360);
    private static final Detail SPRITES = new Detail(6, 2560);

    private final ViewedWorld plan;
    private final PerspectiveCamera camera = new PerspectiveCamera(true);
    private final SubScene scene;
    private final List<SolidLevel> levels;
    private final JointedFigures jointed = new JointedFigures(FINE.room() + COARSE.room());
    private final SpriteFigures sprites = new SpriteFigures();
    private final PixelLayer dots = new PixelLayer();
    private final SolidFlocks creatures = new SolidFlocks();

    public SolidRenderer(ViewedWorld plan) {
        this.plan = plan;
        Image paving = BuildingMeshes.paving(SceneColours.floor(plan));
        levels = plan.levelsUpwards().stream()
                .map(level -> new SolidLevel(plan, level, paving))
                .toList();
        // Together they give what faces up its own colour.
        Group world = new Group(
                new AmbientLight(Color.gray(0.56)),
                light(Color.color(0.48, 0.47, 0.44), new Point3D(0.42, 0.65, -0.63)),
                light(Color.color(0.25, 0.27, 0.31), new Point3D(-0.8, -0.3, -0.52)));
        levels.forEach(level -> world.getChildren().add(level.node));
        world.getChildren().addAll(sprites.node, jointed.node, dots.node(), creatures.node, camera);
        scene = new SubScene(world, 1, 1, true, SceneAntialiasing.BALANCED);
        scene.setFill(SceneColours.BACKGROUND);
        camera.setFieldOfView(Projection.FIELD_OF_VIEW_DEGREES);
        scene.setCamera(camera);
        // JavaFX would otherwise test every triangle at each move of the mouse.
        scene.setMouseTransparent(true);
    }

    private static DirectionalLight light(Color colour, Point3D direction) {
        DirectionalLight light = new DirectionalLight(colour);
        light.setDirection(direction);
        return light;
    }

    @Override
    public Node node() {
        return scene;
    }

    @Override
    public Drawn draw(SceneState scene, VisibleAgents people, VisibleAgents flocks) {
        Projection view = scene.view();
        aim(view);
        long triangles = 0;
        for (SolidLevel level : levels) {
            triangles += level.draw(scene, people);
        }
        boolean points = scene.options().style() == WireframeOrSolidMode.POINTS;
        int fineEnd = points ? 0 : FINE.end(people, view, 0);
        int coarseEnd = points ? 0 : COARSE.end(people, view, fineEnd);
        int spriteEnd = points ? 0 : SPRITES.end(people, view, coarseEnd);
        triangles += jointed.draw(scene, people, fineEnd, coarseEnd);
        sprites.draw(scene, people, coarseEnd, spriteEnd);
        drawDots(scene, people, spriteEnd);
        return new Drawn(
                        fineEnd,
                        coarseEnd - fineEnd,
                        spriteEnd - coarseEnd,
                        people.count() - spriteEnd,
                        triangles + (spriteEnd - coarseEnd))
                .plus(creatures.draw(scene, flocks));
    }

    private void aim(Projection view) {
        scene.setWidth(view.width);
        scene.setHeight(view.height);
        double toMiddle = Math.hypot(
                view.eyeX - plan.extent().middleX(), view.eyeY - plan.extent().middleY());
        camera.setNearClip(view.nearDepth);
        camera.setFarClip(2 * view.viewpoint.distance()
                + toMiddle
                + plan.extent().diagonal()
                + Math.abs(view.eyeZ - plan.lowestElevation()));
        camera.getTransforms().setAll(view.cameraToWorld());
    }

    /** The dots' layer stands just before the nearest of them, so that nearer people and walls cover it. */
    private void drawDots(SceneState scene, VisibleAgents people, int fromRank) {
        dots.node().setVisible(fromRank < people.count());
        if (dots.node().isVisible()) {
            DotRenderer.paint(dots, scene, people, fromRank);
            double depth = Math.max(1.01 * scene.view().nearDepth, 0.97 * people.depth(people.person(fromRank)) - 1);
            dots.node().getTransforms().setAll(scene.view().screenToWorld(depth));
        }
    }
}
