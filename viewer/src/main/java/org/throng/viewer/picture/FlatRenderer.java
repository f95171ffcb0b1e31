package org.throng.viewer.picture;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.Line;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.transform.Affine;
import org.throng.proto.LineSpec;
import org.throng.proto.Ring;
import org.throng.viewer.plan.Extent;
import org.throng.viewer.plan.StairStep;
import org.throng.viewer.plan.ViewedWorld;

/** The plan from straight above, with everybody a dot, for machines with no 3D pipeline. */
public final class FlatRenderer implements SceneRenderer {
    private final Group root = new Group();
    private final List<FlatLevel> levels = new ArrayList<>();
    private final PixelLayer dots = new PixelLayer();
    private final DistantCreatureRenderer distantCreatures = new DistantCreatureRenderer();

    public FlatRenderer(ViewedWorld plan) {
        for (ViewedWorld.Level level : plan.levelsUpwards()) {
            FlatLevel flat = new FlatLevel(plan, level);
            levels.add(flat);
            root.getChildren().addAll(flat.shapes, flat.overlays.layer().node());
        }
        root.getChildren().addAll(dots.node(), distantCreatures.node());
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Drawn draw(SceneState scene, VisibleAgents people, VisibleAgents flocks) {
        levels.forEach(level -> level.draw(scene, people));
        DotRenderer.paint(dots, scene, people, 0);
        distantCreatures.paint(scene, flocks, 0);
        return new Drawn(0, 0, 0, people.count() + flocks.count(), 0);
    }

    /** One level's shapes, in metres. */
    private static final class FlatLevel {
        final Group shapes = new Group();
        final FloorOverlays overlays;

        private final ViewedWorld.Level level;
        private final Affine toScreen = new Affine();
        private final DensityMap density;
        private final ImageView densityView;
        private final SmokeMap smoke;
        private final ImageView smokeView;
        private final FlatScenery props;
        private final Path walls;
        private final Path mouths = new Path();
        private final List<Line> doors = new ArrayList<>();

        FlatLevel(ViewedWorld plan, ViewedWorld.Level level) {
            this.level = level;
            overlays = new FloorOverlays(level);
            shapes.getTransforms().add(toScreen);
            shapes.getChildren()
                    .add(path(
                            level.spec().getRingsList(),
                            level.isFloor()
                                    ? SceneColours.floor(plan)
                                    : SceneColours.ground(level.spec().getKind())));
            for (StairStep step : level.steps()) {
                Line nose = new Line(step.nose().p0.x, step.nose().p0.y, step.nose().p1.x, step.nose().p1.y);
                nose.setStrokeWidth(0.05);
                nose.setStroke(SceneColours.WALL_TOP);
                shapes.getChildren().add(nose);
            }
            props = new FlatScenery(level.scenery());
            shapes.getChildren().add(props.paint);
            plan.areas().stream()
                    .filter(area -> area.spec().getLevel() == level.index())
                    .map(area -> path(
                            area.spec().getRingsList(),
                            SceneColours.area(area.role()).deriveColor(0, 1, 1, SceneColours.areaOpacity(area))))
                    .forEach(shapes.getChildren()::add);
            density = new DensityMap(level);
            densityView = overGrid(density.image(), level.grid().extent);
            smoke = new SmokeMap(plan, level);
            smokeView = overGrid(smoke.image(), level.grid().extent);
            walls = path(level.spec().getRingsList(), Color.TRANSPARENT);
            walls.setStroke(SceneColours.WALL_TOP);
            shapes.getChildren().addAll(smokeView, densityView, walls, mouths, props.blocks);
            mouths.setStroke(SceneColours.FLOOR);
            mouths.setStrokeLineCap(StrokeLineCap.BUTT);
            level.mouths()
                    .forEach(at -> mouths.getElements()
                            .addAll(new MoveTo(at.getX0(), at.getY0()), new LineTo(at.getX1(), at.getY1())));
            plan.world().getDoorsList().forEach(door -> {
                LineSpec at = door.getLine();
                Line line = new Line(at.getX0(), at.getY0(), at.getX1(), at.getY1());
                line.setStrokeWidth(0.2);
                line.setVisible(at.getLevel() == level.index() && !door.getGate());
                doors.add(line);
            });
            shapes.getChildren().addAll(doors);
            plan.world().getFlocks().getObstaclesList().stream()
                    .filter(ball -> ball.getLevel() == level.index())
                    .map(ball -> new Circle(ball.getX(), ball.getY(), ball.getRadius(), SceneColours.ROCK))
                    .forEach(shapes.getChildren()::add);
        }

        void draw(SceneState scene, VisibleAgents people) {
            shapes.setVisible(scene.shows(level));
            double z = level.isLift() ? scene.lowestZ(level) : (level.lowest() + level.highest()) / 2;
            Point2D origin = scene.view().onScreen(0, 0, z);
            double pixelsAMetre = scene.view().onScreen(1, 0, z).distance(origin);
            toScreen.setToTransform(pixelsAMetre, 0, origin.getX(), 0, -pixelsAMetre, origin.getY());
            walls.setStrokeWidth(2 / pixelsAMetre);
            mouths.setStrokeWidth(3 / pixelsAMetre);
            smokeView.setVisible(smoke.update(scene));
            densityView.setVisible(density.update(scene));
            for (int door = 0; door < doors.size(); door++) {
                doors.get(door).setStroke(SceneColours.door(scene.doorFlow(door)));
            }
            props.update(scene.frame());
            overlays.draw(scene, people);
        }

        private static ImageView overGrid(Image image, Extent grid) {
            ImageView view = new ImageView(image);
            view.setX(grid.x0());
            view.setY(grid.y0());
            view.setFitWidth(grid.width());
            view.setFitHeight(grid.height());
            return view;
        }

        private static Path path(List<Ring> rings, Color fill) {
            Path path = new Path();
            for (Ring ring : rings) {
                path.getElements().add(new MoveTo(ring.getXy(0), ring.getXy(1)));
                for (int i = 2; i < ring.getXyCount(); i += 2) {
                    path.getElements().add(new LineTo(ring.getXy(i), ring.getXy(i + 1)));
                }
                path.getElements().add(new ClosePath());
            }
            path.setFillRule(FillRule.EVEN_ODD);
            path.setFill(fill);
            path.setStroke(null);
            return path;
        }
    }
}
