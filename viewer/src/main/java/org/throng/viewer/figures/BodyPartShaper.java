package org.throng.viewer.figures;

import javafx.geometry.Point3D;
import javafx.scene.transform.Affine;
import org.throng.viewer.looks.BodyPart;

/** Shapes a smooth, closed body part from its cross-sections along a joint's z axis. */
final class BodyPartShaper {
    /**
     * An oval at a height.
     *
     * @param depth its half size along x
     * @param width its half size along y
     * @param forward how far its middle lies along x
     */
    record Section(double z, double depth, double width, double forward) {}

    private final MeshBuilder mesh;

    BodyPartShaper(MeshBuilder mesh) {
        this.mesh = mesh;
    }

    /** Sections go upwards. With four sides the part is a box with soft edges. */
    void turn(Affine joint, BodyPart part, int sides, Section... sections) {
        Point3D[][] rings = new Point3D[sections.length][sides];
        // A polygon inside the oval would look thinner the fewer sides it has.
        double plump = 2 / (1 + Math.cos(Math.PI / sides));
        for (int ring = 0; ring < sections.length; ring++) {
            Section section = sections[ring];
            for (int side = 0; side < sides; side++) {
                double angle = 2 * Math.PI * (side + 0.5) / sides;
                rings[ring][side] = joint.transform(
                        section.forward() + plump * section.depth() * Math.cos(angle),
                        plump * section.width() * Math.sin(angle),
                        section.z());
            }
        }
        int first = mesh.vertexCount();
        for (int ring = 0; ring < rings.length; ring++) {
            for (int side = 0; side < sides; side++) {
                Point3D around = rings[ring][(side + 1) % sides].subtract(rings[ring][(side + sides - 1) % sides]);
                Point3D along =
                        rings[Math.min(rings.length - 1, ring + 1)][side].subtract(rings[Math.max(0, ring - 1)][side]);
                Point3D normal = around.crossProduct(along).normalize();
                if (ring == rings.length - 1) {
                    // The lid shares these vertices, and is mostly what is seen from above.
                    normal = normal.add(joint.deltaTransform(0, 0, 0.6)).normalize();
                }
                Point3D at = rings[ring][side];
                mesh.vertex(at.getX(), at.getY(), at.getZ(), normal, PaintTexture.u(part), PaintTexture.v());
            }
        }
        join(first, rings.length, sides);
    }

    private void join(int first, int rings, int sides) {
        int top = first + (rings - 1) * sides;
        for (int ring = first; ring < top; ring += sides) {
            for (int side = 0; side < sides; side++) {
                int next = (side + 1) % sides;
                mesh.quad(ring + side, ring + next, ring + sides + next, ring + sides + side);
            }
        }
        for (int side = 1; side < sides - 1; side++) {
            mesh.triangle(top, top + side, top + side + 1);
            mesh.triangle(first, first + side + 1, first + side);
        }
    }
}
