package org.throng.coordinator.status;

import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Activity;
import org.throng.engine.region.Poses;
import org.throng.engine.world.World;
import org.throng.node.web.Json;
import org.throng.proto.AreaSpec;
import org.throng.proto.Board;
import org.throng.proto.PopulationSpec;
import org.throng.proto.RunEnd;
import org.throng.proto.Snapshot;
import org.throng.proto.WorldSpec;

/** The result of a run, field for field as in {@code summary.json}; docs/commands.md describes each. */
public record Summary(
        String runId,
        String name,
        RunState status,
        @Nullable String error,
        long seed,
        int ticks,
        double simulatedSeconds,
        double wallSeconds,
        int spawned,
        int arrived,
        int remaining,
        int stuck,
        int backlog,
        int peakBacklog,
        long agentSteps,
        long agentStepsPerSecond,
        String stateHash,
        int regions,
        int nodes,
        int recoveries,
        List<StuckPerson> stuckPeople,
        @Nullable Integer caught,
        @Nullable Integer missedTrains,
        @Nullable List<ObjectStatus> objects,
        @Nullable Integer inRefuges,
        @Nullable Integer heldBack) {
    private static final int MOST_STUCK_LISTED = 1000;

    /** Where somebody stands at the end, in the scenario's own coordinates. */
    public record StuckPerson(
            int id,
            String population,
            String level,
            double x,
            double y,
            @Nullable String goal) {}

    /** The snapshot need hold agents only if some are stuck. */
    public static Summary of(
            String runId,
            RunState status,
            @Nullable String error,
            World world,
            Snapshot last,
            Gauges gauges,
            int recoveries) {
        Board board = last.getBoard();
        return new Summary(
                runId,
                world.spec().getName(),
                status,
                error,
                world.spec().getSeed(),
                board.getTick(),
                thousandths(world.clock().secondsAt(board.getTick())),
                thousandths(gauges.wallSeconds()),
                board.getSpawned(),
                board.getArrived(),
                world.headCount() - board.getArrived() - board.getCaught(),
                board.getStuck(),
                board.getBacklog(),
                board.getPeakBacklog(),
                board.getAgentSteps(),
                Math.round(gauges.agentStepsPerSecond()),
                HexFormat.of().toHexDigits(board.getStateHash()),
                gauges.regionCount(),
                gauges.nodeCount(),
                recoveries,
                board.getStuck() == 0 ? List.of() : stuckAmong(world.spec(), Poses.of(world, last.getAgentsList())),
                world.spec().getPopulationsList().stream().anyMatch(PopulationSpec::hasSteered)
                        ? board.getCaught()
                        : null,
                world.spec().getFacilities().getTrainsCount() > 0
                        ? board.getFacilities().getMissedTrains()
                        : null,
                world.spec().getFacilities().getObjectsCount() > 0 ? ObjectStatus.of(world.spec(), board) : null,
                world.spec().getAreasList().stream().anyMatch(AreaSpec::getRefuge) ? board.getSheltered() : null,
                board.getEvacuationsCount() > 0 ? board.getHeldBack() : null);
    }

    private static List<StuckPerson> stuckAmong(WorldSpec world, Poses poses) {
        return IntStream.range(0, poses.count())
                .filter(k -> poses.activity()[k] == Activity.STUCK)
                .mapToObj(k -> new StuckPerson(
                        poses.id()[k],
                        world.getPopulations(poses.population()[k]).getName(),
                        world.getLevels(poses.level()[k]).getName(),
                        thousandths(world.getOriginX() + poses.x()[k]),
                        thousandths(world.getOriginY() + poses.y()[k]),
                        poses.goal()[k] < 0
                                ? null
                                : world.getAreas(poses.goal()[k]).getName()))
                .sorted(Comparator.comparingInt(StuckPerson::id))
                .limit(MOST_STUCK_LISTED)
                .toList();
    }

    /** Everybody in the scenario. */
    public int headCount() {
        return arrived + remaining + Objects.requireNonNullElse(caught, 0);
    }

    /** Those on the floor. */
    public int present() {
        return spawned - arrived - Objects.requireNonNullElse(caught, 0);
    }

    static double thousandths(double value) {
        return Math.round(value * 1000) / 1000.0;
    }

    public static Summary of(RunEnd end) {
        return Json.read(end.getSummaryJson(), Summary.class);
    }

    public RunEnd toRunEnd() {
        return RunEnd.newBuilder()
                .setStatus(status.word())
                .setSummaryJson(Json.indented(this))
                .build();
    }
}
