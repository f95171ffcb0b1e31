package org.throng.coordinator.status;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.PopulationSpec;
import org.throng.recording.RunReader;

/**
 * A run at one moment, field for field as the API gives it.
 *
 * @param people everybody in the scenario
 * @param pace the limit, in simulated seconds a second; 0 for none
 * @param summary present once the run is over
 */
public record RunStatus(
        String id,
        String name,
        RunState status,
        int tick,
        double simulatedSeconds,
        double durationSeconds,
        int people,
        int present,
        int arrived,
        int stuck,
        double pace,
        Performance performance,
        Log log,
        List<ObjectStatus> objects,
        @Nullable Summary summary) {

    /**
     * The coordinator's view of the log.
     *
     * @param checkpoints how many this coordinator has committed
     * @param checkpointTick where a recovery would go back to
     */
    public record Log(long backlogBytes, int checkpoints, int checkpointTick, List<Recovery> recoveries) {
        public static final Log NONE = new Log(0, 0, 0, List.of());
    }

    /** The run went back to this tick. */
    public record Recovery(int tick, String cause) {}

    public static RunStatus of(
            String id,
            RunState status,
            World world,
            Board board,
            double pace,
            Performance performance,
            Log log,
            Optional<Summary> summary) {
        return new RunStatus(
                id,
                world.spec().getName(),
                status,
                board.getTick(),
                Summary.thousandths(world.clock().secondsAt(board.getTick())),
                world.spec().getDurationSeconds(),
                world.headCount(),
                board.getSpawned() - board.getArrived() - board.getCaught(),
                board.getArrived(),
                board.getStuck(),
                pace,
                performance,
                log,
                ObjectStatus.of(world.spec(), board),
                summary.orElse(null));
    }

    /** Of a run that is over, and of which only the summary is left. */
    public static RunStatus of(Summary summary) {
        return new RunStatus(
                summary.runId(),
                summary.name(),
                summary.status(),
                summary.ticks(),
                summary.simulatedSeconds(),
                summary.simulatedSeconds(),
                summary.headCount(),
                summary.present(),
                summary.arrived(),
                summary.stuck(),
                0,
                Performance.NONE,
                Log.NONE,
                Objects.requireNonNullElse(summary.objects(), List.of()),
                summary);
    }

    /** Of an unfinished run that no coordinator has taken up yet. */
    public static RunStatus orphan(String id, RunReader log) {
        int last = log.frameCount() - 1;
        int tick = last < 0 ? 0 : log.tickOf(last);
        return new RunStatus(
                id,
                log.world().getName(),
                RunState.RECOVERING,
                tick,
                Summary.thousandths(tick * log.world().getTickSeconds()),
                log.world().getDurationSeconds(),
                log.world().getPopulationsList().stream()
                        .mapToInt(PopulationSpec::getCount)
                        .sum(),
                last < 0 ? 0 : log.presentAt(last),
                0,
                0,
                0,
                Performance.NONE,
                Log.NONE,
                List.of(),
                null);
    }

    public RunStatus with(RunState other) {
        return new RunStatus(
                id,
                name,
                other,
                tick,
                simulatedSeconds,
                durationSeconds,
                people,
                present,
                arrived,
                stuck,
                pace,
                performance,
                log,
                objects,
                other.isOver() ? summary : null);
    }
}
