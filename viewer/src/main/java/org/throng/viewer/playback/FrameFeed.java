package org.throng.viewer.playback;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.RunHeader;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.carrier.LogException;
import org.throng.viewer.plan.ViewedWorld;

/**
 * Follows a run's log and prepares intervals, on a thread of its own. No method but {@link #open} waits for the log. While
 * the broker is away it says so and keeps trying.
 */
public final class FrameFeed implements AutoCloseable {
    private static final long LIVE_REFRESH_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    /** A run that has ended may still be resumed. */
    private static final long ENDED_REFRESH_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long SLOW_NANOS = TimeUnit.SECONDS.toNanos(2);

    private record Request(int index, int ahead, FrameDetailRequest wish) {}

    private final RunReader run;
    private final RunHeader header;
    private final ViewedWorld plan;
    private final FrameDrawDataBuilder loader;
    private final Thread thread = new Thread(this::work, "throng-frame-feed");
    private final Map<FrameIntervalDrawData.Key, FrameIntervalDrawData> ready = new ConcurrentHashMap<>();
    private volatile FrameTimeIndex timeline;
    private volatile @Nullable Request request;
    private volatile @Nullable FrameIntervalDrawData latest;
    private volatile @Nullable RuntimeException failure;
    private volatile long progressNanos = System.nanoTime();
    private volatile boolean closed;

    private FrameFeed(RunReader run, boolean pullsStoreysApart) {
        this.run = run;
        header = run.header();
        plan = new ViewedWorld(run.world(), pullsStoreysApart);
        loader = new FrameDrawDataBuilder(run, plan);
        timeline = new FrameTimeIndex(run);
    }

    /** Reads the run's header and index, so keep it off the FX thread. */
    public static FrameFeed open(RunAddress address, boolean pullsStoreysApart) {
        FrameFeed feed = new FrameFeed(RunReader.open(address), pullsStoreysApart);
        feed.thread.setDaemon(true);
        feed.thread.start();
        return feed;
    }

    public RunHeader header() {
        return header;
    }

    public ViewedWorld plan() {
        return plan;
    }

    public FrameTimeIndex timeline() {
        return timeline;
    }

    /** What the last attempt to read met, or null if it went well. */
    public @Nullable RuntimeException failure() {
        return failure;
    }

    /** In words, why nothing is being read just now; or null. */
    public @Nullable String problem() {
        RuntimeException known = failure;
        if (known != null) {
            return known.getMessage() + (known instanceof LogException ? ". Trying again…" : "");
        }
        return System.nanoTime() - progressNanos > SLOW_NANOS ? "Waiting for " + run.address() + "…" : null;
    }

    /** The interval that holds a time, or null while it is being read. So many intervals after it are read too. */
    @Nullable
    FrameIntervalDrawData intervalAt(double seconds, int ahead, FrameDetailRequest wish) {
        FrameTimeIndex frames = timeline;
        Request wanted = new Request(frames.frameAt(seconds), ahead, wish);
        if (!wanted.equals(request)) {
            request = wanted;
            LockSupport.unpark(thread);
        }
        return ready.get(FrameIntervalDrawData.Key.of(frames, wanted.index(), wish));
    }

    /** The interval that was last read because it was wanted at once. */
    @Nullable
    FrameIntervalDrawData latest() {
        return latest;
    }

    private void work() {
        long refreshedNanos = System.nanoTime();
        try (run) {
            while (!closed) {
                try {
                    long interval = timeline.ended() ? ENDED_REFRESH_NANOS : LIVE_REFRESH_NANOS;
                    if (System.nanoTime() - refreshedNanos >= interval) {
                        refresh();
                        refreshedNanos = System.nanoTime();
                    }
                    boolean busy = loadOne();
                    failure = null;
                    progressNanos = System.nanoTime();
                    LockSupport.parkNanos(busy ? 0 : LIVE_REFRESH_NANOS);
                } catch (RuntimeException e) {
                    failure = e;
                    LockSupport.parkNanos(RETRY_NANOS);
                }
            }
        }
    }

    private void refresh() {
        try {
            run.refresh();
        } finally {
            if (!timeline.describes(run)) {
                timeline = new FrameTimeIndex(run);
            }
        }
    }

    /** Returns whether anything was missing. */
    private boolean loadOne() {
        Request wanted = request;
        if (wanted == null) {
            return false;
        }
        FrameTimeIndex frames = timeline;
        List<FrameIntervalDrawData.Key> keys = IntStream.rangeClosed(
                        wanted.index(), Math.min(wanted.index() + wanted.ahead(), frames.frameCount() - 1))
                .mapToObj(index -> FrameIntervalDrawData.Key.of(frames, index, wanted.wish()))
                .toList();
        ready.keySet().retainAll(keys);
        for (FrameIntervalDrawData.Key key : keys) {
            if (!ready.containsKey(key)) {
                FrameIntervalDrawData interval = loader.load(key);
                ready.put(key, interval);
                if (key.index() == wanted.index()) {
                    latest = interval;
                }
                return true;
            }
        }
        return false;
    }

    /** Does not wait; the thread closes the log when its current read ends. */
    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
    }
}
