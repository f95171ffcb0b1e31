package org.throng.engine.routing.streets;

import org.throng.engine.world.TickClock;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.SignalPhase;
import org.throng.proto.SignalSpec;
import org.throng.proto.StreetsBoard;
import org.throng.proto.StreetsSpec;

/** The timed signals of a world's crossings. Immutable. */
final class CrossingSignals {
    private final TickClock clock;
    private final StreetsSpec streets;

    CrossingSignals(World world) {
        clock = world.clock();
        streets = world.spec().getStreets();
    }

    StreetsBoard at(int tick) {
        StreetsBoard.Builder board = StreetsBoard.newBuilder();
        streets.getSignalsList().forEach(signal -> board.addPhases(phase(signal, clock.secondsAt(tick))));
        return board.build();
    }

    private static SignalPhase phase(SignalSpec signal, double seconds) {
        double cycle = signal.getGreenSeconds() + signal.getFlashingSeconds() + signal.getRedSeconds();
        double elapsed = seconds - signal.getOffsetSeconds() + 1e-6;
        double sinceGreen = elapsed - cycle * Math.floor(elapsed / cycle);
        if (sinceGreen < signal.getGreenSeconds()) {
            return SignalPhase.SIGNAL_PHASE_GREEN;
        }
        return sinceGreen < signal.getGreenSeconds() + signal.getFlashingSeconds()
                ? SignalPhase.SIGNAL_PHASE_FLASHING
                : SignalPhase.SIGNAL_PHASE_RED;
    }

    /** Whether people may start to cross. */
    boolean isOpen(int crossing, Board board) {
        int signal = streets.getCrossings(crossing).getSignal();
        return signal < 0 || board.getStreets().getPhasesValue(signal) == SignalPhase.SIGNAL_PHASE_GREEN_VALUE;
    }
}
