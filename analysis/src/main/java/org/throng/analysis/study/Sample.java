package org.throng.analysis.study;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.objects.ObjectWatch;
import org.throng.proto.LevelSpec;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Activity;
import org.throng.recording.frames.Frame;

/** A frame, with everybody's speed since the sample before, about a second earlier. */
final class Sample {
    private static final double SLOW_SPEED = 0.5;
    private static final double SLOW_STAIR_SPEED = 0.3;

    final Frame frame;
    /** In plan; NaN for somebody who is new. */
    final float[] speed;
    /** Who wants to walk, and gets on at under about half the usual speed. */
    final boolean[] slow;

    private final ObjectWatch objects;

    Sample(WorldSpec world, @Nullable Frame before, Frame frame, ObjectWatch objects) {
        this.objects = objects;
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

    /** Held up whatever the density: in a queue, or stuck. The waits at objects are known exactly, and counted apart. */
    boolean isBlocked(int person) {
        return (frame.activity(person) == Activity.QUEUING || frame.activity(person) == Activity.STUCK)
                && !isAtObject(person);
    }

    /** In its line, or using it. */
    boolean isAtObject(int person) {
        return objects.isAtObject(frame.id(person));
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
