package org.throng.analysis.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.flocks.FlockWatch;
import org.throng.analysis.measures.LineWatch;
import org.throng.analysis.measures.Period;
import org.throng.analysis.objects.Row;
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
 * @param jams the worst first
 * @param missed for each train, how many missed it
 * @param stuck at the period's end
 * @param flocks their members count in nothing else, but for the routes of a run that has no people
 * @param clearances if the run has an evacuation or smoke
 */
public record Study(
        RunHeader header,
        Period period,
        boolean whole,
        String status,
        long stateHash,
        List<OperatorCommand> orders,
        List<Count> counts,
        Journeys journeys,
        List<LevelMaps> maps,
        Service service,
        List<Jam> jams,
        List<Line> lines,
        List<Area> areas,
        List<Facility> facilities,
        List<Row> rows,
        List<Integer> missed,
        CompanyWatch company,
        Routes routes,
        List<Stuck> stuck,
        List<FlockWatch> flocks,
        Board lastBoard,
        @Nullable Clearances clearances) {

    /** How many were on the floor at a time, and how many had left. */
    public record Count(double seconds, int present, int left) {}

    /** A measuring line or a door. */
    public record Line(String name, String kind, double widthMetres, LineWatch watch) {}

    /** A measuring area at one sample. Speeds are NaN where there is nobody to time. */
    public record Reading(double seconds, double density, double speed, double voronoiDensity, double voronoiSpeed) {}

    /** A measuring area, with the means by count over all frames. */
    public record Area(String name, double squareMetres, double density, double speed, List<Reading> readings) {}

    /** Somebody who is stuck. Their goal is an area's index, or -1 */
    public record Stuck(int id, int population, int level, double x, double y, int goal) {}

    /** A period in which the run has no frame is bad input. */
    public static Study of(RunReader run, Period period) {
        return new Survey(run, period).complete();
    }

    public WorldSpec world() {
        return header.getWorld();
    }

    /** Whether the tracks were imported. */
    public boolean isMeasured() {
        return world().getScenarioText().isEmpty();
    }

    public boolean hasOnlyFlocks() {
        return !flocks.isEmpty() && Journeys.headCount(world()) == 0;
    }

    public double personSecondsHeldUp() {
        return jams.stream().mapToDouble(Jam::personSeconds).sum();
    }
}
