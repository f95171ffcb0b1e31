package org.throng.viewer.figures;

import static org.throng.viewer.figures.Skeleton.SHIN;
import static org.throng.viewer.figures.Skeleton.THIGH;
import static org.throng.viewer.figures.Skeleton.UPPER_ARM;
import static org.throng.viewer.figures.Skeleton.joint;

import java.util.stream.IntStream;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Rotate;
import org.throng.viewer.figures.BodyPartShaper.Section;
import org.throng.viewer.figures.Skeleton.Limbs;
import org.throng.viewer.looks.BodyBuild;
import org.throng.viewer.looks.BodyPart;

/** Puts flesh, clothes and luggage on a posed skeleton. Sizes are metres on a man of 1.76 m. */
public final class HumanMesh {
    private static final double SHADOW_RADIUS = 0.46;
    private static final double SHADOW_HEIGHT = 0.012;

    private final MeshBuilder mesh = new MeshBuilder();
    private final BodyPartShaper shaper = new BodyPartShaper(mesh);
    private final BodyBuild build;
    private final Skeleton skeleton;
    private final boolean fine;

    private HumanMesh(BodyBuild build, Skeleton skeleton, boolean fine) {
        this.build = build;
        this.skeleton = skeleton;
        this.fine = fine;
    }

    /** One pose as a mesh for the textures of {@link PaintTexture}. A coarse one has a fifth of the triangles. */
    public static TriangleMesh bake(BodyBuild build, Gait gait, int pose, boolean fine) {
        HumanMesh figure = new HumanMesh(build, Skeleton.of(build, gait.pose(pose)), fine);
        figure.trunk();
        figure.head();
        figure.limbs(figure.skeleton.left());
        figure.limbs(figure.skeleton.right());
        if (build == BodyBuild.SEATED) {
            figure.wheelchair();
        } else {
            figure.luggage();
        }
        figure.shadow();
        return figure.mesh.build();
    }

    private void trunk() {
        double hips = build.hips;
        double shoulders = build.shoulders;
        double bust = build == BodyBuild.WOMAN || build == BodyBuild.OLD_WOMAN ? 0.018 : 0;
        part(
                skeleton.chest(),
                BodyPart.TOP,
                10,
                oval(-0.03, 0.115, 0.168 * hips, 0),
                oval(0.12, 0.105, 0.152 * shoulders, 0.004),
                oval(0.31, 0.12 + bust, 0.178 * shoulders, 0.008 + bust),
                oval(0.44, 0.092, 0.19 * shoulders, 0),
                oval(0.5, 0.05, 0.075, 0));
        if (fine) {
            part(
                    skeleton.pelvis(),
                    BodyPart.HIPS,
                    10,
                    oval(-0.09, 0.085, 0.15 * hips, -0.005),
                    oval(-0.01, 0.108, 0.165 * hips, -0.005),
                    oval(0.06, 0.1, 0.15 * hips, 0));
            part(skeleton.chest(), BodyPart.SKIN, 6, round(0.48, 0.046), oval(0.58, 0.043, 0.043, 0.012));
        }
        if (build != BodyBuild.MAN && build != BodyBuild.OLD_MAN && build != BodyBuild.SEATED) {
            double front = skeleton.left().knee().getTx() / build.height;
            double back = skeleton.right().knee().getTx() / build.height;
            part(
                    skeleton.pelvis(),
                    BodyPart.SKIRT,
                    10,
                    oval(-0.4, 0.13 + Math.abs(front - back) / 2, 0.205 * hips, (front + back) / 2),
                    oval(0.04, 0.112, 0.165 * hips, 0));
        }
    }

    private void head() {
        Affine head = skeleton.head();
        part(
                head,
                BodyPart.SKIN,
                10,
                oval(0, 0.04, 0.036, 0.035),
                oval(0.04, 0.079, 0.066, 0.016),
                oval(0.11, 0.098, 0.08, 0.006),
                oval(0.175, 0.088, 0.074, 0.002),
                oval(0.215, 0.045, 0.04, 0));
        // Tipped back, so that it covers the nape and leaves the face free.
        part(
                joint(head, -0.006, 0, 0.125, 32),
                BodyPart.HAIR,
                10,
                oval(-0.005, 0.108, 0.087, -0.002),
                oval(0.03, 0.11, 0.089, 0),
                oval(0.07, 0.094, 0.076, 0.006),
                oval(0.1, 0.064, 0.052, 0.012),
                oval(0.116, 0.022, 0.018, 0.018));
        if (build != BodyBuild.MAN && build != BodyBuild.OLD_MAN) {
            part(
                    head,
                    BodyPart.LONG_HAIR,
                    8,
                    oval(-0.12, 0.03, 0.075, -0.1),
                    oval(0.02, 0.062, 0.094, -0.058),
                    oval(0.16, 0.075, 0.084, -0.03));
        }
        if (fine) {
            part(
                    joint(head, 0.1, 0, 0.085, 0),
                    BodyPart.SKIN,
                    4,
                    oval(-0.014, 0.018, 0.016, 0),
                    oval(0.03, 0.005, 0.007, 0));
            for (int side = -1; side <= 1; side += 2) {
                part(
                        joint(head, 0.094, side * 0.034, 0.12, 0),
                        BodyPart.EYES,
                        4,
                        round(-0.007, 0.011),
                        round(0.007, 0.011));
            }
            part(head, BodyPart.HAT, 10, oval(0.178, 0.16, 0.14, 0.004), oval(0.192, 0.108, 0.092, -0.004));
        }
        part(
                head,
                BodyPart.HAT,
                10,
                oval(0.18, 0.11, 0.094, -0.004),
                oval(0.255, 0.098, 0.083, -0.004),
                oval(0.275, 0.06, 0.05, -0.004));
    }

    private void limbs(Limbs limbs) {
        part(limbs.hip(), BodyPart.THIGHS, 7, round(-THIGH - 0.025, 0.056), round(-0.16, 0.08), round(0.04, 0.08));
        part(
                limbs.knee(),
                BodyPart.SHINS,
                7,
                round(-SHIN - 0.01, 0.04),
                oval(-0.13, 0.058, 0.054, -0.006),
                round(0.025, 0.054));
        part(limbs.shoulder(), BodyPart.TOP, 7, round(-UPPER_ARM - 0.015, 0.044), round(0, 0.054), round(0.04, 0.03));
        part(limbs.elbow(), BodyPart.FOREARMS, 6, round(fine ? -0.235 : -0.3, 0.03), round(0.02, 0.035));
        if (fine) {
            part(
                    limbs.elbow(),
                    BodyPart.SKIN,
                    5,
                    oval(-0.35, 0.022, 0.012, 0.006),
                    oval(-0.29, 0.041, 0.023, 0.004),
                    round(-0.23, 0.024));
            part(
                    limbs.ankle(),
                    BodyPart.SHOES,
                    8,
                    oval(-0.072, 0.125, 0.047, 0.05),
                    oval(-0.03, 0.118, 0.047, 0.048),
                    oval(0.015, 0.05, 0.04, 0));
        }
    }

    private void luggage() {
        part(
                skeleton.chest(),
                BodyPart.BACKPACK,
                8,
                oval(0.05, 0.06, 0.12, -0.165),
                oval(0.1, 0.09, 0.15, -0.18),
                oval(0.36, 0.08, 0.14, -0.175),
                oval(0.44, 0.04, 0.09, -0.14));
        Affine hand = joint(skeleton.right().elbow(), 0, -0.015, -0.33, -14);
        part(hand, BodyPart.BAG, 4, oval(-0.31, 0.215, 0.06, 0), oval(-0.06, 0.2, 0.045, 0));
        if (fine) {
            part(hand, BodyPart.BAG, 4, oval(-0.06, 0.08, 0.01, 0), oval(0.01, 0.04, 0.01, 0));
        }
    }

    private void wheelchair() {
        Affine ground = skeleton.ground();
        part(ground, BodyPart.WHEELCHAIR, 4, oval(0.43, 0.29, 0.28, 0), oval(0.49, 0.29, 0.28, 0));
        part(ground, BodyPart.WHEELCHAIR, 4, oval(0.45, 0.03, 0.27, -0.25), oval(0.95, 0.03, 0.27, -0.28));
        part(ground, BodyPart.WHEELCHAIR, 4, oval(0.02, 0.14, 0.24, 0.36), oval(0.06, 0.14, 0.24, 0.36));
        for (int side = -1; side <= 1; side += 2) {
            Affine axle = joint(ground, -0.1, side * 0.29, 0.3, 0);
            axle.appendRotation(side * -90, 0, 0, 0, Rotate.X_AXIS);
            shaper.turn(axle, BodyPart.WHEELCHAIR, fine ? 16 : 8, round(-0.015, 0.3), round(0.015, 0.3));
        }
    }

    /** Last, because it is translucent. */
    private void shadow() {
        double r = SHADOW_RADIUS * build.height;
        double from = PaintTexture.SHADOW_FROM;
        double to = PaintTexture.SHADOW_TO;
        mesh.quad(
                mesh.vertex(-r, -r, SHADOW_HEIGHT, MeshBuilder.UP, from, from),
                mesh.vertex(r, -r, SHADOW_HEIGHT, MeshBuilder.UP, to, from),
                mesh.vertex(r, r, SHADOW_HEIGHT, MeshBuilder.UP, to, to),
                mesh.vertex(-r, r, SHADOW_HEIGHT, MeshBuilder.UP, from, to));
    }

    /** A coarse figure keeps a part's end sections and, of five, the middle one. */
    private void part(Affine joint, BodyPart part, int sides, Section... sections) {
        if (fine) {
            shaper.turn(joint, part, sides, sections);
            return;
        }
        int last = sections.length - 1;
        Section[] kept = IntStream.rangeClosed(0, last)
                .filter(i -> i == 0 || i == last || (last == 4 && i == (part == BodyPart.TOP ? 3 : 2)))
                .mapToObj(i -> sections[i])
                .toArray(Section[]::new);
        shaper.turn(joint, part, sides >= 10 ? 5 : sides == 8 || sides == 4 ? 4 : 3, kept);
    }

    private static Section oval(double z, double depth, double width, double forward) {
        return new Section(z, depth, width, forward);
    }

    private static Section round(double z, double radius) {
        return new Section(z, radius, radius, 0);
    }
}
