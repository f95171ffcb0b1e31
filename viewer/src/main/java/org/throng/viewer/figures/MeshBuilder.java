package org.throng.viewer.figures;

import javafx.collections.FXCollections;
import javafx.collections.ObservableFloatArray;
import javafx.collections.ObservableIntegerArray;
import javafx.geometry.Point3D;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;

/** Collects vertices and triangles. Normals are explicit, which spares JavaFX its slow smoothing. */
public final class MeshBuilder {
    public static final Point3D UP = new Point3D(0, 0, 1);

    private final ObservableFloatArray points = FXCollections.observableFloatArray();
    private final ObservableFloatArray normals = FXCollections.observableFloatArray();
    private final ObservableFloatArray texture = FXCollections.observableFloatArray();
    private final ObservableIntegerArray faces = FXCollections.observableIntegerArray();
    private int capacity;

    /** Returns the vertex's number. They count up from 0. */
    public int vertex(double x, double y, double z, Point3D normal, double u, double v) {
        int number = points.size() / 3;
        if (number >= capacity) {
            // These arrays grow by just what is added, which would take quadratic time.
            capacity = 2 * number + 64;
            points.ensureCapacity(3 * capacity);
            normals.ensureCapacity(3 * capacity);
            texture.ensureCapacity(2 * capacity);
            faces.ensureCapacity(18 * capacity);
        }
        points.addAll((float) x, (float) y, (float) z);
        normals.addAll((float) normal.getX(), (float) normal.getY(), (float) normal.getZ());
        texture.addAll((float) u, (float) v);
        return number;
    }

    public int vertexCount() {
        return points.size() / 3;
    }

    /** Anticlockwise, seen from outside. */
    public void triangle(int a, int b, int c) {
        faces.addAll(a, a, a, b, b, b, c, c, c);
    }

    /** Anticlockwise, seen from outside. */
    public void quad(int a, int b, int c, int d) {
        triangle(a, b, c);
        triangle(a, c, d);
    }

    public TriangleMesh build() {
        TriangleMesh mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        mesh.getPoints().setAll(points);
        mesh.getNormals().setAll(normals);
        mesh.getTexCoords().setAll(texture);
        mesh.getFaces().setAll(faces);
        return mesh;
    }

    public static int triangles(TriangleMesh mesh) {
        return mesh.getFaces().size() / mesh.getFaceElementSize();
    }
}
