package org.throng.recording.frames;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.throng.proto.FrameColumn.Kind;
import org.throng.proto.MindView;

/**
 * Some agents at one tick, in any order, as they are handed to the log. It borrows the arrays, reads their first
 * {@code count} entries and never changes them.
 */
public final class FrameInputColumns {
    final int count;
    final int[] id;
    final float[] x;
    final float[] y;
    final float[] headingX;
    final float[] headingY;
    List<MindView> minds = List.of();
    final Map<Integer, int[]> attributes = new TreeMap<>();

    /** Positions are metres from the world's origin; headings are unit vectors. */
    public FrameInputColumns(int count, int[] id, float[] x, float[] y, float[] headingX, float[] headingY) {
        this.count = count;
        this.id = id;
        this.x = x;
        this.y = y;
        this.headingX = headingX;
        this.headingY = headingY;
    }

    /** Adds a column such as {@link Kind#LEVEL}. One that is never added reads back as zeros. */
    public FrameInputColumns with(Kind kind, int[] values) {
        if (kind == Kind.ID || kind == Kind.X_MILLIMETRES || kind == Kind.Y_MILLIMETRES || kind == Kind.HEADING) {
            throw new IllegalArgumentException(kind + " is given to the constructor");
        }
        attributes.put(kind.getNumber(), values);
        return this;
    }

    /** Adds such columns by their numbers, which may be those of recorded values. */
    public FrameInputColumns withAll(Map<Integer, int[]> columns) {
        attributes.putAll(columns);
        return this;
    }

    public FrameInputColumns withMinds(List<MindView> views) {
        minds = views;
        return this;
    }
}
