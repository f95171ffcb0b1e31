package org.throng.viewer.solid;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point3D;
import javafx.scene.Group;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.Box;
import javafx.scene.shape.TriangleMesh;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.throng.proto.LevelSpec;
import org.throng.viewer.figures.MeshBuilder;
import org.throng.viewer.picture.SceneColours;
import org.throng.viewer.plan.Extent;
import org.throng.viewer.plan.StairStep;
import org.throng.viewer.plan.ViewedWorld;

/** What only stairs, escalators and lifts have. */
final class StairAndLiftMeshes {
    private static final double HEADROOM_METRES = 2.3;

    private StairAndLiftMeshes() {}

    /** Treads and risers, for the texture of {@link #tread}. */
    static TriangleMesh steps(List<StairStep> steps) {
        MeshBuilder mesh = new MeshBuilder();
        for (StairStep step : steps) {
            Coordinate left = step.nose().p0;
            Coordinate right = step.nose().p1;
            double top = step.heightMetres();
            mesh.quad(
                    mesh.vertex(left.x, left.y, top, MeshBuilder.UP, 0.05, 0.5),
                    mesh.vertex(right.x, right.y, top, MeshBuilder.UP, 0.05, 0.5),
                    mesh.vertex(step.back().p1.x, step.back().p1.y, top, MeshBuilder.UP, 0.95, 0.5),
                    mesh.vertex(step.back().p0.x, step.back().p0.y, top, MeshBuilder.UP, 0.95, 0.5));
            riser(mesh, step.nose(), top - step.riseMetres(), top);
        }
        StairStep last = steps.get(steps.size() - 1);
        riser(mesh, last.back(), last.heightMetres(), last.heightMetres() + last.riseMetres() / 2);
        return mesh.build();
    }

    private static void riser(MeshBuilder mesh, LineSegment edge, double bottom, double top) {
        Point3D front = new Point3D(edge.p1.y - edge.p0.y, edge.p0.x - edge.p1.x, 0).normalize();
        mesh.quad(
                mesh.vertex(edge.p0.x, edge.p0.y, bottom, front, 0.9, 0.5),
                mesh.vertex(edge.p1.x, edge.p1.y, bottom, front, 0.9, 0.5),
                mesh.vertex(edge.p1.x, edge.p1.y, top, front, 0.9, 0.5),
                mesh.vertex(edge.p0.x, edge.p0.y, top, front, 0.9, 0.5));
    }

    /** With a marked nose, by which steps show from straight above too. */
    static Image tread(LevelSpec.Kind kind) {
        int columns = 16;
        Color nose = kind == LevelSpec.Kind.ESCALATOR ? Color.web("#e8c547") : SceneColours.SLAB;
        WritableImage image = new WritableImage(columns, 1);
        for (int column = 0; column < columns; column++) {
            image.getPixelWriter().setColor(column, 0, column < 4 ? nose : SceneColours.ground(kind));
        }
        return image;
    }

    /** Four rails that mark a lift's shaft and hide nobody. */
    static Group shaft(ViewedWorld.Level lift) {
        double[] corners = Extent.of(lift.spec().getRingsList()).corners();
        double height = lift.highest() - lift.lowest() + HEADROOM_METRES;
        Group rails = new Group();
        IntStream.range(0, 4).forEach(corner -> {
            Box rail = new Box(0.1, 0.1, height);
            rail.setMaterial(new PhongMaterial(SceneColours.WALL_TOP));
            rail.setTranslateX(corners[2 * corner]);
            rail.setTranslateY(corners[2 * corner + 1]);
            rail.setTranslateZ(lift.lowest() + height / 2);
            rails.getChildren().add(rail);
        });
        return rails;
    }
}
