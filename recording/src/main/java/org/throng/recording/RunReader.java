package org.throng.recording;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.throng.proto.BadInputException;
import org.throng.proto.Event;
import org.throng.proto.FrameCommit;
import org.throng.proto.FramePart;
import org.throng.proto.LogPart;
import org.throng.proto.LogRecord;
import org.throng.proto.OperatorCommand;
import org.throng.proto.RunEnd;
import org.throng.proto.RunHeader;
import org.throng.proto.Snapshot;
import org.throng.proto.WorldSpec;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.LogReadabilityCheck;
import org.throng.recording.carrier.LostRecordException;
import org.throng.recording.carrier.RecordSource;
import org.throng.recording.frames.Frame;

/**
 * Reads a run as it stood at {@link #open} or the last {@link #refresh}: whole frames only, each tick once, in rising
 * order. Any frame costs the same to read, and memory grows by some 40 bytes a frame. For one thread at a time.
 *
 * <p>A missing, damaged or newer log gives a {@link BadInputException}. A carrier that is away gives a {@link
 * LogException}, after which the same call may be tried again.
 */
public final class RunReader implements AutoCloseable {
    private final RunAddress address;
    private final RecordSource source;
    private final ControlRecordIndex index;

    private RunReader(RunAddress address) {
        this.address = address;
        this.source = address.openSource();
        index = new ControlRecordIndex(source);
    }

    public static RunReader open(RunAddress address) {
        RunReader reader = new RunReader(address);
        try {
            reader.refresh();
            if (reader.index.header == null) {
                throw new BadInputException(address + " holds no run: it ends before its header does");
            }
            return reader;
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    /** Takes in what has been written since. If {@link #epoch} changes, the latest frames may have been taken back. */
    public void refresh() {
        source.scan((offset, bytes) -> index.accept(offset, LogRecordIo.control(address, bytes)));
    }

    public RunAddress address() {
        return address;
    }

    public RunHeader header() {
        return Objects.requireNonNull(index.header);
    }

    public WorldSpec world() {
        return header().getWorld();
    }

    /** 1 at first; it rises with each recovery and takeover. */
    public int epoch() {
        return index.epoch;
    }

    /** Empty while the run goes on, and if it was cut off. */
    public Optional<RunEnd> end() {
        return Optional.ofNullable(index.end);
    }

    /** All epochs' commands, by tick and then by sequence. */
    public List<OperatorCommand> commands() {
        return index.commands();
    }

    public int frameCount() {
        return index.frames.size();
    }

    public int tickOf(int frameIndex) {
        return index.frames.get(frameIndex).tick();
    }

    /** How many people that frame's board counts on the floor. It reads nothing. */
    public int presentAt(int frameIndex) {
        return index.frames.get(frameIndex).present();
    }

    /** The index of the last frame at or before a tick, or -1 if there is none. */
    public int frameAtOrBefore(int tick) {
        return index.frameAtOrBefore(tick);
    }

    public Frame frame(int frameIndex) {
        ControlRecordIndex.Entry entry = index.frames.get(frameIndex);
        LogRecord record = recordOf(entry);
        FrameCommit commit =
                record.getFrame().toBuilder().setLayout(entry.layout()).build();
        List<FramePart> parts = LogRecordIo.partsOf(record).stream()
                .map(part -> LogRecordIo.part(address, source, part, entry.tick(), LogPart.KindCase.FRAME)
                        .getFrame())
                .toList();
        try {
            return new Frame(commit, entry.tick() * world().getTickSeconds(), parts);
        } catch (IllegalArgumentException e) {
            throw LogReadabilityCheck.damaged(address, "at tick " + entry.tick() + ", " + e.getMessage());
        }
    }

    /** A frame's events, without the cost of reading its people. */
    public List<Event> eventsAt(int frameIndex) {
        return recordOf(index.frames.get(frameIndex)).getFrame().getEventsList();
    }

    /** Every frame in order, each read when it is reached. */
    public Iterable<Frame> frames() {
        return () -> IntStream.range(0, frameCount()).mapToObj(this::frame).iterator();
    }

    public boolean hasCheckpoint() {
        return !index.checkpoints.isEmpty();
    }

    /** The latest checkpoint, with all its agents. */
    public Optional<Snapshot> lastCheckpoint() {
        return lastCheckpointCommit()
                .map(commit -> Snapshot.newBuilder()
                        .setBoard(commit.board())
                        .addAllAgents(commit.parts().stream()
                                .map(part -> LogRecordIo.part(
                                                address,
                                                source,
                                                part,
                                                commit.board().getTick(),
                                                LogPart.KindCase.CHECKPOINT)
                                        .getCheckpoint())
                                .toList())
                        .build());
    }

    Optional<CheckpointManifest> lastCheckpointCommit() {
        if (index.checkpoints.isEmpty()) {
            return Optional.empty();
        }
        LogRecord record = recordOf(index.checkpoints.get(index.checkpoints.size() - 1));
        return Optional.of(new CheckpointManifest(record.getCheckpoint().getBoard(), LogRecordIo.partsOf(record)));
    }

    /**
     * Reads the end of a log that was cut off, and from then on shows only the frames before the first that a power cut
     * has taken. It costs as much as reading the frames since the last checkpoint but one.
     */
    public void dropLostEnd() {
        if (index.end != null) {
            return;
        }
        int whole = dropLostCheckpoints();
        index.frames.stream()
                .filter(frame -> frame.tick() > whole && !isWhole(frame, LogPart.KindCase.FRAME))
                .findFirst()
                .ifPresent(lost -> index.keepThrough(lost.tick() - 1));
    }

    /** Returns the tick of the newest checkpoint that reads back whole, with the frames that lead to it; or -1. */
    int dropLostCheckpoints() {
        List<ControlRecordIndex.Entry> checkpoints = index.checkpoints;
        while (!checkpoints.isEmpty()) {
            ControlRecordIndex.Entry last = checkpoints.get(checkpoints.size() - 1);
            int before = ControlRecordIndex.lastTick(checkpoints.subList(0, checkpoints.size() - 1));
            List<ControlRecordIndex.Entry> frames = index.frames.subList(0, frameAtOrBefore(last.tick()) + 1);
            if (frames.size() >= recordOf(last).getCheckpoint().getFrames()
                    && frames.stream()
                            .allMatch(frame -> frame.tick() <= before || isWhole(frame, LogPart.KindCase.FRAME))
                    && isWhole(last, LogPart.KindCase.CHECKPOINT)) {
                return last.tick();
            }
            checkpoints.remove(checkpoints.size() - 1);
        }
        return -1;
    }

    private boolean isWhole(ControlRecordIndex.Entry entry, LogPart.KindCase kind) {
        try {
            // One at a time, so that no heap is needed for the crowd.
            LogRecordIo.partsOf(recordOf(entry))
                    .forEach(part -> LogRecordIo.part(address, source, part, entry.tick(), kind));
            return true;
        } catch (LostRecordException lost) {
            return false;
        }
    }

    ControlRecordIndex index() {
        return index;
    }

    RecordSource source() {
        return source;
    }

    /** Whether the current epoch is the one that this writer began. */
    boolean belongsTo(long writer, int epoch) {
        return index.writer == writer && index.epoch == epoch;
    }

    private LogRecord recordOf(ControlRecordIndex.Entry entry) {
        return LogRecordIo.control(address, source.read(LogChannel.CONTROL, entry.offset()));
    }

    @Override
    public void close() {
        source.close();
    }
}
