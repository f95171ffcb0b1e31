package org.throng.viewer.playback;

import java.util.Arrays;
import org.throng.proto.Activity;
import org.throng.proto.Board;
import org.throng.proto.FrameColumn;
import org.throng.proto.LevelSpec;
import org.throng.proto.Steered;
import org.throng.recording.frames.Frame;
import org.throng.viewer.plan.ViewedFlocks;
import org.throng.viewer.plan.ViewedWorld;

/** How each person of a frame moves until the next one. Immutable once paced. */
public final class FrameInterpolation {
    private static final double USUAL_STRIDES_A_SECOND = 0.9;

    private final ViewedWorld plan;
    private final Frame frame;
    private final Board nextBoard;
    private final double lengthSeconds;
    private final float[] stepX;
    private final float[] stepY;
    private final float[] z;
    private final float[] stepZ;
    private final float[] stepTurn;
    private final float[] speed;
    private final float[] climb;
    private final float[] turnRate;
    private final byte[] strides;
    private double beatStartSeconds;
    private double beatSeconds = 1;

    /**
     * Speeds are taken from {@code earlier} to {@code next}, which steadies them. Either may be the frame itself, at
     * the run's ends.
     */
    FrameInterpolation(ViewedWorld plan, Frame earlier, Frame frame, Frame next) {
        this.plan = plan;
        nextBoard = next.board();
        this.frame = frame;
        lengthSeconds = next.seconds() - frame.seconds();
        int count = frame.count();
        stepX = new float[count];
        stepY = new float[count];
        z = new float[count];
        stepZ = new float[count];
        stepTurn = new float[count];
        speed = new float[count];
        climb = new float[count];
        turnRate = new float[count];
        strides = new byte[count];
        int[] before = match(frame, earlier);
        int[] after = match(frame, next);
        for (int i = 0; i < count; i++) {
            Frame from = before[i] < 0 ? frame : earlier;
            Frame to = after[i] < 0 ? frame : next;
            int a = before[i] < 0 ? i : before[i];
            int b = after[i] < 0 ? i : after[i];
            stepX[i] = (float) (to.x(b) - frame.x(i));
            stepY[i] = (float) (to.y(b) - frame.y(i));
            z[i] = height(frame, i);
            stepZ[i] = height(to, b) - z[i];
            stepTurn[i] = turn(frame, i, to, b);
            double seconds = to.seconds() - from.seconds();
            if (seconds > 0) {
                speed[i] = (float) (distance(from, a, to, b) / seconds);
                climb[i] = speed[i] > 0 ? (float) (rise(from, a, to, b) / seconds / speed[i]) : 0;
                turnRate[i] = (float) (turn(from, a, to, b) / seconds);
            }
        }
    }

    /**
     * Gives everybody a whole number of strides for the current beat, by their speed at its start. Strides then join up
     * from beat to beat, and no distance has to be summed from the run's start.
     */
    void pace(ViewedFlocks flockLooks, Frame beatStart, Frame justAfter, double lengthOfBeatSeconds) {
        beatStartSeconds = beatStart.seconds();
        beatSeconds = lengthOfBeatSeconds;
        Arrays.fill(strides, stridesAt(USUAL_STRIDES_A_SECOND));
        double seconds = justAfter.seconds() - beatStart.seconds();
        int[] first = match(frame, beatStart);
        int[] second = match(frame, justAfter);
        for (int i = 0; i < strides.length; i++) {
            if (first[i] >= 0 && second[i] >= 0 && seconds > 0) {
                double pace = distance(beatStart, first[i], justAfter, second[i]) / seconds;
                int population = frame.population(i);
                strides[i] = stridesAt(
                        flockLooks.isFlock(population) ? beatsAt(pace, flockLooks.of(population)) : stepsAt(pace));
            }
        }
    }

    /** People quicken by both longer and faster steps, each about as the root of speed. */
    private static double stepsAt(double speed) {
        return USUAL_STRIDES_A_SECOND * Math.max(0.7, Math.min(1.7, Math.sqrt(speed / 1.3)));
    }

    /** A tail beats about once for each length swum, and small wings beat faster; neither too fast to be seen. */
    private static double beatsAt(double speed, Steered flock) {
        double perSecond =
                flock.getLook() == Steered.Look.BIRD ? 2.2 / Math.sqrt(flock.getLength()) : speed / flock.getLength();
        return Math.max(0.6, Math.min(5, perSecond));
    }

    /** Of a person's feet, or of the middle of a fish or bird, in any frame of the run. */
    public float height(Frame at, int person) {
        return (float) (plan.groundAt(at.board(), at.level(person), at.x(person), at.y(person))
                + 0.001 * at.value(FrameColumn.Kind.Z_MILLIMETRES, person));
    }

    private byte stridesAt(double perSecond) {
        return (byte) Math.min(Byte.MAX_VALUE, Math.round(perSecond * beatSeconds));
    }

    /** For each person of one frame, their index in another, or -1. */
    public static int[] match(Frame frame, Frame other) {
        int[] indices = new int[frame.count()];
        int at = 0;
        for (int i = 0; i < indices.length; i++) {
            while (at < other.count() && other.id(at) < frame.id(i)) {
                at++;
            }
            indices[i] = at < other.count() && other.id(at) == frame.id(i) ? at : -1;
        }
        return indices;
    }

    private static double distance(Frame from, int a, Frame to, int b) {
        double dx = to.x(b) - from.x(a);
        double dy = to.y(b) - from.y(a);
        double dz = rise(from, a, to, b);
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    private static double rise(Frame from, int a, Frame to, int b) {
        return 0.001 * (to.value(FrameColumn.Kind.Z_MILLIMETRES, b) - from.value(FrameColumn.Kind.Z_MILLIMETRES, a));
    }

    /** The shorter way round. */
    private static float turn(Frame from, int a, Frame to, int b) {
        double turn = to.headingRadians(b) - from.headingRadians(a);
        return (float) (turn - 2 * Math.PI * Math.rint(turn / (2 * Math.PI)));
    }

    /** How far a time lies from this frame to the next, from 0 to 1. */
    public double progress(double seconds) {
        return lengthSeconds > 0 ? Math.max(0, Math.min(1, (seconds - frame.seconds()) / lengthSeconds)) : 0;
    }

    public double x(int person, double progress) {
        return frame.x(person) + stepX[person] * progress;
    }

    public double y(int person, double progress) {
        return frame.y(person) + stepY[person] * progress;
    }

    /** The height of the person's feet. It runs on without a jump where they change level. */
    public double z(int person, double progress) {
        return z[person] + stepZ[person] * progress;
    }

    /** The height of a level's ground, which moves if it is a lift's car. */
    public double groundZ(int level, double x, double y, double progress) {
        double now = plan.groundAt(frame.board(), level, x, y);
        return now + (plan.groundAt(nextBoard, level, x, y) - now) * progress;
    }

    /** Whether an escalator moves the person, and not their legs. */
    public boolean isCarried(int person) {
        return frame.activity(person) == Activity.RIDING
                && plan.world().getLevels(frame.level(person)).getKind() == LevelSpec.Kind.ESCALATOR;
    }

    public double headingRadians(int person, double progress) {
        return frame.headingRadians(person) + stepTurn[person] * progress;
    }

    /** Metres a second. */
    public double speed(int person) {
        return speed[person];
    }

    /** The sine of the angle at which a fish or bird rises. */
    public double climb(int person) {
        return Math.max(-1, Math.min(1, climb[person]));
    }

    /** Radians a second, positive to the left. */
    public double turnRate(int person) {
        return turnRate[person];
    }

    /** Strides since the beat's start. Its fraction runs on without a jump from interval to interval. */
    public double strides(int person, double seconds) {
        return strides[person] * (seconds - beatStartSeconds) / beatSeconds;
    }
}
