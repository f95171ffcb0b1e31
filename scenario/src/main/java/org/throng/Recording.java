package org.throng;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.throng.engine.region.FrameAgents;
import org.throng.engine.region.SingleRegionRun;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.Event;
import org.throng.proto.OperatorCommand;
import org.throng.proto.RunEnd;
import org.throng.recording.RunAddress;
import org.throng.recording.RunWriter;
import org.throng.recording.frames.FrameInputColumns;

/**
 * A run's log while it is being written; see {@link Simulation#recordTo}. The commands {@code view}, {@code report} and
 * {@code export} read it like that of any other run. It holds no checkpoints.
 */
public final class Recording implements AutoCloseable {
    private static final String RUN_ID = "recorded";

    private final World world;
    private final SingleRegionRun run;
    private final RunWriter log;
    private final List<Event> eventsSinceFrame = new ArrayList<>();
    private int commands;
    private boolean isClosed;

    Recording(Path folder, World world, SingleRegionRun run) {
        this.world = world;
        this.run = run;
        try {
            log = RunWriter.create(RunAddress.inFolder(Files.createDirectories(folder)), RUN_ID, world.spec());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        writeFrame();
    }

    void addCommand(String kind, Map<String, String> arguments) {
        if (!isClosed) {
            log.writeCommand(OperatorCommand.newBuilder()
                    .setSequence(++commands)
                    .setTick(run.board().getTick())
                    .setKind(kind)
                    .putAllArguments(arguments)
                    .build());
        }
    }

    void addStep() {
        if (!isClosed) {
            eventsSinceFrame.addAll(run.events());
            if (world.clock().takesFrameAt(run.board().getTick())) {
                writeFrame();
            }
        }
    }

    private void writeFrame() {
        FrameAgents poses = run.poses();
        log.writeFrame(
                run.board(),
                List.copyOf(eventsSinceFrame),
                new FrameInputColumns(
                                poses.count(), poses.id(), poses.x(), poses.y(), poses.headingX(), poses.headingY())
                        .withAll(poses.attributes())
                        .withMinds(poses.minds()));
        eventsSinceFrame.clear();
    }

    /** Ends the log, as cancelled if the run is not over. The simulation may go on without it. A second call does nothing. */
    @Override
    public void close() {
        if (isClosed) {
            return;
        }
        isClosed = true;
        try (log) {
            String status = run.board().getFinished() ? "finished" : "cancelled";
            log.finish(RunEnd.newBuilder()
                    .setStatus(status)
                    .setSummaryJson(summary(status))
                    .build());
        }
    }

    private String summary(String status) {
        Board board = run.board();
        return String.format(
                Locale.ROOT,
                """
                {"runId": "%s", "name": "%1$s", "status": "%s", "seed": %d, "ticks": %d, "simulatedSeconds": %.3f,
                 "spawned": %d, "arrived": %d, "remaining": %d, "stuck": %d, "agentSteps": %d, "stateHash": "%s",
                 "regions": 1, "nodes": 1, "recoveries": 0, "stuckPeople": []}
                """,
                RUN_ID,
                status,
                world.spec().getSeed(),
                board.getTick(),
                world.clock().secondsAt(board.getTick()),
                board.getSpawned(),
                board.getArrived(),
                world.headCount() - board.getArrived() - board.getCaught(),
                board.getStuck(),
                board.getAgentSteps(),
                HexFormat.of().toHexDigits(board.getStateHash()));
    }
}
