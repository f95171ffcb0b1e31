package org.throng.recording.frames;

import java.util.Comparator;
import org.throng.proto.FrameColumn;
import org.throng.proto.FrameColumn.Kind;
import org.throng.proto.FramePart;
import org.throng.proto.MindView;

/** Turns agents into a part whose bytes do not depend on their order. It reuses buffers, so one thread may use it. */
public final class FrameEncoder {
    private final IdRadixSort idOrder = new IdRadixSort();
    private final ColumnEncoder columns = new ColumnEncoder();
    private int[] rounded = new int[0];

    public FramePart encode(FrameInputColumns agents) {
        int count = agents.count;
        FramePart.Builder part = FramePart.newBuilder().setCount(count);
        if (count == 0) {
            return part.build();
        }
        if (rounded.length < count) {
            rounded = new int[count + count / 8];
        }
        int[] order = idOrder.of(agents.id, count);
        add(part, Kind.ID_VALUE, agents.id, order);
        add(part, Kind.X_MILLIMETRES_VALUE, millimetres(agents.x, count), order);
        add(part, Kind.Y_MILLIMETRES_VALUE, millimetres(agents.y, count), order);
        add(part, Kind.HEADING_VALUE, headings(agents), order);
        agents.attributes.forEach((kind, values) -> add(part, kind, values, order));
        agents.minds.stream().sorted(Comparator.comparingInt(MindView::getId)).forEachOrdered(part::addMinds);
        return part.build();
    }

    private int[] millimetres(float[] metres, int count) {
        for (int i = 0; i < count; i++) {
            rounded[i] = (int) Math.round(metres[i] * 1000.0);
        }
        return rounded;
    }

    private int[] headings(FrameInputColumns agents) {
        for (int i = 0; i < agents.count; i++) {
            rounded[i] = HeadingCodec.steps(agents.headingX[i], agents.headingY[i]);
        }
        return rounded;
    }

    private void add(FramePart.Builder part, int kind, int[] values, int[] order) {
        FrameColumn column = columns.encode(kind, values, order, part.getCount());
        if (column.getBase() != 0 || !column.getBits().isEmpty()) {
            part.addColumns(column);
        }
    }
}
