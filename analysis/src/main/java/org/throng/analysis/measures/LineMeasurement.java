package org.throng.analysis.measures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.throng.proto.LineSpec;

/** Notes when each person first crosses a line, in either direction. */
public final class LineMeasurement implements Consumer<FramePositions> {
    /**
     * Somebody's first crossing.
     *
     * @param along where on the line, from 0 at its start to 1 at its end
     * @param leftward whether from the line's right to its left, seen from its start
     */
    public record Crossing(int id, double seconds, double along, boolean leftward) {}

    private final LineSpec line;
    private final Set<Integer> crossed = new HashSet<>();
    private final List<Crossing> crossings = new ArrayList<>();
    private @Nullable FramePositions previous;

    public LineMeasurement(LineSpec line) {
        this.line = line;
    }

    @Override
    public void accept(FramePositions now) {
        FramePositions before = previous;
        previous = now;
        if (before == null) {
            return;
        }
        int earlier = 0;
        int known = crossings.size();
        for (int k = 0; k < now.count(); k++) {
            while (earlier < before.count() && before.id()[earlier] < now.id()[k]) {
                earlier++;
            }
            if (earlier < before.count() && before.id()[earlier] == now.id()[k] && now.level()[k] == line.getLevel()) {
                check(before, earlier, now, k);
            }
        }
        crossings.subList(known, crossings.size()).sort(Comparator.comparingDouble(Crossing::seconds));
    }

    private void check(FramePositions before, int from, FramePositions now, int to) {
        double dx = line.getX1() - line.getX0();
        double dy = line.getY1() - line.getY0();
        double sideBefore = dx * (before.y()[from] - line.getY0()) - dy * (before.x()[from] - line.getX0());
        double sideNow = dx * (now.y()[to] - line.getY0()) - dy * (now.x()[to] - line.getX0());
        if ((sideBefore > 0) == (sideNow > 0)) {
            return;
        }
        double share = sideBefore / (sideBefore - sideNow);
        double x = before.x()[from] + share * (now.x()[to] - before.x()[from]) - line.getX0();
        double y = before.y()[from] + share * (now.y()[to] - before.y()[from]) - line.getY0();
        double along = (x * dx + y * dy) / (dx * dx + dy * dy);
        if (along >= 0 && along <= 1 && crossed.add(now.id()[to])) {
            crossings.add(new Crossing(
                    now.id()[to], before.seconds() + share * (now.seconds() - before.seconds()), along, sideNow > 0));
        }
    }

    /** In order of time. */
    public List<Crossing> crossings() {
        return Collections.unmodifiableList(crossings);
    }

    /** From the 20 % to the 80 % crossing, which leaves out the first rush and the last stragglers. */
    public TimePeriod steadyPeriod() {
        return crossings.isEmpty()
                ? new TimePeriod(0, 0)
                : new TimePeriod(
                        crossings.get(rank(0.2)).seconds(),
                        crossings.get(rank(0.8)).seconds());
    }

    /** People a second over the {@link #steadyPeriod}; 0 if too few have crossed to tell. */
    public double flow() {
        TimePeriod steady = steadyPeriod();
        double seconds = steady.toSeconds() - steady.fromSeconds();
        return seconds > 0 ? (rank(0.8) - rank(0.2)) / seconds : 0;
    }

    private int rank(double share) {
        return (int) (share * crossings.size());
    }
}
