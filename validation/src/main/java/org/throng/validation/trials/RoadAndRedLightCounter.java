package org.throng.validation.trials;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.throng.analysis.groups.FramePositionsWithGroups;
import org.throng.analysis.measures.FramePositions;
import org.throng.engine.walking.Temperament;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.proto.SignalPhase;
import org.throng.proto.StreetsBoard;
import org.throng.proto.StreetsSpec;

/** Audits frames by the outlines of roads and crossings alone: who is on a road, and who starts to cross on red. */
public final class RoadAndRedLightCounter implements Consumer<FramePositionsWithGroups> {
    private static final int TEMPERAMENTS = 3;

    private final Trial trial;
    private final StreetsSpec streets;
    private final List<ScenarioArea> roads;
    private final List<ScenarioArea> crossings;

    /** Those who have been on a crossing since they were last on a pavement. */
    private final BitSet crossing = new BitSet();

    private final long[] frames = new long[TEMPERAMENTS];
    private final long[] framesOnRoad = new long[TEMPERAMENTS];
    private final int[] starts = new int[TEMPERAMENTS];
    private final int[] startsOnRed = new int[TEMPERAMENTS];
    private StreetsBoard before = StreetsBoard.getDefaultInstance();

    private RoadAndRedLightCounter(Trial trial) {
        this.trial = trial;
        streets = trial.world().getStreets();
        roads = streets.getRoadsList().stream().map(ScenarioArea::new).toList();
        crossings = streets.getCrossingsList().stream()
                .map(each -> new ScenarioArea(each.getArea()))
                .toList();
    }

    /** Runs the trial under audit. */
    public static RoadAndRedLightCounter of(Trial trial) {
        RoadAndRedLightCounter audit = new RoadAndRedLightCounter(trial);
        trial.observe(audit).run();
        return audit;
    }

    @Override
    public void accept(FramePositionsWithGroups people) {
        FramePositions at = people.positions();
        for (int k = 0; k < people.count(); k++) {
            int temperament = people.temperament()[k];
            int under = indexUnder(crossings, at, k);
            frames[temperament]++;
            if (under >= 0 && !crossing.get(at.id()[k])) {
                crossing.set(at.id()[k]);
                starts[temperament]++;
                int signal = streets.getCrossings(under).getSignal();
                startsOnRed[temperament] += signal >= 0
                                && isAgainst(before, signal)
                                && isAgainst(trial.board().getStreets(), signal)
                        ? 1
                        : 0;
            } else if (under < 0 && indexUnder(roads, at, k) >= 0) {
                framesOnRoad[temperament]++;
            } else if (under < 0) {
                crossing.clear(at.id()[k]);
            }
        }
        before = trial.board().getStreets();
    }

    /** Flashing counts as red. */
    private static boolean isAgainst(StreetsBoard board, int signal) {
        return signal < board.getPhasesCount() && board.getPhases(signal) != SignalPhase.SIGNAL_PHASE_GREEN;
    }

    private static int indexUnder(List<ScenarioArea> areas, FramePositions at, int k) {
        for (int index = 0; index < areas.size(); index++) {
            if (areas.get(index).level() == at.level()[k] && areas.get(index).contains(at.x()[k], at.y()[k])) {
                return index;
            }
        }
        return -1;
    }

    public Trial trial() {
        return trial;
    }

    public int starts(Temperament temperament) {
        return starts[temperament.number()];
    }

    public int startsOnRed(Temperament temperament) {
        return startsOnRed[temperament.number()];
    }

    /** The share of their time that they spent on a road outside its crossings. */
    public double shareOnRoad(Temperament temperament) {
        return (double) framesOnRoad[temperament.number()] / Math.max(1, frames[temperament.number()]);
    }
}
