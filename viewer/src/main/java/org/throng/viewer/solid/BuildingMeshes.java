package org.throng.viewer.solid;

import java.util.List;
import java.util.Random;
import javafx.geometry.Point3D;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.TriangleMesh;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.throng.proto.Ring;
import org.throng.proto.Triangles;
import org.throng.viewer.figures.MeshBuilder;
import org.throng.viewer.picture.SceneColours;
import org.throng.viewer.plan.Extent;
import org.throng.viewer.plan.GroundShapeFitter;
import org.throng.viewer.plan.WallSolids.Solid;
import org.throng.viewer.scenery.SceneryPolygonOperations;

/** The meshes and textures of a building. They lie on a level's relief. */
final class BuildingMeshes {
    /** What one repeat of the paving covers. */
    static final Extent PAVING = new Extent(0, 0, 8, 8);

    private static final double SLAB_METRES = 0.45;

    private BuildingMeshes() {}

    /** Lies on the floor, with a texture stretched over a box. */
    static TriangleMesh flat(GroundShapeFitter relief, Triangles shape, Extent textured) {
        Triangles triangles = relief.fitted(shape);
        MeshBuilder mesh = new MeshBuilder();
        for (int i = 0; i < triangles.getXyCount(); i += 2) {
            double x = triangles.getXy(i);
            double y = triangles.getXy(i + 1);
            mesh.vertex(
                    x,
                    y,
                    relief.heightAt(x, y),
                    normal(relief, x, y),
                    (x - textured.x0()) / textured.width(),
                    (y - textured.y0()) / textured.height());
        }
        for (int i = 0; i < triangles.getCornersCount(); i += 3) {
            mesh.triangle(triangles.getCorners(i), triangles.getCorners(i + 1), triangles.getCorners(i + 2));
        }
        return mesh.build();
    }

    private static Point3D normal(GroundShapeFitter relief, double x, double y) {
        return new Point3D(
                        relief.heightAt(x - 0.5, y) - relief.heightAt(x + 0.5, y),
                        relief.heightAt(x, y - 0.5) - relief.heightAt(x, y + 0.5),
                        1)
                .normalize();
    }

    /** A band along the inside of rings, for the texture of {@link #fade}. */
    static TriangleMesh band(GroundShapeFitter relief, List<Ring> rings, double widthMetres) {
        MeshBuilder mesh = new MeshBuilder();
        for (Ring outline : rings) {
            Ring ring = relief.fitted(outline);
            int corners = ring.getXyCount() / 2;
            int first = mesh.vertexCount();
            for (int i = 0; i < corners; i++) {
                Point3D at = corner(ring, i);
                Point3D before = at.subtract(corner(ring, i - 1)).normalize();
                Point3D along =
                        before.add(corner(ring, i + 1).subtract(at).normalize()).normalize();
                double mitre = widthMetres / Math.max(0.6, along.dotProduct(before));
                mesh.vertex(at.getX(), at.getY(), relief.heightAt(at.getX(), at.getY()), MeshBuilder.UP, 0.1, 0.5);
                double x = at.getX() - along.getY() * mitre;
                double y = at.getY() + along.getX() * mitre;
                mesh.vertex(x, y, relief.heightAt(x, y), MeshBuilder.UP, 0.9, 0.5);
            }
            for (int i = 0; i < corners; i++) {
                int next = first + 2 * ((i + 1) % corners);
                mesh.quad(first + 2 * i, next, next + 1, first + 2 * i + 1);
            }
        }
        return mesh.build();
    }

    private static Point3D corner(Ring ring, int index) {
        int at = Math.floorMod(2 * index, ring.getXyCount());
        return new Point3D(ring.getXy(at), ring.getXy(at + 1), 0);
    }

    /** The solids' faces, from under the floor's slab to their tops, for the texture of {@link #plaster}. */
    static TriangleMesh sides(GroundShapeFitter relief, List<Solid> solids) {
        MeshBuilder mesh = new MeshBuilder();
        for (Solid solid : solids) {
            for (Coordinate[] points : SceneryPolygonOperations.rings(solid.footprint())) {
                for (int i = 1; i < points.length; i++) {
                    side(mesh, relief, points[i], points[i - 1], solid.heightMetres());
                }
            }
        }
        return mesh.build();
    }

    private static void side(
            MeshBuilder mesh, GroundShapeFitter relief, Coordinate left, Coordinate right, double height) {
        Point3D normal = new Point3D(right.y - left.y, left.x - right.x, 0).normalize();
        double top = plasterV(height);
        double bottom = plasterV(-SLAB_METRES);
        double leftZ = relief.heightAt(left.x, left.y);
        double rightZ = relief.heightAt(right.x, right.y);
        mesh.quad(
                mesh.vertex(left.x, left.y, leftZ - SLAB_METRES, normal, 0.5, bottom),
                mesh.vertex(right.x, right.y, rightZ - SLAB_METRES, normal, 0.5, bottom),
                mesh.vertex(right.x, right.y, rightZ + height, normal, 0.5, top),
                mesh.vertex(left.x, left.y, leftZ + height, normal, 0.5, top));
    }

    private static double plasterV(double height) {
        return Math.min(0.99, (height + 1) / 5);
    }

    static TriangleMesh tops(GroundShapeFitter relief, List<Solid> solids) {
        MeshBuilder mesh = new MeshBuilder();
        for (Solid solid : solids) {
            for (Coordinate[] corners : triangles(solid.footprint())) {
                int first = mesh.vertexCount();
                for (int corner = 0; corner < 3; corner++) {
                    Coordinate at = corners[corner];
                    mesh.vertex(at.x, at.y, relief.heightAt(at.x, at.y) + solid.heightMetres(), MeshBuilder.UP, 0, 0);
                }
                mesh.triangle(first, first + 1, first + 2);
            }
        }
        return mesh.build();
    }

    /** Each anticlockwise. */
    static List<Coordinate[]> triangles(Polygon footprint) {
        try {
            return SceneryPolygonOperations.polygons(ConstrainedDelaunayTriangulator.triangulate(footprint)).stream()
                    .map(triangle -> triangle.reverse().getCoordinates())
                    .toList();
        } catch (IllegalStateException e) {
            // JTS gives up on some slivers. A wall without its lid is better than no picture.
            return List.of();
        }
    }

    /** Slabs of a metre, which give the eye a scale. */
    static Image paving(Color colour) {
        int slabs = (int) PAVING.width();
        int slabPixels = 64;
        WritableImage image = new WritableImage(slabs * slabPixels, slabs * slabPixels);
        Random tones = new Random(1);
        for (int slab = 0; slab < slabs * slabs; slab++) {
            Color stone = colour.deriveColor(0, 1, 0.985 + 0.03 * tones.nextDouble(), 1);
            Color joint = stone.deriveColor(0, 1, 0.9, 1);
            for (int i = 0; i < slabPixels * slabPixels; i++) {
                int x = i % slabPixels;
                int y = i / slabPixels;
                image.getPixelWriter()
                        .setColor(
                                slab % slabs * slabPixels + x,
                                slab / slabs * slabPixels + y,
                                x == 0 || y == 0 ? joint : stone);
            }
        }
        return image;
    }

    /** Dark below the floor, and shaded just above it, where little light gets. */
    static Image plaster() {
        int rows = 256;
        WritableImage image = new WritableImage(1, rows);
        for (int row = 0; row < rows; row++) {
            double height = (row + 0.5) / rows * 5 - 1;
            Color colour = height < 0.1
                    ? SceneColours.SLAB
                    : SceneColours.WALL.deriveColor(0, 1, 1.1 - 0.16 * Math.exp(-height), 1);
            image.getPixelWriter().setColor(0, row, colour);
        }
        return image;
    }

    /** The soft shadow at the foot of a wall. */
    static Image fade() {
        int columns = 64;
        WritableImage image = new WritableImage(columns, 1);
        for (int column = 0; column < columns; column++) {
            double near = Math.max(0, Math.min(1, (0.88 - (double) column / columns) / 0.78));
            image.getPixelWriter().setColor(column, 0, Color.color(0, 0, 0, 0.26 * near * near));
        }
        return image;
    }
}
