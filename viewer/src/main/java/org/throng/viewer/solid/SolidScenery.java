package org.throng.viewer.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.geometry.Point3D;
import javafx.scene.DepthTest;
import javafx.scene.Group;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.throng.recording.frames.Frame;
import org.throng.viewer.figures.MeshBuilder;
import org.throng.viewer.plan.GroundShapeFitter;
import org.throng.viewer.plan.ViewedWorld;
import org.throng.viewer.scenery.ColouredBlock;
import org.throng.viewer.scenery.ConditionalBlockGroup;
import org.throng.viewer.scenery.SceneryPolygonOperations;

/** A level's scenery in 3D: for each prop a mesh of its paint and one of its blocks, coloured from one palette. */
final class SolidScenery {
    private static final int SWATCH_PIXELS = 4;

    final Group paint = new Group();
    final Group blocks = new Group();

    private record Part(ConditionalBlockGroup prop, MeshView view) {}

    private final List<Part> parts = new ArrayList<>();
    private final GroundShapeFitter relief;
    private final List<Integer> colours;
    private final PhongMaterial palette;

    SolidScenery(ViewedWorld.Level level) {
        relief = level.relief();
        List<ConditionalBlockGroup> props = level.scenery().props();
        colours = props.stream()
                .flatMap(prop -> prop.pieces().stream())
                .map(ColouredBlock::rgb)
                .distinct()
                .toList();
        WritableImage swatches = new WritableImage(Math.max(1, SWATCH_PIXELS * colours.size()), 1);
        for (int x = 0; x < SWATCH_PIXELS * colours.size(); x++) {
            swatches.getPixelWriter().setArgb(x, 0, 0xFF000000 | colours.get(x / SWATCH_PIXELS));
        }
        palette = new PhongMaterial(Color.WHITE, swatches, null, null, null);
        paint.setDepthTest(DepthTest.DISABLE);
        for (ConditionalBlockGroup prop : props) {
            add(
                    paint,
                    prop,
                    prop.pieces().stream().filter(ColouredBlock::isPaint).toList());
            add(
                    blocks,
                    prop,
                    prop.pieces().stream().filter(piece -> !piece.isPaint()).toList());
        }
    }

    /** Returns the number of triangles. */
    long update(Frame frame) {
        long triangles = 0;
        for (Part part : parts) {
            part.view().setVisible(part.prop().isShown().test(frame));
            triangles += part.view().isVisible()
                    ? MeshBuilder.triangles((TriangleMesh) part.view().getMesh())
                    : 0;
        }
        return triangles;
    }

    private void add(Group group, ConditionalBlockGroup prop, List<ColouredBlock> pieces) {
        if (!pieces.isEmpty()) {
            MeshBuilder mesh = new MeshBuilder();
            pieces.forEach(piece -> add(mesh, piece));
            MeshView view = new MeshView(mesh.build());
            view.setMaterial(palette);
            group.getChildren().add(view);
            parts.add(new Part(prop, view));
        }
    }

    private void add(MeshBuilder mesh, ColouredBlock piece) {
        double u = (colours.indexOf(piece.rgb()) + 0.5) / colours.size();
        Polygon footprint = relief.fitted(piece.footprint());
        Coordinate middle = footprint.getCentroid().getCoordinate();
        UnaryOperator<Coordinate> onTop = foot -> new Coordinate(
                middle.x + (foot.x - middle.x) * piece.topScale(), middle.y + (foot.y - middle.y) * piece.topScale());
        for (Coordinate[] corners : BuildingMeshes.triangles(footprint)) {
            int first = mesh.vertexCount();
            for (int corner = 0; corner < 3; corner++) {
                vertex(mesh, above(onTop.apply(corners[corner]), piece.topMetres()), MeshBuilder.UP, u);
            }
            mesh.triangle(first, first + 1, first + 2);
        }
        if (piece.isPaint()) {
            return;
        }
        for (Coordinate[] ring : SceneryPolygonOperations.rings(footprint)) {
            for (int i = 1; i < ring.length; i++) {
                Point3D left = above(ring[i], piece.bottomMetres());
                Point3D right = above(ring[i - 1], piece.bottomMetres());
                Point3D topRight = above(onTop.apply(ring[i - 1]), piece.topMetres());
                Point3D normal = right.subtract(left)
                        .crossProduct(topRight.subtract(right))
                        .normalize();
                mesh.quad(
                        vertex(mesh, left, normal, u),
                        vertex(mesh, right, normal, u),
                        vertex(mesh, topRight, normal, u),
                        vertex(mesh, above(onTop.apply(ring[i]), piece.topMetres()), normal, u));
            }
        }
    }

    private Point3D above(Coordinate at, double height) {
        return new Point3D(at.x, at.y, relief.heightAt(at.x, at.y) + height);
    }

    private static int vertex(MeshBuilder mesh, Point3D at, Point3D normal, double u) {
        return mesh.vertex(at.getX(), at.getY(), at.getZ(), normal, u, 0.5);
    }
}
