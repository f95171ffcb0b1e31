package org.throng.viewer.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.DepthTest;
import javafx.scene.Group;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.Box;
import javafx.scene.shape.DrawMode;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Sphere;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Translate;
import org.throng.proto.Ball;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.viewer.figures.MeshBuilder;
import org.throng.viewer.picture.DensityMap;
import org.throng.viewer.picture.DisplayOptions;
import org.throng.viewer.picture.FloorOverlays;
import org.throng.viewer.picture.SceneColours;
import org.throng.viewer.picture.SceneState;
import org.throng.viewer.picture.SmokeMap;
import org.throng.viewer.picture.VisibleAgents;
import org.throng.viewer.picture.WireframeOrSolidMode;
import org.throng.viewer.plan.GroundShapeFitter;
import org.throng.viewer.plan.ViewedWorld;

/**
 * One level in 3D: its floor, what is painted on the floor, and what stands on it, drawn in that order. Paint ignores
 * depth, so it never fights with the floor, however far away the eye is.
 */
final class SolidLevel {
    private static final double WALL_SHADOW_METRES = 0.9;
    private static final double CLOSED_DOOR_METRES = 1.1;
    private static final double THRESHOLD_METRES = 0.04;

    final Group node = new Group();

    private final Group below = new Group();
    private final Group above = new Group();
    private final Group shaft = new Group();
    private final ViewedWorld.Level level;
    private final FloorOverlays overlays;
    private final SolidScenery props;
    private final DensityMap density;
    private final MeshView densityView;
    private final SmokeMap smoke;
    private final MeshView smokeView;
    private final List<MeshView> walls;
    private final Map<Integer, Box> doors = new HashMap<>();
    private final long triangles;

    SolidLevel(ViewedWorld plan, ViewedWorld.Level level, Image paving) {
        this.level = level;
        overlays = new FloorOverlays(level);
        props = new SolidScenery(level);
        density = new DensityMap(level);
        GroundShapeFitter relief = level.relief();
        MeshView floor = ground(level, paving);
        densityView =
                textured(BuildingMeshes.flat(relief, level.spec().getMesh(), level.grid().extent), density.image());

        smoke = new SmokeMap(plan, level);
        smokeView = textured(BuildingMeshes.flat(relief, level.spec().getMesh(), level.grid().extent), smoke.image());
        List<MeshView> paint = new ArrayList<>();
        for (ViewedWorld.Area area : plan.areas()) {
            if (area.spec().getLevel() == level.index()) {
                Color colour = SceneColours.area(area.role());
                paint.add(tinted(
                        BuildingMeshes.flat(relief, area.spec().getTriangles(), area.extent()),
                        colour,
                        SceneColours.areaOpacity(area)));
                paint.add(tinted(BuildingMeshes.band(relief, area.spec().getRingsList(), 0.09), colour, 0.7));
            }
        }
        if (level.isFloor()) {
            paint.add(textured(
                    BuildingMeshes.band(relief, level.spec().getRingsList(), WALL_SHADOW_METRES),
                    BuildingMeshes.fade()));
        }
        paint.add(smokeView);
        paint.add(densityView);
        paint.forEach(view -> view.setDepthTest(DepthTest.DISABLE));
        overlays.layer().node().setDepthTest(DepthTest.DISABLE);

        walls = List.of(
                plan.fauna().isUnderWater()
                        ? tinted(BuildingMeshes.sides(relief, level.solids()), SceneColours.ROCK, 1)
                        : textured(BuildingMeshes.sides(relief, level.solids()), BuildingMeshes.plaster()),
                tinted(BuildingMeshes.tops(relief, level.solids()), SceneColours.WALL_TOP, 1));
        for (int door = 0; door < plan.world().getDoorsCount(); door++) {
            LineSpec line = plan.world().getDoors(door).getLine();
            if (line.getLevel() == level.index() && !plan.world().getDoors(door).getGate()) {
                doors.put(door, door(line, relief));
            }
        }

        below.getChildren().addAll(floor, props.paint);
        below.getChildren().addAll(paint);
        above.getChildren().addAll(walls);
        above.getChildren().add(props.blocks);
        above.getChildren().addAll(doors.values());
        plan.world().getFlocks().getObstaclesList().stream()
                .filter(ball -> ball.getLevel() == level.index())
                .forEach(ball -> above.getChildren().add(ball(ball, relief)));
        node.getChildren().addAll(below, overlays.layer().node(), above, shaft);
        if (level.isLift()) {
            shaft.getChildren().add(StairAndLiftMeshes.shaft(level));
        }
        triangles = triangles(List.of(floor)) + triangles(paint) + triangles(walls) + 12L * doors.size();
    }

    private static MeshView ground(ViewedWorld.Level level, Image paving) {
        LevelSpec.Kind kind = level.spec().getKind();
        if (!level.steps().isEmpty()) {
            return textured(StairAndLiftMeshes.steps(level.steps()), StairAndLiftMeshes.tread(kind));
        }
        TriangleMesh mesh = BuildingMeshes.flat(level.relief(), level.spec().getMesh(), BuildingMeshes.PAVING);
        return level.isFloor() ? textured(mesh, paving) : tinted(mesh, SceneColours.ground(kind), 1);
    }

    /** Returns the number of triangles. */
    long draw(SceneState scene, VisibleAgents people) {
        node.setVisible(scene.shows(level));
        if (!node.isVisible()) {
            return 0;
        }
        double lifted = scene.lowestZ(level) - level.lowest();
        below.setTranslateZ(lifted);
        above.setTranslateZ(lifted);
        shaft.setVisible(scene.options().level() == DisplayOptions.ALL_LEVELS);
        smokeView.setVisible(smoke.update(scene));
        densityView.setVisible(density.update(scene));
        overlays.draw(scene, people);
        if (overlays.layer().node().isVisible()) {
            overlays.layer()
                    .node()
                    .getTransforms()
                    .setAll(scene.view().screenToWorld(scene.view().viewpoint.distance()));
        }
        DrawMode mode = scene.options().style() == WireframeOrSolidMode.SOLID ? DrawMode.FILL : DrawMode.LINE;
        walls.forEach(wall -> wall.setDrawMode(mode));
        doors.forEach((index, door) -> {
            double flow = scene.doorFlow(index);
            door.setDepth(flow == 0 ? 2 * CLOSED_DOOR_METRES : 2 * THRESHOLD_METRES);
            door.setTranslateZ(flow == 0 ? 0 : -THRESHOLD_METRES / 2);
            ((PhongMaterial) door.getMaterial()).setDiffuseColor(SceneColours.door(flow));
        });
        return triangles + props.update(scene.frame());
    }

    private static Sphere ball(Ball ball, GroundShapeFitter relief) {
        Sphere sphere = new Sphere(ball.getRadius(), 32);
        sphere.setMaterial(new PhongMaterial(SceneColours.ROCK));
        sphere.getTransforms()
                .add(new Translate(ball.getX(), ball.getY(), relief.heightAt(ball.getX(), ball.getY()) + ball.getZ()));
        return sphere;
    }

    private static Box door(LineSpec line, GroundShapeFitter relief) {
        double dx = line.getX1() - line.getX0();
        double dy = line.getY1() - line.getY0();
        double x = line.getX0() + dx / 2;
        double y = line.getY0() + dy / 2;
        Box door = new Box(Math.hypot(dx, dy), 0.16, THRESHOLD_METRES);
        door.setMaterial(new PhongMaterial());
        door.getTransforms()
                .addAll(new Translate(x, y, relief.heightAt(x, y)), new Rotate(Math.toDegrees(Math.atan2(dy, dx))));
        return door;
    }

    /** Through a texture, since JavaFX blends a translucent diffuse colour as if it were premultiplied. */
    private static MeshView tinted(TriangleMesh mesh, Color colour, double opacity) {
        WritableImage texture = new WritableImage(1, 1);
        texture.getPixelWriter().setColor(0, 0, colour.deriveColor(0, 1, 1, opacity));
        return textured(mesh, texture);
    }

    private static MeshView textured(TriangleMesh mesh, Image texture) {
        MeshView view = new MeshView(mesh);
        view.setMaterial(new PhongMaterial(Color.WHITE, texture, null, null, null));
        return view;
    }

    private static long triangles(List<MeshView> views) {
        return views.stream()
                .mapToLong(view -> MeshBuilder.triangles((TriangleMesh) view.getMesh()))
                .sum();
    }
}
