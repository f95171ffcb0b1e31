package org.throng.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.throng.proto.Board;
import org.throng.proto.FrameCommit;
import org.throng.proto.LogRecord;
import org.throng.proto.OperatorCommand;
import org.throng.proto.RegionLayout;
import org.throng.proto.RunEnd;
import org.throng.proto.RunHeader;
import org.throng.recording.carrier.RecordSource;

/**
 * Decides which control records count, and remembers where they are. Everybody who reads the same records in order
 * decides the same, which is what fences a coordinator that has been replaced.
 */
final class ControlRecordIndex {
    /** A committed frame or checkpoint. */
    record Entry(int tick, long offset, int present, RegionLayout layout) {}

    final List<Entry> frames = new ArrayList<>();
    final List<Entry> checkpoints = new ArrayList<>();
    private final Map<Integer, OperatorCommand> commands = new TreeMap<>();

    @Nullable
    RunHeader header;

    @Nullable
    RunEnd end;

    int epoch;
    long writer;

    /** Of the last record that was looked at. */
    long lastOffset = -1;

    /** A commit of this epoch names a part that is lost. Nothing after it counts, except commands. */
    private boolean torn;

    private final RecordSource source;

    ControlRecordIndex(RecordSource source) {
        this.source = source;
    }

    /** Returns whether the record counts. One of a kind that this release does not know may count, to no effect. */
    boolean accept(long offset, LogRecord record) {
        lastOffset = offset;
        boolean beginsEpoch = header == null ? record.hasHeader() : record.hasEpochStart();
        if (beginsEpoch && record.getEpoch() == epoch + 1) {
            begin(record);
            return true;
        }
        if (header == null || record.getEpoch() != epoch || record.getWriter() != writer) {
            return false;
        }
        torn = torn || !record.getPartOffsetsList().stream().allMatch(source::reaches);
        if (torn && !record.hasCommand()) {
            return false;
        }
        return switch (record.getKindCase()) {
            case FRAME -> addFrame(offset, record.getFrame());
            case CHECKPOINT ->
                add(checkpoints, offset, record.getCheckpoint().getBoard(), RegionLayout.getDefaultInstance());
            case COMMAND -> commands.putIfAbsent(record.getCommand().getSequence(), record.getCommand()) == null;
            case END -> {
                end = record.getEnd();
                yield true;
            }
            case HEADER, EPOCH_START -> false;
            case KIND_NOT_SET -> true;
        };
    }

    private void begin(LogRecord record) {
        epoch = record.getEpoch();
        writer = record.getWriter();
        end = null;
        torn = false;
        if (record.hasHeader()) {
            header = record.getHeader();
        } else {
            keepThrough(record.getEpochStart().getKeepThroughTick());
        }
    }

    void keepThrough(int tick) {
        frames.removeIf(entry -> entry.tick() > tick);
        checkpoints.removeIf(entry -> entry.tick() > tick);
    }

    private boolean addFrame(long offset, FrameCommit frame) {
        RegionLayout layout = frame.hasLayout() || frames.isEmpty()
                ? frame.getLayout()
                : frames.get(frames.size() - 1).layout();
        return add(frames, offset, frame.getBoard(), layout);
    }

    private static boolean add(List<Entry> entries, long offset, Board board, RegionLayout layout) {
        return board.getTick() > lastTick(entries)
                && entries.add(new Entry(
                        board.getTick(), offset, board.getSpawned() - board.getArrived() - board.getCaught(), layout));
    }

    /** -1 if there are none. */
    static int lastTick(List<Entry> entries) {
        return entries.isEmpty() ? -1 : entries.get(entries.size() - 1).tick();
    }

    /** The index of the last frame at or before a tick, or -1. */
    int frameAtOrBefore(int tick) {
        int low = 0;
        int high = frames.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (frames.get(middle).tick() <= tick) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    List<OperatorCommand> commands() {
        return commands.values().stream()
                .sorted(Comparator.comparingInt(OperatorCommand::getTick))
                .toList();
    }
}
