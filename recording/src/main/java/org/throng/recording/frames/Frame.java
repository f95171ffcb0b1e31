package org.throng.recording.frames;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.throng.proto.Activity;
import org.throng.proto.Board;
import org.throng.proto.Event;
import org.throng.proto.FrameColumn;
import org.throng.proto.FrameColumn.Kind;
import org.throng.proto.FrameCommit;
import org.throng.proto.FramePart;
import org.throng.proto.MindView;
import org.throng.proto.RecordedValue;
import org.throng.proto.RecordedValues;
import org.throng.proto.RegionLayout;

/**
 * Everybody at one tick, in order of id, the same however the run was cut into regions. Agents are addressed by an
 * index from 0 to {@code count() - 1}. Immutable.
 */
public final class Frame {
    private static final int KINDS = RecordedValues.LAST_COLUMN + 1;

    private final FrameCommit commit;
    private final double seconds;
    private final int count;
    private final List<MindView> minds;
    /** By the kind's number. Columns that no part has share one array of zeros. */
    private final int[][] columns = new int[KINDS][];

    /**
     * Decodes and merges the parts.
     *
     * @throws IllegalArgumentException if a part is malformed
     */
    public Frame(FrameCommit commit, double seconds, List<FramePart> parts) {
        this.commit = commit;
        this.seconds = seconds;
        this.count = parts.stream().mapToInt(FramePart::getCount).sum();
        minds = parts.stream()
                .flatMap(part -> part.getMindsList().stream())
                .sorted(Comparator.comparingInt(MindView::getId))
                .toList();
        int[] zeros = new int[count];
        Arrays.fill(columns, zeros);
        int from = 0;
        for (FramePart part : parts) {
            for (FrameColumn column : part.getColumnsList()) {
                int kind = column.getKindValue();
                if (kind >= 0 && kind < KINDS) {
                    if (columns[kind] == zeros) {
                        columns[kind] = new int[count];
                    }
                    ColumnDecoder.decode(column, columns[kind], from, from + part.getCount());
                }
            }
            from += part.getCount();
        }
        if (parts.size() > 1) {
            sortById(zeros);
        }
    }

    private Frame(Frame whole, int count) {
        commit = whole.commit;
        minds = whole.minds;
        seconds = whole.seconds;
        this.count = count;
        System.arraycopy(whole.columns, 0, columns, 0, KINDS);
    }

    /** The same frame with only those whose ids are lower. It shares the columns. */
    public Frame below(int id) {
        int index = indexOf(id);
        return new Frame(this, index < 0 ? -index - 1 : index);
    }

    private void sortById(int[] zeros) {
        int[] order = new IdRadixSort().of(columns[Kind.ID_VALUE], count);
        int[] sorted = new int[count];
        for (int kind = 0; kind < KINDS; kind++) {
            int[] unsorted = columns[kind];
            if (unsorted != zeros) {
                for (int i = 0; i < count; i++) {
                    sorted[i] = unsorted[order[i]];
                }
                columns[kind] = sorted;
                sorted = unsorted;
            }
        }
    }

    public int tick() {
        return commit.getBoard().getTick();
    }

    /** Simulated time. */
    public double seconds() {
        return seconds;
    }

    /** The counts and the doors' flows. Its lists of agents and its queues are not recorded. */
    public Board board() {
        return commit.getBoard();
    }

    /** What happened since the previous frame. */
    public List<Event> events() {
        return commit.getEventsList();
    }

    /** Of the travellers whose turn it is, in order of id. */
    public List<MindView> minds() {
        return minds;
    }

    public RegionLayout layout() {
        return commit.getLayout();
    }

    public int count() {
        return count;
    }

    /** The index of the agent with this id, or a negative number if it is not on the floor. */
    public int indexOf(int id) {
        return Arrays.binarySearch(columns[Kind.ID_VALUE], 0, count, id);
    }

    public int id(int index) {
        return columns[Kind.ID_VALUE][index];
    }

    public int xMillimetres(int index) {
        return columns[Kind.X_MILLIMETRES_VALUE][index];
    }

    public int yMillimetres(int index) {
        return columns[Kind.Y_MILLIMETRES_VALUE][index];
    }

    /** Metres from the world's origin. */
    public double x(int index) {
        return xMillimetres(index) * 0.001;
    }

    /** Metres from the world's origin. */
    public double y(int index) {
        return yMillimetres(index) * 0.001;
    }

    /** Anticlockwise from the x axis, from 0 up to a full turn, in 256 steps. */
    public double headingRadians(int index) {
        return columns[Kind.HEADING_VALUE][index] * HeadingCodec.RADIANS_PER_STEP;
    }

    public int level(int index) {
        return columns[Kind.LEVEL_VALUE][index];
    }

    public int population(int index) {
        return columns[Kind.POPULATION_VALUE][index];
    }

    /** The number of a {@link org.throng.proto.PersonType}. */
    public int personType(int index) {
        return columns[Kind.PERSON_TYPE_VALUE][index];
    }

    public Activity activity(int index) {
        return Activity.of(columns[Kind.ACTIVITY_VALUE][index]);
    }

    /** The index of the area that the agent is heading for, or -1. */
    public int goal(int index) {
        return columns[Kind.GOAL_VALUE][index];
    }

    /** Any column's value, as it is stored. */
    public int value(Kind kind, int index) {
        return columns[kind.getNumber()][index];
    }

    /** As it is stored; {@link RecordedValues} says what that means. */
    public int value(RecordedValue value, int index) {
        return value.getColumn() >= 0 && value.getColumn() < KINDS ? columns[value.getColumn()][index] : 0;
    }
}
