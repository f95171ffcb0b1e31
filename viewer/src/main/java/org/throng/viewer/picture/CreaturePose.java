package org.throng.viewer.picture;

import org.throng.proto.Steered;
import org.throng.viewer.looks.AppearanceFromId;
import org.throng.viewer.playback.FrameInterpolation;

/** Where one fish or bird is at an instant, and how it holds itself. Reused from one to the next. */
public final class CreaturePose {
    private static final double MOST_BANK_RADIANS = 1.1;
    /** A bird leans against gravity. A fish needs to lean less, but would hardly be seen to at its speeds. */
    private static final double BIRD_BALANCE = 9.81;

    private static final double FISH_BALANCE = 4;

    public Steered flock = Steered.getDefaultInstance();
    public double x;
    public double y;
    public double z;

    // Its axes, each as long as its body.
    public double aheadX;
    public double aheadY;
    public double aheadZ;
    public double leftX;
    public double leftY;
    public double leftZ;
    public double upX;
    public double upY;
    public double upZ;

    /** Where it is in the beat of its tail or wings, from 0 to 1. */
    public double phase;

    public void become(SceneState scene, int member) {
        FrameInterpolation motion = scene.moment().interval().motion;
        double progress = scene.moment().progress();
        flock = scene.plan().fauna().of(scene.frame().population(member));
        x = motion.x(member, progress);
        y = motion.y(member, progress);
        z = motion.z(member, progress);
        double sideways = motion.speed(member) * motion.turnRate(member) / (isBird() ? BIRD_BALANCE : FISH_BALANCE);
        turn(
                motion.headingRadians(member, progress),
                motion.climb(member),
                MOST_BANK_RADIANS * sideways / (MOST_BANK_RADIANS + Math.abs(sideways)));
        double beats = AppearanceFromId.strideOffset(scene.frame().id(member))
                + motion.strides(member, scene.moment().seconds());
        phase = beats - Math.floor(beats);
    }

    public boolean isBird() {
        return flock.getLook() == Steered.Look.BIRD;
    }

    /** In a turn to the left, which has a positive bank, its left side dips. */
    private void turn(double heading, double climb, double bank) {
        double length = flock.getLength();
        double cos = Math.cos(heading) * length;
        double sin = Math.sin(heading) * length;
        double level = Math.sqrt(1 - climb * climb);
        double dip = Math.sin(bank);
        double upright = Math.sqrt(1 - dip * dip);
        aheadX = level * cos;
        aheadY = level * sin;
        aheadZ = climb * length;
        leftX = -upright * sin + dip * climb * cos;
        leftY = upright * cos + dip * climb * sin;
        leftZ = -dip * level * length;
        upX = -upright * climb * cos - dip * sin;
        upY = -upright * climb * sin + dip * cos;
        upZ = upright * level * length;
    }
}
