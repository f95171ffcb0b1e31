package org.throng.analysis.study;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.objects.ObjectUseMeasurement;
import org.throng.proto.Activity;
import org.throng.proto.Event;
import org.throng.proto.LevelSpec;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/** A frame, with everybody's speed since the sample before, about a second earlier. */
final class FrameWithSpeeds {
    private static final double SLOW_SPEED = 0.5;
    private static final double SLOW_STAIR_SPEED = 0.3;

    final Frame frame;
    /** In plan; NaN for somebody who is new. */
    final float[] speed;
    /** Who wants to walk, and gets on at under about half the usual speed. */
    final boolean[] slow;

    /** Since the sample before. */
    final List<Event> events;

    /** Where each stands or, for somebody who sits, the floor before their seat; and its cell on their level, or -1. */
    final float[] x;

    final float[] y;
    final int[] cell;

    /** About each, over the block of samples. Known once that is closed. */
    final float[] density;

    final boolean[] isCrowded;
    private final boolean[] isAtObject;

    FrameWithSpeeds(
            WorldSpec world, @Nullable Frame before, Frame frame, ObjectUseMeasurement objects, List<Event> events) {
        this.events = events;
        x = new float[frame.count()];
        y = new float[frame.count()];
        cell = new int[frame.count()];
        density = new float[frame.count()];
        isCrowded = new boolean[frame.count()];
        isAtObject = new boolean[frame.count()];
        for (int person = 0; person < frame.count(); person++) {
            isAtObject[person] = objects.isAtObject(frame.id(person));
        }
        this.frame = frame;
        speed = new float[frame.count()];
        slow = new boolean[frame.count()];
        Arrays.fill(speed, Float.NaN);
        for (int now = 0, then = 0; before != null && now < frame.count(); now++) {
            while (then < before.count() && before.id(then) < frame.id(now)) {
                then++;
            }
            if (then < before.count() && before.id(then) == frame.id(now)) {
                double dx = frame.x(now) - before.x(then);
                double dy = frame.y(now) - before.y(then);
                speed[now] = (float) (Math.sqrt(dx * dx + dy * dy) / (frame.seconds() - before.seconds()));
                boolean onStair = world.getLevels(frame.level(now)).getKind() == LevelSpec.Kind.STAIR;
                slow[now] = frame.activity(now) == Activity.WALKING
                        && before.activity(then) != Activity.WAITING
                        && before.activity(then) != Activity.USING
                        && !isAtObject(now)
                        && speed[now] < (onStair ? SLOW_STAIR_SPEED : SLOW_SPEED);
            }
        }
    }

    /** A seat lies so far behind the floor from which it is reached. */
    void locate(int person, CountToDensitySmoother floor, double seatMetres) {
        boolean sits = seatMetres > 0
                && frame.activity(person) != Activity.WALKING
                && !floor.isFloor(frame.x(person), frame.y(person));
        x[person] = (float) (frame.x(person) + (sits ? seatMetres * Math.cos(frame.headingRadians(person)) : 0));
        y[person] = (float) (frame.y(person) + (sits ? seatMetres * Math.sin(frame.headingRadians(person)) : 0));
        cell[person] = floor.cellAt(x[person], y[person]);
    }

    boolean isHeldUp(int person) {
        return isBlocked(person) || (slow[person] && isCrowded[person]);
    }

    /** Held up whatever the density: in a queue, or stuck. The waits at objects are known exactly, and counted apart. */
    boolean isBlocked(int person) {
        return (frame.activity(person) == Activity.QUEUING || frame.activity(person) == Activity.STUCK)
                && !isAtObject(person);
    }

    /** In its line, or using it. */
    boolean isAtObject(int person) {
        return isAtObject[person];
    }

    /** Not trying to walk on. */
    boolean stands(int person) {
        Activity activity = frame.activity(person);
        return activity == Activity.WAITING
                || activity == Activity.QUEUING
                || activity == Activity.USING
                || activity == Activity.SETTLED;
    }
}
