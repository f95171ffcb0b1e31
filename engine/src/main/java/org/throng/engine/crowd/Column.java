package org.throng.engine.crowd;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.throng.proto.FrameColumn;

/**
 * A property that a feature adds to the {@link Agents} of the worlds that use it. It starts as 0, and is migrated,
 * saved and hashed like any other. Checkpoints find it by its name, which must therefore never change.
 *
 * @param isPerceived whether ghosts carry it, so that others may read it
 * @param recordedAs the column of the log that shows it; a float is logged in thousandths
 * @param number finds it quickly in a table. It differs from process to process, so nothing else may depend on it
 */
public record Column(String name, Type type, boolean isPerceived, FrameColumn.@Nullable Kind recordedAs, int number) {
    private static final AtomicInteger COUNT = new AtomicInteger();

    /** What it holds for each agent. */
    public enum Type {
        FLOAT,
        INT,
        LIST
    }

    public static Column ofFloats(String name) {
        return new Column(name, Type.FLOAT, false, null, COUNT.getAndIncrement());
    }

    public static Column ofInts(String name) {
        return new Column(name, Type.INT, false, null, COUNT.getAndIncrement());
    }

    /** An array of ints for each agent, at first empty. Others cannot perceive it. */
    public static Column ofLists(String name) {
        return new Column(name, Type.LIST, false, null, COUNT.getAndIncrement());
    }

    public Column perceived() {
        return new Column(name, type, true, recordedAs, number);
    }

    public Column recorded(FrameColumn.Kind kind) {
        return new Column(name, type, isPerceived, kind, number);
    }
}
