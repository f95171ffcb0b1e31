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
 * @param study present if it is one of a study's runs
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
        RunPerformance performance,
        Log log,
        List<ObjectStatus> objects,
        @Nullable RunSummary summary,
        @Nullable StudyMembership study) {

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
            RunPerformance performance,
            Log log,
            Optional<RunSummary> summary) {
        return new RunStatus(
                id,
                world.spec().getName(),
                status,
                board.getTick(),
                RunSummary.thousandths(world.clock().secondsAt(board.getTick())),
                world.spec().getDurationSeconds(),
                world.headCount(),
                board.getSpawned() - board.getArrived() - board.getCaught(),
                board.getArrived(),
                board.getStuck(),
                pace,
                performance,
                log,
                ObjectStatus.of(world.spec(), board),
                summary.orElse(null),
                null);
    }

    /** Of a run that is over, and of which only the summary is left. */
    public static RunStatus of(RunSummary summary) {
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
                RunPerformance.NONE,
                Log.NONE,
                Objects.requireNonNullElse(summary.objects(), List.of()),
                summary,
                null);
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
                RunSummary.thousandths(tick * log.world().getTickSeconds()),
                log.world().getDurationSeconds(),
                log.world().getPopulationsList().stream()
                        .mapToInt(PopulationSpec::getCount)
                        .sum(),
                last < 0 ? 0 : log.presentAt(last),
                0,
                0,
                0,
                RunPerformance.NONE,
                Log.NONE,
                List.of(),
                null,
                null);
    }

    public RunStatus recovering() {
        return with(RunState.RECOVERING, null, study);
    }

    public RunStatus in(@Nullable StudyMembership place) {
        return with(status, summary, place);
    }

    /** For a run that has to end while no coordinator has it, so that little is known of it. */
    public RunStatus endedAs(RunState end, @Nullable String error, long seed) {
        RunSummary known = new RunSummary(
                id,
                name,
                end,
                error,
                seed,
                tick,
                simulatedSeconds,
                0,
                present + arrived,
                arrived,
                people - arrived,
                stuck,
                0,
                0,
                0,
                0,
                "",
                0,
                0,
                log.recoveries().size(),
                List.of(),
                null,
                null,
                null,
                null,
                null);
        return with(end, known, study);
    }

    private RunStatus with(RunState state, @Nullable RunSummary result, @Nullable StudyMembership place) {
        return new RunStatus(
                id,
                name,
                state,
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
                result,
                place);
    }
}
