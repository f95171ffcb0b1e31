package org.throng.viewer.window;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.throng.proto.WorldSpec;
import org.throng.viewer.picture.ObjectAndFloorPicker;
import org.throng.viewer.playback.FrameFeed;

/** Hands the user's orders to the operator, in turn and off the FX thread, and says what became of the last. */
final class AsyncOrderQueue {
    private static final long ANSWER_NANOS = TimeUnit.SECONDS.toNanos(8);

    private final FrameFeed feed;
    private final @Nullable LiveRunOrderClient operator;
    private CompletableFuture<?> last = CompletableFuture.completedFuture(true);
    private String answer = "";
    private long answeredNanos;

    AsyncOrderQueue(FrameFeed feed, @Nullable LiveRunOrderClient operator) {
        this.feed = feed;
        this.operator = operator;
    }

    boolean arePossible() {
        return operator != null && !feed.timeline().ended();
    }

    /** Whether the run would take orders, if only the viewer knew where to give them. */
    boolean lackOperator() {
        return operator == null && !feed.timeline().ended();
    }

    void set(String object, String setting, String value) {
        give(object + ": " + setting + " = " + value, to -> to.set(feed.header().getRunId(), object, setting, value));
    }

    void send(int person, ObjectAndFloorPicker.Place place) {
        WorldSpec world = feed.plan().world();
        // Whole centimetres, since the order is shown in reports and typed again to repeat the run.
        double x = Math.round(100 * (place.point().getX() + world.getOriginX())) / 100.0;
        double y = Math.round(100 * (place.point().getY() + world.getOriginY())) / 100.0;
        String level = place.floor().spec().getName();
        give(
                String.format(Locale.ROOT, "Person %d to (%.1f, %.1f) on %s", person, x, y, level),
                to -> to.send(feed.header().getRunId(), person, x, y, level));
    }

    private void give(String words, ToIntFunction<LiveRunOrderClient> order) {
        LiveRunOrderClient to = operator;
        if (to == null) {
            return;
        }
        say(words + "…");
        last = last.thenRunAsync(() -> {
            String outcome = words + outcome(to, order);
            Platform.runLater(() -> say(outcome));
        });
    }

    private String outcome(LiveRunOrderClient to, ToIntFunction<LiveRunOrderClient> order) {
        try {
            return ", from "
                    + WindowFormatting.clock(
                            order.applyAsInt(to) * feed.plan().world().getTickSeconds());
        } catch (RuntimeException e) {
            return " was refused: " + e.getMessage();
        }
    }

    private void say(String words) {
        answer = words;
        answeredNanos = System.nanoTime();
    }

    /** Empty once it has stood for a while. */
    String answer() {
        return System.nanoTime() - answeredNanos < ANSWER_NANOS ? answer : "";
    }
}
