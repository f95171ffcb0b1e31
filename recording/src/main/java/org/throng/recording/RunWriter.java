package org.throng.recording;

import java.security.SecureRandom;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.throng.proto.Board;
import org.throng.proto.CheckpointCommit;
import org.throng.proto.EpochStart;
import org.throng.proto.Event;
import org.throng.proto.FrameCommit;
import org.throng.proto.GateState;
import org.throng.proto.LogRecord;
import org.throng.proto.OperatorCommand;
import org.throng.proto.PartRef;
import org.throng.proto.RegionLayout;
import org.throng.proto.RunEnd;
import org.throng.proto.RunHeader;
import org.throng.proto.WorldSpec;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.RecordSink;
import org.throng.recording.carrier.RecordSource;
import org.throng.recording.carrier.WriteBacklog;
import org.throng.recording.frames.FrameInputColumns;

/**
 * The coordinator's way into the log. Only one writer counts at a time: a file is locked, and in Kafka a takeover
 * begins a new epoch, after which readers ignore the old writer and its calls soon throw {@link FencedException}.
 *
 * <p>{@link #commitFrame} and {@link #commitCheckpoint} block only when the buffer is full. The other writes wait until
 * they are stored, for as long as Kafka is away; an interrupt ends the wait. A failure of the carrier is thrown as a
 * {@link LogException} by the call that meets it or by the next. Safe for several threads.
 */
public final class RunWriter implements AutoCloseable {
    private final RunAddress address;
    private final RecordSink sink;
    private final LogPartWriter parts;
    private final long identity = new SecureRandom().nextLong();
    private final OffsetReuseDetection offsets = new OffsetReuseDetection();
    private final CheckpointRetention retention = new CheckpointRetention();
    private volatile int epoch;
    private long startedMillis;
    private int frames;
    private CompletableFuture<Long> lastAppend = CompletableFuture.completedFuture(0L);
    private @Nullable RegionLayout lastLayout;
    private int lastFrameTick = -1;
    private boolean fenced;

    /**
     * Where a run goes on from.
     *
     * @param checkpoint empty if there is none, and the run starts again from tick 0
     * @param commands every command so far; those after the checkpoint are to be applied again at their ticks
     */
    public record Recovery(
            int epoch, RunHeader header, Optional<CheckpointManifest> checkpoint, List<OperatorCommand> commands) {}

    private RunWriter(RunAddress address, RecordSink sink) {
        this.address = address;
        this.sink = sink;
        this.parts = new LogPartWriter(sink);
    }

    /** Starts a new log, in epoch 1. Refuses to overwrite one. */
    public static RunWriter create(RunAddress address, String runId, WorldSpec world) {
        RunWriter writer = new RunWriter(address, address.createSink());
        writer.startedMillis = System.currentTimeMillis();
        RunHeader.Builder header = RunHeader.newBuilder()
                .setFormatVersion(writer.sink.formatVersion())
                .setRunId(runId)
                .setStartedUnixMillis(writer.startedMillis)
                .setThrongVersion(Version.CURRENT)
                .setWorld(world);
        return writer.startedBy(() -> {
            writer.epoch = 1;
            writer.append(LogRecord.newBuilder().setHeader(header));
            writer.awaitStored();
        });
    }

    /**
     * Takes an existing log from whoever wrote it, in a new epoch that keeps every frame and voids the run's end. Call
     * {@link #rewind} next. A file that a live process is writing is refused.
     */
    public static RunWriter takeOver(RunAddress address) {
        try (RunReader log = RunReader.open(address)) {
            RunWriter writer = new RunWriter(address, address.openSink());
            return writer.startedBy(() -> {
                if (address instanceof RunAddress.InFile) {
                    // Opening the sink may have cut off a torn end, which the first reader has passed over.
                    try (RunReader whole = RunReader.open(address)) {
                        writer.beginEpoch(whole, Integer.MAX_VALUE);
                    }
                } else {
                    log.refresh();
                    writer.beginEpoch(log, Integer.MAX_VALUE);
                }
            });
        }
    }

    private RunWriter startedBy(Runnable start) {
        try {
            start.run();
            return this;
        } catch (RuntimeException e) {
            try (sink) {
                throw e;
            }
        }
    }

    /**
     * Goes back to the newest checkpoint that reads back whole, in a new epoch. The frame at the checkpoint's tick stays, and later
     * ones are void. With no checkpoint all frames are void.
     */
    public synchronized Recovery rewind() {
        awaitStored();
        try (RunReader log = RunReader.open(address)) {
            requireOwn(log);
            int tick = log.dropLostCheckpoints();
            Optional<CheckpointManifest> checkpoint = log.lastCheckpointCommit();
            beginEpoch(log, tick);
            return new Recovery(epoch, log.header(), checkpoint, log.commands());
        }
    }

    private void beginEpoch(RunReader log, int keepThroughTick) {
        epoch = log.epoch() + 1;
        append(LogRecord.newBuilder().setEpochStart(EpochStart.newBuilder().setKeepThroughTick(keepThroughTick)));
        awaitStored();
        log.refresh();
        requireOwn(log);
        offsets.forgetParts();
        retention.clear();
        startedMillis = log.header().getStartedUnixMillis();
        frames = log.frameCount();
        lastLayout = null;
        lastFrameTick = log.frameCount() == 0 ? -1 : log.tickOf(log.frameCount() - 1);
    }

    public int epoch() {
        return epoch;
    }

    public RunAddress address() {
        return address;
    }

    /** For regions in this process. It is closed with this writer. */
    public LogPartWriter parts() {
        return parts;
    }

    /**
     * Makes the frame at the board's tick visible. Commit in order of tick; a tick that the log has is ignored.
     *
     * @param events those since the previous frame
     * @param stored what {@link LogPartWriter#writeFramePart} gave for each part, in any order
     */
    public synchronized void commitFrame(Board board, List<Event> events, RegionLayout layout, List<PartRef> stored) {
        if (board.getTick() <= lastFrameTick) {
            return;
        }
        FrameCommit.Builder frame =
                FrameCommit.newBuilder().setBoard(withoutLists(board)).addAllEvents(events);
        if (!layout.equals(lastLayout)) {
            frame.setLayout(layout);
        }
        // Reading in rising order is quickest.
        commit(
                LogRecord.newBuilder().setFrame(frame),
                stored.stream()
                        .sorted(Comparator.comparingLong(PartRef::getOffset))
                        .toList());
        frames++;
        lastLayout = layout;
        lastFrameTick = board.getTick();
    }

    /** Writes and commits a frame of one part, and waits for that part. For runs that have no regions. */
    public void writeFrame(Board board, List<Event> events, FrameInputColumns agents) {
        PartRef part = LogRecordIo.await(parts.writeFramePart(board.getTick(), agents));
        commitFrame(board, events, RegionLayout.getDefaultInstance(), List.of(part));
    }

    private static Board withoutLists(Board board) {
        Board.Builder brief = board.toBuilder()
                .clearSources()
                .clearRoutes()
                .clearGroups()
                .clearFlocks()
                .clearAssistance()
                .clearQuotas()
                .clearGates();
        board.getGatesList()
                .forEach(gate -> brief.addGates(GateState.newBuilder().setFlow(gate.getFlow())));
        if (board.hasFacilities()) {
            brief.getFacilitiesBuilder()
                    .clearLedgers()
                    .clearTalks()
                    .getPlatformsBuilderList()
                    .forEach(platform ->
                            platform.clearDoorFreeSeconds().clearHolders().clearDoorQueues());
        }
        return brief.build();
    }

    /**
     * Completes the checkpoint at the board's tick. Commit every frame up to that tick first, for a recovery will not
     * write those again.
     *
     * @param stored what {@link LogPartWriter#writeCheckpointPart} gave for each part; the order is kept
     */
    public synchronized void commitCheckpoint(Board board, List<PartRef> stored) {
        commit(
                LogRecord.newBuilder()
                        .setCheckpoint(
                                CheckpointCommit.newBuilder().setBoard(board).setFrames(frames)),
                stored);
        sink.sync();
        retention.add(stored, sink.checkpointRetention(), System.nanoTime()).ifPresent(sink::dropCheckpointsBefore);
    }

    /** When this returns, every recovery will know of the command. */
    public synchronized void writeCommand(OperatorCommand command) {
        writeAndConfirm(LogRecord.newBuilder().setCommand(command));
    }

    /** Marks the run as over. When this returns, all that was committed is stored. */
    public synchronized void finish(RunEnd end) {
        // A list of runs trusts an end that follows a record of the same writer, so no rival may be before that.
        awaitStored();
        List<Long> lastParts = offsets.lastParts();
        try (RecordSource source = address.openSource()) {
            if (!lastParts.stream().allMatch(source::reaches)) {
                throw lostRecords();
            }
        }
        writeAndConfirm(LogRecord.newBuilder()
                .setEnd(end.toBuilder().setStartedUnixMillis(startedMillis).addAllLastPartOffsets(lastParts)));
    }

    /** Never blocks. */
    public WriteBacklog backlog() {
        return sink.backlog();
    }

    private void commit(LogRecord.Builder record, List<PartRef> stored) {
        offsets.name(stored);
        checkLog();
        append(LogRecordIo.naming(record, stored));
    }

    private void writeAndConfirm(LogRecord.Builder record) {
        commit(record, List.of());
        awaitStored();
        checkLog();
    }

    private void append(LogRecord.Builder record) {
        byte[] bytes = record.setEpoch(epoch).setWriter(identity).build().toByteArray();
        lastAppend = sink.append(LogChannel.CONTROL, bytes).thenApply(offset -> {
            offsets.confirmControl(offset);
            return offset;
        });
        if (lastAppend.isCompletedExceptionally()) {
            awaitStored();
        }
    }

    private void awaitStored() {
        LogRecordIo.await(lastAppend);
    }

    private void checkLog() {
        if (fenced) {
            throw new FencedException(address);
        }
        if (offsets.wasAnyRepeated()) {
            throw lostRecords();
        }
        if (sink.sawOtherWriter()) {
            // The other may as well be a coordinator that this one has replaced. The log says which.
            try (RunReader log = RunReader.open(address)) {
                requireOwn(log);
            }
        }
    }

    private LogException lostRecords() {
        return new LogException(address + " has lost records that it had confirmed, as a broker does in a power cut");
    }

    private void requireOwn(RunReader log) {
        if (!log.belongsTo(identity, epoch)) {
            fenced = true;
            throw new FencedException(address);
        }
    }

    /** Stores what is still waiting, and gives up with an exception if Kafka stays away. It does not end the run. */
    @Override
    public void close() {
        sink.close();
    }
}
