package org.throng.validation.trials;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.throng.analysis.measures.FramePositions;

/** Finds the most people a square metre in any square of 2 by 2 m, on a lattice of 1 m, in the frames that it is shown. */
public final class PeakDensity implements Consumer<FramePositions> {
    private int most;

    private record Square(int level, int x, int y) {}

    @Override
    public void accept(FramePositions now) {
        Map<Square, Integer> counts = new HashMap<>();
        for (int k = 0; k < now.count(); k++) {
            for (int corner = 0; corner < 4; corner++) {
                Square square = new Square(
                        now.level()[k],
                        (int) Math.floor(now.x()[k]) - corner / 2,
                        (int) Math.floor(now.y()[k]) - corner % 2);
                most = Math.max(most, counts.merge(square, 1, Integer::sum));
            }
        }
    }

    public double most() {
        return most / 4.0;
    }
}
