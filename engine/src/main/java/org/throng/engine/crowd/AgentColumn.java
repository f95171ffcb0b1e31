package org.throng.engine.crowd;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.throng.proto.FrameColumn;
import org.throng.proto.RecordedValue;

/**
 * A property that a feature adds to the {@link Agents} of the worlds that use it. It starts as 0, and is migrated,
 * saved and hashed like any other. Checkpoints find it by its name, which must therefore never change.
 *
 * @param isPerceived whether ghosts carry it, so that others may read it
 * @param recordedAs how the log holds it, if it does; a float is logged in thousandths
 * @param number finds it quickly in a table. It differs from process to process, so nothing else may depend on it
 */
public record AgentColumn(
        String name,
        Type type,
        boolean isPerceived,
        @Nullable RecordedValue recordedAs,
        int number) {
    private static final AtomicInteger COUNT = new AtomicInteger();

    /** What it holds for each agent. */
    public enum Type {
        FLOAT,
        INT,
        LIST
    }

    public static AgentColumn ofFloats(String name) {
        return new AgentColumn(name, Type.FLOAT, false, null, COUNT.getAndIncrement());
    }

    public static AgentColumn ofInts(String name) {
        return new AgentColumn(name, Type.INT, false, null, COUNT.getAndIncrement());
    }

    /** An array of ints for each agent, at first empty. Others cannot perceive it. */
    public static AgentColumn ofLists(String name) {
        return new AgentColumn(name, Type.LIST, false, null, COUNT.getAndIncrement());
    }

    public AgentColumn perceived() {
        return new AgentColumn(name, type, true, recordedAs, number);
    }

    /** Frames hold it, and the CSV export and the viewer show it as described. */
    public AgentColumn recorded(RecordedValue value) {
        return new AgentColumn(name, type, isPerceived, value, number);
    }

    /** Frames hold it for the readers that know this kind of column. */
    public AgentColumn recorded(FrameColumn.Kind kind) {
        return recorded(RecordedValue.newBuilder().setColumn(kind.getNumber()).build());
    }
}
