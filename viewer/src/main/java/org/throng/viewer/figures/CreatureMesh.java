package org.throng.viewer.figures;

import javafx.geometry.Point3D;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.TriangleMesh;
import org.throng.proto.Steered;
import org.throng.viewer.looks.PersonPalette;

/** Bakes a fish or a bird at one moment of its beat. It is 1 long, faces along x, and has z up. */
public final class CreatureMesh {
    public static final int POSES = 12;

    /** Rings of the body from nose to tail, as x, half the width and half the height. */
    private static final double[][] FISH = {
        {0.5, 0.004, 0.004},
        {0.44, 0.04, 0.045},
        {0.33, 0.075, 0.09},
        {0.14, 0.09, 0.118},
        {-0.05, 0.078, 0.1},
        {-0.22, 0.042, 0.055},
        {-0.36, 0.008, 0.018}
    };

    private static final double[][] BIRD = {
        {0.5, 0.003, 0.003},
        {0.41, 0.025, 0.025},
        {0.33, 0.065, 0.07},
        {0.1, 0.1, 0.11},
        {-0.05, 0.09, 0.095},
        {-0.17, 0.06, 0.055},
        {-0.3, 0.025, 0.015}
    };

    // Places in the texture of {@link #skin}.
    private static final double BACK = 0.15;
    private static final double FLANK = 0.3;
    private static final double BELLY = 0.7;
    private static final double EYE = 0.95;

    private final MeshBuilder mesh = new MeshBuilder();
    private final boolean isBird;
    private final double angle;

    private CreatureMesh(boolean isBird, int pose) {
        this.isBird = isBird;
        angle = 2 * Math.PI * pose / POSES;
    }

    public static TriangleMesh bake(Steered.Look look, int pose, boolean fine) {
        CreatureMesh creature = new CreatureMesh(look == Steered.Look.BIRD, pose);
        creature.body(fine);
        if (creature.isBird) {
            creature.wings();
        } else {
            creature.fins(fine);
        }
        return creature.mesh.build();
    }

    /** A colour with a darker back and a paler belly, and below them that of the eyes. */
    public static Image skin(int rgb) {
        int rows = 32;
        Color colour = PersonPalette.colour(rgb);
        WritableImage image = new WritableImage(1, rows);
        for (int row = 0; row < rows; row++) {
            double down = (row + 0.5) / rows;
            Color shade = down < FLANK
                    ? colour.interpolate(Color.BLACK, 0.3 * (FLANK - down) / FLANK)
                    : colour.interpolate(Color.WHITE, 0.9 * (down - FLANK));
            image.getPixelWriter().setColor(0, row, down > 0.85 ? Color.gray(0.05) : shade);
        }
        return image;
    }

    /** A wave runs down a fish, and grows towards its tail. */
    private Point3D at(double x, double y, double z) {
        double behind = 0.5 - x;
        return new Point3D(x, y + (isBird ? 0 : (0.01 + 0.1 * behind * behind) * Math.sin(angle - 5 * behind)), z);
    }

    private void body(boolean fine) {
        double[][] rings = isBird ? BIRD : FISH;
        int sides = fine ? 8 : 4;
        int step = fine ? 1 : 2;
        for (int ring = 0; ring < rings.length; ring += step) {
            int first = mesh.vertexCount();
            for (int side = 0; side < sides; side++) {
                double left = Math.sin(2 * Math.PI * side / sides);
                double up = Math.cos(2 * Math.PI * side / sides);
                Point3D point = at(rings[ring][0], left * rings[ring][1], up * rings[ring][2]);
                double shade = BACK + (BELLY - BACK) * (1 - up) / 2;
                mesh.vertex(point.getX(), point.getY(), point.getZ(), new Point3D(0, left, up), 0.5, shade);
                if (ring > 0) {
                    int next = first + (side + 1) % sides;
                    mesh.quad(first + side, next, next - sides, first + side - sides);
                }
            }
        }
    }

    private void fins(boolean fine) {
        sheet(BACK, at(-0.32, 0, 0), at(-0.52, 0, 0.15), at(-0.43, 0, 0), at(-0.52, 0, -0.15));
        sheet(BACK, at(0.17, 0, 0.1), at(0.01, 0, 0.21), at(-0.05, 0, 0.09));
        for (int side = -1; fine && side <= 1; side += 2) {
            sheet(FLANK, at(0.27, side * 0.065, -0.03), at(0.08, side * 0.19, -0.07), at(0.17, side * 0.075, -0.03));
            sheet(
                    EYE,
                    at(0.42, side * 0.047, 0.02),
                    at(0.4, side * 0.046, 0.037),
                    at(0.38, side * 0.06, 0.02),
                    at(0.4, side * 0.058, 0.004));
        }
    }

    /** The hand lags behind the arm. */
    private void wings() {
        double arm = 0.15 + 0.7 * Math.sin(angle);
        double hand = 0.05 + 0.9 * Math.sin(angle - 0.7);
        for (int side = -1; side <= 1; side += 2) {
            double wristY = side * (0.06 + 0.36 * Math.cos(arm));
            double wristZ = 0.04 + 0.36 * Math.sin(arm);
            Point3D front = at(0.27, wristY, wristZ);
            Point3D back = at(-0.06, wristY, wristZ);
            sheet(BACK, at(0.22, side * 0.06, 0.04), front, back, at(-0.1, side * 0.06, 0.04));
            sheet(BACK, front, at(-0.1, wristY + side * 0.52 * Math.cos(hand), wristZ + 0.52 * Math.sin(hand)), back);
        }
        sheet(BACK, at(-0.2, 0, 0.01), at(-0.5, 0.13, 0), at(-0.46, 0, 0), at(-0.5, -0.13, 0));
    }

    /** A thin polygon, fanned out from its first corner, with a face to either side. */
    private void sheet(double shade, Point3D... corners) {
        Point3D normal = corners[1]
                .subtract(corners[0])
                .crossProduct(corners[2].subtract(corners[0]))
                .normalize();
        for (int face = 1; face >= -1; face -= 2) {
            int first = mesh.vertexCount();
            for (Point3D corner : corners) {
                mesh.vertex(corner.getX(), corner.getY(), corner.getZ(), normal.multiply(face), 0.5, shade);
            }
            for (int corner = first + 2; corner < first + corners.length; corner++) {
                mesh.triangle(first, face > 0 ? corner - 1 : corner, face > 0 ? corner : corner - 1);
            }
        }
    }
}
