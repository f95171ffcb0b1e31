package org.throng.viewer.figures;

/** A cycle of movement, as the joint angles of a skeleton over one stride. Angles are degrees. */
public enum Gait {
    IDLE(8, 0, 0, 2, 8, 0, 0),
    SHUFFLE(12, 8, 22, 4, 14, 1, 0),
    STROLL(20, 16, 42, 12, 14, 2, 0),
    WALK(24, 23, 56, 21, 18, 4, 0),
    RUN(16, 36, 92, 38, 82, 11, 0),
    TURN_LEFT(12, 8, 28, 6, 16, 1, 17),
    TURN_RIGHT(12, 8, 28, 6, 16, 1, -17),
    /** Standing with a hand held out, to a machine or in talk. */
    REACH(8, 0, 0, 2, 8, 4, 0);

    /** How many poses of the cycle are baked. */
    public final int poses;

    private final double hipSwing;
    private final double kneeLift;
    private final double armSwing;
    private final double elbowBend;
    private final double lean;
    private final double lookAside;

    Gait(
            int poses,
            double hipSwing,
            double kneeLift,
            double armSwing,
            double elbowBend,
            double lean,
            double lookAside) {
        this.poses = poses;
        this.hipSwing = hipSwing;
        this.kneeLift = kneeLift;
        this.armSwing = armSwing;
        this.elbowBend = elbowBend;
        this.lean = lean;
        this.lookAside = lookAside;
    }

    /** For a speed in metres a second, and a rate of turning in radians a second, positive to the left. */
    public static Gait of(double speed, double turnRate) {
        if (speed < 0.5 && Math.abs(turnRate) > 1.2) {
            return turnRate > 0 ? TURN_LEFT : TURN_RIGHT;
        }
        return speed < 0.08 ? IDLE : speed < 0.45 ? SHUFFLE : speed < 1.0 ? STROLL : speed < 2.1 ? WALK : RUN;
    }

    /** One side's limbs. Hip and shoulder swing forwards; knee and elbow bend. */
    record Side(double hip, double knee, double shoulder, double elbow) {}

    /** The whole skeleton. Twist and look turn the chest and the head to the left; hop is in metres. */
    record Pose(Side left, Side right, double lean, double twist, double look, double hop) {}

    Pose pose(int index) {
        double angle = 2 * Math.PI * index / poses;
        if (this == REACH) {
            Side resting = side(0);
            Side reaching = new Side(resting.hip(), resting.knee(), 48 + 7 * Math.sin(angle), 52);
            return new Pose(resting, reaching, lean, 8, -8, 0);
        }
        double glance = this == IDLE ? 9 * Math.sin(angle) : 0;
        double twist = armSwing * 0.25 * Math.sin(angle);
        double hop = this == RUN ? 0.07 * Math.abs(Math.sin(angle)) : 0;
        return new Pose(side(angle), side(angle + Math.PI), lean, twist + lookAside, lookAside - twist + glance, hop);
    }

    private Side side(double angle) {
        // The knee bends most just after the toe leaves the ground, while the leg swings through.
        double swinging = Math.max(0, Math.cos(angle + 0.45));
        double arm = -armSwing * Math.sin(angle);
        return new Side(
                hipSwing * (Math.sin(angle) + 0.2 + 0.3 * swinging),
                3 + kneeLift * (0.08 + 0.92 * swinging * swinging),
                arm - elbowBend * 0.2,
                elbowBend + Math.max(0, arm) * 0.6);
    }
}
