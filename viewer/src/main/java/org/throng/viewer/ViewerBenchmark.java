package org.throng.viewer;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.throng.recording.RunAddress;
import org.throng.viewer.camera.Viewpoint;
import org.throng.viewer.picture.SceneRenderer;
import org.throng.viewer.playback.FrameFeed;
import org.throng.viewer.window.RunView;
import org.throng.viewer.window.ViewOptions;
import org.throng.viewer.window.ViewerState;
import org.throng.viewer.window.WindowOpener;

/** Measures the real window on a recorded run: how long a seek takes, and what a frame costs from three distances. */
public final class ViewerBenchmark {
    private static final int SEEKS = 30;
    private static final int WARM_UP_FRAMES = 150;
    private static final int FRAMES = 150;
    private static final double LONGEST_PLAY_MILLIS = 8000;

    private final RunView view;
    private final ViewerState viewerState;
    private final PrintWriter out;

    private ViewerBenchmark(RunView view, PrintWriter out) {
        this.view = view;
        this.viewerState = view.viewerState();
        this.out = out;
    }

    /** Frames are played from the options' time, or from the run's start. */
    public static void run(RunAddress run, ViewOptions options, PrintWriter out) {
        long start = System.nanoTime();
        try (FrameFeed feed = FrameFeed.open(run, options.pullsStoreysApart())) {
            out.printf(
                    Locale.ROOT,
                    "Opened %,d frames in %.0f ms%n",
                    feed.timeline().frameCount(),
                    millisSince(start));
            FxToolkit.start();
            ViewerBenchmark benchmark =
                    new ViewerBenchmark(FxToolkit.call(() -> WindowOpener.showRun(feed, options)), out);
            double from = options.atSeconds() == null ? 0 : options.atSeconds();
            benchmark.seek(from);
            benchmark.seeks(false);
            benchmark.seeks(true);
            out.println("CPU ms a frame   FX  render  together  rasteriser |   fine  coarse sprites    dots triangles");
            Viewpoint all = FxToolkit.call(benchmark.viewerState.camera::viewpoint);
            benchmark.frames("far", all, from);
            benchmark.frames("middle", all.from(90).facing(all.yawDegrees(), 30), from);
            benchmark.frames("close", all.from(18).facing(all.yawDegrees(), 16), from);
            FxToolkit.run(benchmark.view.getScene().getWindow()::hide);
        }
    }

    /** From asking for a time until it is in the scene, or until the scene has also been rendered and read back. */
    private void seeks(boolean toPixels) {
        Random random = new Random(toPixels ? 2 : 1);
        double[] millis = new double[SEEKS];
        for (int i = 0; i < SEEKS; i++) {
            // Waits for the render thread, so that the last picture is not charged to this seek.
            readBack();
            long start = System.nanoTime();
            seek(random.nextDouble() * viewerState.feed.timeline().lastSeconds());
            if (toPixels) {
                readBack();
            }
            millis[i] = millisSince(start);
        }
        Arrays.sort(millis);
        out.printf(
                Locale.ROOT,
                "%d seeks until %s: median %.0f ms, worst %.0f ms%n",
                SEEKS,
                toPixels ? "rendered and read back" : "in the scene",
                millis[SEEKS / 2],
                millis[SEEKS - 1]);
        out.flush();
    }

    private void readBack() {
        FxToolkit.call(() -> view.getScene().snapshot(null));
    }

    private void seek(double seconds) {
        FxToolkit.run(() -> {
            viewerState.playback.pause();
            viewerState.playback.seek(seconds);
        });
        Screenshot.awaitPicture(viewerState);
    }

    private void frames(String name, Viewpoint viewpoint, double fromSeconds) {
        play(viewpoint, fromSeconds, WARM_UP_FRAMES);
        RenderThreadCpuTimes before = RenderThreadCpuTimes.now();
        int frames = play(viewpoint, fromSeconds, FRAMES);
        RenderThreadCpuTimes spent = RenderThreadCpuTimes.now().since(before, frames);
        SceneRenderer.Drawn drawn = FxToolkit.call(viewerState::drawn);
        out.printf(
                Locale.ROOT,
                "%-13s %5.1f %7.1f %9.1f %11.1f | %6d %7d %7d %7d %9d%n",
                name,
                spent.fxMillis(),
                spent.renderMillis(),
                spent.fxMillis() + spent.renderMillis(),
                spent.rasteriserMillis(),
                drawn.fine(),
                drawn.coarse(),
                drawn.sprites(),
                drawn.dots(),
                drawn.triangles());
        out.flush();
    }

    /** Steps a sixtieth of a second for each picture, whatever the machine's speed. Returns how many it drew. */
    private int play(Viewpoint viewpoint, double fromSeconds, int frames) {
        long start = System.nanoTime();
        int[] asked = {0};
        FxToolkit.pulseUntil(() -> {
            if (!viewerState.playback.arrived()) {
                return false;
            }
            viewerState.camera.moveTo(
                    viewpoint.facing(viewpoint.yawDegrees() + 0.02 * asked[0], viewpoint.pitchDegrees()));
            viewerState.playback.seek(fromSeconds + asked[0] / 60.0);
            return ++asked[0] == frames || millisSince(start) > LONGEST_PLAY_MILLIS;
        });
        return asked[0];
    }

    private static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }
}
