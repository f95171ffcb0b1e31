package org.throng.coordinator.status;

import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.World;
import org.throng.node.web.Json;
import org.throng.proto.AreaSpec;
import org.throng.proto.Board;
import org.throng.proto.PopulationSpec;
import org.throng.proto.RunEnd;
import org.throng.proto.StuckAgent;
import org.throng.proto.WorldSpec;

/** The result of a run, field for field as in {@code summary.json}; docs/commands.md describes each. */
public record RunSummary(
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

    /** Where somebody stands at the end, in the scenario's own coordinates. */
    public record StuckPerson(
            int id,
            String population,
            String level,
            double x,
            double y,
            @Nullable String goal) {}

    public static RunSummary of(
            String runId,
            RunState status,
            @Nullable String error,
            World world,
            Board board,
            List<StuckAgent> stuck,
            PerformanceCounters counters,
            int recoveries) {
        return new RunSummary(
                runId,
                world.spec().getName(),
                status,
                error,
                world.spec().getSeed(),
                board.getTick(),
                thousandths(world.clock().secondsAt(board.getTick())),
                thousandths(counters.wallSeconds()),
                board.getSpawned(),
                board.getArrived(),
                world.headCount() - board.getArrived() - board.getCaught(),
                board.getStuck(),
                board.getBacklog(),
                board.getPeakBacklog(),
                board.getAgentSteps(),
                Math.round(counters.agentStepsPerSecond()),
                HexFormat.of().toHexDigits(board.getStateHash()),
                counters.regionCount(),
                counters.nodeCount(),
                recoveries,
                stuck.stream().map(agent -> personOf(world.spec(), agent)).toList(),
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

    private static StuckPerson personOf(WorldSpec world, StuckAgent agent) {
        return new StuckPerson(
                agent.getId(),
                world.getPopulations(agent.getPopulation()).getName(),
                world.getLevels(agent.getLevel()).getName(),
                thousandths(world.getOriginX() + agent.getX()),
                thousandths(world.getOriginY() + agent.getY()),
                agent.getGoal() < 0 ? null : world.getAreas(agent.getGoal()).getName());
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

    public static RunSummary of(RunEnd end) {
        return Json.read(end.getSummaryJson(), RunSummary.class);
    }

    public RunEnd toRunEnd(String cluster) {
        return RunEnd.newBuilder()
                .setCluster(cluster)
                .setStatus(status.word())
                .setSummaryJson(Json.indented(this))
                .build();
    }
}
