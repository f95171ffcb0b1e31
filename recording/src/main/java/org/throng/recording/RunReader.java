package org.throng.recording;

import java.util.ArrayList;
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
import org.throng.recording.carrier.Channel;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.LogFormat;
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
    private final LogIndex index = new LogIndex();

    private RunReader(RunAddress address) {
        this.address = address;
        this.source = address.openSource();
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
        source.scan((offset, bytes) -> index.accept(offset, Records.control(address, bytes)));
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
        LogIndex.Entry entry = index.frames.get(frameIndex);
        LogRecord record = recordOf(entry);
        FrameCommit commit =
                record.getFrame().toBuilder().setLayout(entry.layout()).build();
        List<FramePart> parts = partsOf(record, entry.tick(), LogPart.KindCase.FRAME).stream()
                .map(LogPart::getFrame)
                .toList();
        try {
            return new Frame(commit, entry.tick() * world().getTickSeconds(), parts);
        } catch (IllegalArgumentException e) {
            throw LogFormat.damaged(address, "at tick " + entry.tick() + ", " + e.getMessage());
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

    /** The latest complete checkpoint. */
    public Optional<Snapshot> lastCheckpoint() {
        if (index.checkpoints.isEmpty()) {
            return Optional.empty();
        }
        LogIndex.Entry entry = index.checkpoints.get(index.checkpoints.size() - 1);
        LogRecord record = recordOf(entry);
        Snapshot.Builder snapshot =
                Snapshot.newBuilder().setBoard(record.getCheckpoint().getBoard());
        partsOf(record, entry.tick(), LogPart.KindCase.CHECKPOINT)
                .forEach(part -> snapshot.addAgents(part.getCheckpoint()));
        return Optional.of(snapshot.build());
    }

    /** Whether the current epoch is the one that this writer began. */
    boolean belongsTo(long writer, int epoch) {
        return index.writer == writer && index.epoch == epoch;
    }

    private LogRecord recordOf(LogIndex.Entry entry) {
        return Records.control(address, source.read(Channel.CONTROL, entry.offset()));
    }

    private List<LogPart> partsOf(LogRecord record, int tick, LogPart.KindCase kind) {
        List<LogPart> parts = new ArrayList<>();
        for (long offset : record.getPartOffsetsList()) {
            LogPart part = Records.parse(address, LogPart.parser(), source.read(Channel.DATA, offset));
            if (part.getTick() != tick || part.getKindCase() != kind) {
                throw LogFormat.damaged(address, "a commit at tick " + tick + " names a part that is not its own");
            }
            parts.add(part);
        }
        return parts;
    }

    @Override
    public void close() {
        source.close();
    }
}
