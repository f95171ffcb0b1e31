package org.throng.viewer.playback;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The viewer's clock. It waits for frames that are being read, and skips frames to keep its speed. For one thread. */
public final class Playback {
    public static final List<Double> SPEEDS = List.of(0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0);

    /** After a longer wait the clock goes on from where it was, rather than leap. */
    private static final double LONGEST_STEP_SECONDS = 0.5;
    /** Frames of a live run come in bursts. Closing the gap over this long smooths them. */
    private static final double LIVE_LAG_SECONDS = 0.4;

    private static final int SPANS_AHEAD = 3;
    private static final double FASTEST_WITH_EVERY_FRAME = 8;

    private final FrameFeed feed;
    private double seconds;
    private double speed = 1;
    private boolean playing;
    private boolean live;
    private boolean arrived;
    private double owedSeconds;
    private @Nullable TimeInFrameInterval shown;
    private @Nullable FrameIntervalDrawData seenLatest;

    /** Paused at the start. */
    public Playback(FrameFeed feed) {
        this.feed = feed;
    }

    /** Lets wall time pass, and returns what to show: null until the first frame is read. */
    public @Nullable TimeInFrameInterval advance(double wallSeconds, FrameDetailRequest wish) {
        FrameTimeIndex timeline = feed.timeline();
        owedSeconds = playing ? Math.min(LONGEST_STEP_SECONDS, owedSeconds + wallSeconds) : 0;
        // A recovery may have taken the latest frames back.
        seconds = Math.min(seconds, timeline.lastSeconds());
        if (!arrived) {
            look(wish);
        }
        if (arrived) {
            moveOn(timeline);
            look(wish);
        }
        return shown;
    }

    private void look(FrameDetailRequest wish) {
        int ahead = playing && speed <= FASTEST_WITH_EVERY_FRAME ? SPANS_AHEAD : 0;
        FrameIntervalDrawData interval = feed.intervalAt(seconds, ahead, wish);
        FrameIntervalDrawData latest = feed.latest();
        arrived = interval != null;
        if (interval != null) {
            shown = new TimeInFrameInterval(interval, seconds);
        } else if (latest != null && latest != seenLatest) {
            // While the timeline is dragged, the reader never quite catches up.
            shown = new TimeInFrameInterval(latest, latest.frame.seconds());
        }
        seenLatest = latest;
    }

    private void moveOn(FrameTimeIndex timeline) {
        double end = timeline.lastSeconds();
        double step = live ? Math.max(1, (end - seconds) / LIVE_LAG_SECONDS) * owedSeconds : speed * owedSeconds;
        seconds = Math.min(end, seconds + step);
        owedSeconds = 0;
        if (seconds == end && timeline.ended()) {
            pause();
        }
    }

    /** The time that is shown, or is being read. */
    public double seconds() {
        return seconds;
    }

    /** Whether the last {@link #advance} returned the time and the wish that were asked for. */
    public boolean arrived() {
        return arrived;
    }

    public boolean playing() {
        return playing;
    }

    public boolean live() {
        return live;
    }

    public double speed() {
        return speed;
    }

    public void seek(double toSeconds) {
        seconds = Math.max(0, Math.min(feed.timeline().lastSeconds(), toSeconds));
        live = false;
        arrived = false;
        owedSeconds = 0;
    }

    /** From the start again, if the run's end is shown. */
    public void play() {
        if (feed.timeline().ended() && seconds >= feed.timeline().lastSeconds()) {
            seek(0);
        }
        playing = true;
    }

    public void pause() {
        playing = false;
        live = false;
    }

    public void togglePlaying() {
        if (playing) {
            pause();
        } else {
            play();
        }
    }

    /** Pauses, so many frames later or, if negative, earlier. */
    public void step(int frames) {
        FrameTimeIndex timeline = feed.timeline();
        pause();
        if (timeline.frameCount() > 0) {
            int frame = Math.max(0, Math.min(timeline.frameCount() - 1, timeline.frameAt(seconds) + frames));
            seek(timeline.secondsOf(frame));
        }
    }

    /** Moves so many places along {@link #SPEEDS}. */
    public void changeSpeed(int places) {
        speed = SPEEDS.get(Math.max(0, Math.min(SPEEDS.size() - 1, SPEEDS.indexOf(speed) + places)));
        live = false;
    }

    /** Goes to the newest frame and keeps up with the run. */
    public void goLive() {
        seek(feed.timeline().lastSeconds());
        playing = true;
        live = true;
    }
}
