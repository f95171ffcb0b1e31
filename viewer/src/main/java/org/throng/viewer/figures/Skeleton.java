package org.throng.viewer.figures;

import javafx.scene.transform.Affine;
import javafx.scene.transform.Rotate;
import org.throng.viewer.figures.Gait.Pose;
import org.throng.viewer.figures.Gait.Side;
import org.throng.viewer.looks.BodyBuild;

/** The joints of a body in a pose. It stands at the origin and faces along x, with y to its left and z up. */
record Skeleton(Affine ground, Affine pelvis, Affine chest, Affine head, Limbs left, Limbs right) {
    static final double THIGH = 0.43;
    static final double SHIN = 0.42;
    static final double UPPER_ARM = 0.29;

    private static final double ANKLE_HEIGHT = 0.075;
    private static final double SEAT_HEIGHT = 0.58;
    private static final Side SITTING = new Side(86, 84, -8, 62);

    /** Each joint's limb hangs down its own z axis. */
    record Limbs(Affine hip, Affine knee, Affine ankle, Affine shoulder, Affine elbow) {}

    static Skeleton of(BodyBuild build, Pose moving) {
        boolean seated = build == BodyBuild.SEATED;
        Pose pose = seated ? new Pose(SITTING, SITTING, 0, 0, moving.look(), 0) : moving;
        Affine ground = new Affine();
        ground.appendScale(build.height, build.height, build.height);
        // The pelvis rides on the straighter leg, which gives the walk its bob and keeps a foot on the floor.
        double height = Math.max(reach(pose.left()), reach(pose.right())) + ANKLE_HEIGHT + pose.hop();
        Affine pelvis = joint(ground, seated ? -0.12 : 0, 0, seated ? SEAT_HEIGHT : height, 0);
        Affine chest = joint(pelvis, 0, 0, 0.06, -pose.lean() - build.stoopDegrees);
        chest.appendRotation(pose.twist(), 0, 0, 0, Rotate.Z_AXIS);
        Affine head = joint(chest, 0.012, 0, 0.535, 0.7 * (pose.lean() + build.stoopDegrees));
        head.appendRotation(pose.look(), 0, 0, 0, Rotate.Z_AXIS);
        head.appendScale(build.head, build.head, build.head);
        return new Skeleton(
                ground,
                pelvis,
                chest,
                head,
                limbs(build, pelvis, chest, pose.left(), 1),
                limbs(build, pelvis, chest, pose.right(), -1));
    }

    private static double reach(Side side) {
        return THIGH * Math.cos(Math.toRadians(side.hip())) + SHIN * Math.cos(Math.toRadians(side.hip() - side.knee()));
    }

    private static Limbs limbs(BodyBuild build, Affine pelvis, Affine chest, Side side, int toTheLeft) {
        Affine hip = joint(pelvis, 0, toTheLeft * 0.085 * build.hips, 0, side.hip());
        Affine knee = joint(hip, 0, 0, -THIGH, -side.knee());
        Affine ankle = joint(knee, 0, 0, -SHIN, 0.6 * (side.knee() - side.hip()));
        Affine shoulder = joint(chest, 0, toTheLeft * 0.192 * build.shoulders, 0.425, side.shoulder());
        shoulder.appendRotation(toTheLeft * 6, 0, 0, 0, Rotate.X_AXIS);
        return new Limbs(hip, knee, ankle, shoulder, joint(shoulder, 0, 0, -UPPER_ARM, side.elbow()));
    }

    /** A joint at a point of its parent, turned so that what hangs from it swings forwards. */
    static Affine joint(Affine parent, double x, double y, double z, double forwardDegrees) {
        Affine joint = parent.clone();
        joint.appendTranslation(x, y, z);
        joint.appendRotation(-forwardDegrees, 0, 0, 0, Rotate.Y_AXIS);
        return joint;
    }
}
