package org.throng.viewer.playback;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.throng.recording.RunReader;
import org.throng.recording.frames.Frame;
import org.throng.viewer.looks.ColourMode;
import org.throng.viewer.plan.FloorMaskRaster;
import org.throng.viewer.plan.ViewedWorld;

/** Makes intervals from the log, and keeps the frames that it used last, within a fixed size. For one thread. */
final class FrameDrawDataBuilder {
    private static final int STEADYING_FRAMES = 2;
    private static final double BEAT_SECONDS = 5;
    private static final double TRAIL_STEP_SECONDS = 0.5;
    private static final int TRAIL_STEPS = 12;
    private static final int MOST_KEPT_FRAMES = 48;
    private static final int BYTES_A_PERSON = 40;
    private static final long MOST_KEPT_PEOPLE =
            Math.min(384L << 20, Runtime.getRuntime().maxMemory() / 4) / BYTES_A_PERSON;

    private final RunReader run;
    private final ViewedWorld plan;
    private final double frameSeconds;
    private final Map<Integer, Frame> kept = new LinkedHashMap<>(64, 0.75f, true);
    private long keptPeople;
    private int keptEpoch;

    FrameDrawDataBuilder(RunReader run, ViewedWorld plan) {
        this.run = run;
        this.plan = plan;
        frameSeconds = run.world().getTickSeconds() * Math.max(1, run.world().getTicksPerFrame());
    }

    FrameIntervalDrawData load(FrameIntervalDrawData.Key key) {
        if (keptEpoch != key.epoch()) {
            kept.clear();
            keptPeople = 0;
            keptEpoch = key.epoch();
        }
        // In rising order where it can be, which Kafka serves best.
        int index = key.index();
        int beatFrames = framesIn(BEAT_SECONDS);
        int beat = index / beatFrames * beatFrames;
        Frame beatStart = frame(beat);
        Frame afterBeatStart = frame(beat + 1);
        FrameInterpolation motion =
                new FrameInterpolation(plan, frame(index - STEADYING_FRAMES), frame(index), frame(index + 1));
        motion.pace(plan.fauna(), beatStart, afterBeatStart, beatFrames * frameSeconds);

        Frame frame = frame(index);
        FrameDetailRequest wish = key.wish();
        List<float[]> density =
                wish.densityMap() || wish.colours().source() == ColourMode.Source.DENSITY ? density(frame) : List.of();
        return new FrameIntervalDrawData(
                key,
                frame,
                motion,
                PersonColouring.paints(wish.colours(), plan, frame, motion, density),
                density,
                wish.trails() ? trail(index, frame.count()) : List.of(),
                frame.indexOf(wish.knowledgeOf()) < 0 ? null : knowledge(index, wish.knowledgeOf()));
    }

    /** From the last frame in which it was this person's turn. */
    private @Nullable PickedTravellerKnowledge knowledge(int index, int id) {
        int framesPerMind = run.world().getFacilities().getFramesPerMind();
        if (framesPerMind == 0) {
            return null;
        }
        int number = run.tickOf(index) / Math.max(1, run.world().getTicksPerFrame());
        Frame then = frame(index - (number + id) % framesPerMind);
        int person = then.indexOf(id);
        return then.minds().stream()
                .filter(view -> view.getId() == id && person >= 0)
                .map(view -> new PickedTravellerKnowledge(view, then.level(person), then.x(person), then.y(person)))
                .findFirst()
                .orElse(null);
    }

    private List<Frame> trail(int index, int people) {
        int stride = framesIn(TRAIL_STEP_SECONDS);
        long steps = Math.min(TRAIL_STEPS, Math.max(1, MOST_KEPT_PEOPLE / 2 / Math.max(1, people)));
        List<Frame> trail = new ArrayList<>();
        for (long step = steps - 1; step >= 0; step--) {
            int earlier = (index / stride - (int) step) * stride;
            if (earlier >= 0) {
                trail.add(0, frame(earlier));
            }
        }
        return trail;
    }

    private List<float[]> density(Frame frame) {
        boolean countsFlocks = plan.fauna().isAlone();
        List<FloorMaskRaster> grids =
                plan.levels().stream().map(ViewedWorld.Level::grid).toList();
        List<float[]> density =
                grids.stream().map(grid -> new float[grid.columns * grid.rows]).toList();
        for (int i = 0; i < frame.count(); i++) {
            int cell = grids.get(frame.level(i)).cellAt(frame.x(i), frame.y(i));
            if (cell >= 0 && (countsFlocks || !plan.fauna().isFlock(frame.population(i)))) {
                density.get(frame.level(i))[cell]++;
            }
        }
        for (int level = 0; level < grids.size(); level++) {
            grids.get(level).toDensity(density.get(level));
        }
        return density;
    }

    private int framesIn(double seconds) {
        return (int) Math.max(1, Math.round(seconds / frameSeconds));
    }

    /** The nearest that exists. */
    private Frame frame(int wanted) {
        int index = Math.max(0, Math.min(run.frameCount() - 1, wanted));
        Frame frame = kept.get(index);
        if (frame == null) {
            frame = run.frame(index);
            kept.put(index, frame);
            keptPeople += frame.count();
            Iterator<Frame> stalest = kept.values().iterator();
            while (kept.size() > MOST_KEPT_FRAMES || (keptPeople > MOST_KEPT_PEOPLE && kept.size() > 1)) {
                keptPeople -= stalest.next().count();
                stalest.remove();
            }
        }
        return frame;
    }
}
