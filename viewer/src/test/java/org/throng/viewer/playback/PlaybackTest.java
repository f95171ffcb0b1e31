package org.throng.viewer.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.throng.recording.RunAddress;
import org.throng.recording.RunWriter;
import org.throng.viewer.Hall;
import org.throng.viewer.looks.ColourMode;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PlaybackTest {
    private static final FrameDetailRequest WISH = new FrameDetailRequest(ColourMode.LOOKS, false, false, -1);

    @TempDir
    Path folder;

    /** Lets so much wall time pass, however long the reading takes. */
    private static TimeInFrameInterval after(Playback playback, double wallSeconds) {
        TimeInFrameInterval[] moment = {playback.advance(wallSeconds, WISH)};
        await(() -> {
            moment[0] = playback.advance(0, WISH);
            return playback.arrived();
        });
        return moment[0];
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(200_000);
        }
    }

    @Test
    void motionIsSmoothBetweenFramesAndStridesNeverJump() {
        try (FrameFeed feed = FrameFeed.open(Hall.SMALL.record(RunAddress.inFolder(folder), 12), false)) {
            Playback playback = new Playback(feed);
            after(playback, 0);
            playback.play();
            double lastStrides = 0;
            for (int step = 1; step < 350; step++) {
                TimeInFrameInterval moment = after(playback, 0.03);
                FrameInterpolation motion = moment.interval().motion;
                assertThat(motion.x(0, moment.progress())).isCloseTo(0.03 * step, within(0.001));
                double strides = motion.strides(0, moment.seconds());
                assertThat(Math.IEEEremainder(strides - lastStrides, 1)).isCloseTo(0.03 * 0.8, within(1e-6));
                lastStrides = strides;
            }
        }
    }

    @Test
    void speedStepsAndTheEnd() {
        try (FrameFeed feed = FrameFeed.open(Hall.SMALL.record(RunAddress.inFolder(folder), 12), false)) {
            Playback playback = new Playback(feed);
            playback.step(3);
            assertThat(after(playback, 1).interval().frame.tick()).isEqualTo(6);
            playback.changeSpeed(99);
            playback.play();
            assertThat(after(playback, 0.1).seconds()).isCloseTo(6.7, within(1e-6));
            assertThat(after(playback, 0.1).seconds()).isEqualTo(12);
            assertThat(playback.playing()).isFalse();
            playback.changeSpeed(-99);
            playback.play();
            after(playback, 0);
            assertThat(after(playback, 0.5).seconds()).isCloseTo(0.05, within(1e-6));
        }
    }

    @Test
    void framesThatARecoveryTakesBackAreNotShown() {
        RunAddress run = RunAddress.inFolder(folder);
        try (RunWriter writer = RunWriter.create(run, "a", Hall.SMALL.world());
                FrameFeed feed = FrameFeed.open(run, false)) {
            Playback playback = new Playback(feed);
            playback.goLive();
            assertThat(playback.advance(1, WISH)).isNull();
            Hall.SMALL.write(writer, 0, 30);
            await(() -> after(playback, 0.5).interval().frame.tick() == 60);
            writer.rewind();
            new Hall(2, 2).write(writer, 0, 29);
            await(() -> after(playback, 0.5).interval().frame.tick() == 58);
            assertThat(after(playback, 0.5).interval().frame.count()).isEqualTo(6);
        }
    }
}
