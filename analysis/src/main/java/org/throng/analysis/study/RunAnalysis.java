package org.throng.analysis.study;

import java.util.List;
import org.throng.analysis.flocks.FlockMeasurement;
import org.throng.analysis.measures.LineMeasurement;
import org.throng.analysis.measures.TimePeriod;
import org.throng.analysis.objects.ObjectRowUsage;
import org.throng.proto.Board;
import org.throng.proto.OperatorCommand;
import org.throng.proto.RunHeader;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunReader;

/**
 * All that a report says of one run, or of a period of it. It is made in one pass over the log, and holds no frames.
 *
 * @param period from its first frame to its last
 * @param whole whether that is all of the log
 * @param status the run's, or empty if the log has no end
 * @param stateHash at the log's last frame
 * @param orders those of an operator that changed the result
 * @param maps by level
 * @param demand one for each person of a demand table
 * @param stuck at the period's end
 * @param flocks their members count in nothing else, but for the routes of a run that has no people
 * @param checks one for each criterion
 */
public record RunAnalysis(
        RunHeader header,
        TimePeriod period,
        boolean whole,
        String status,
        long stateHash,
        List<OperatorCommand> orders,
        List<Count> counts,
        JourneyTimes journeys,
        List<LevelHeatMaps> maps,
        ServiceLevelTotals service,
        RankedJamsAndDelays delays,
        DensityAndPressureMeasurement crowding,
        List<Line> lines,
        List<Area> areas,
        List<FlowLimitingFacility> facilities,
        List<ObjectRowUsage> rows,
        TrainAndPlatformMeasurement trains,
        List<OriginDestinationTrips.Trip> demand,
        GroupMeasurement groupMeasurement,
        SampledTracks routes,
        List<Stuck> stuck,
        List<FlockMeasurement> flocks,
        Board lastBoard,
        ClearanceAndTenabilityTimes clearances,
        List<CriterionResult> checks) {

    /** How many were on the floor at a time, and how many had left. */
    public record Count(double seconds, int present, int left) {}

    /** A measuring line. */
    public record Line(String name, double widthMetres, LineMeasurement watch) {}

    /** A measuring area at one sample. Speeds are NaN where there is nobody to time. */
    public record Reading(double seconds, double density, double speed, double voronoiDensity, double voronoiSpeed) {}

    /** A measuring area, with the means by count over all frames. */
    public record Area(String name, double squareMetres, double density, double speed, List<Reading> readings) {}

    /** Somebody who is stuck. Their goal is an area's index, or -1 */
    public record Stuck(int id, int population, int level, double x, double y, int goal) {}

    /** A period in which the run has no frame is bad input. */
    public static RunAnalysis of(RunReader run, TimePeriod period) {
        return new RunAnalyser(run, period).complete();
    }

    public WorldSpec world() {
        return header.getWorld();
    }

    /** Whether the tracks were imported. */
    public boolean isMeasured() {
        return world().getScenarioText().isEmpty();
    }

    public boolean hasOnlyFlocks() {
        return !flocks.isEmpty() && JourneyTimes.headCount(world()) == 0;
    }

    public List<Jam> jams() {
        return delays.jams();
    }
}
