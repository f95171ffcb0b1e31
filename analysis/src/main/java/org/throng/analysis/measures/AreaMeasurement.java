package org.throng.analysis.measures;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.proto.AreaSpec;
import org.throng.proto.Ring;

/** Notes, frame by frame, how many are in an area and how fast they walk. */
public final class AreaMeasurement implements Consumer<FramePositions> {
    /** A speed is the distance covered in about this time, centred on the frame. It evens out the sway of the head. */
    private static final double SPEED_SECONDS = 0.4;

    /** One frame. {@code timed} is how many of the {@code count} were there long enough to have a speed */
    public record Sample(double seconds, int count, int timed, double speedSum) {}

    private final int level;
    private final Path2D.Double shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    private final java.awt.geom.Rectangle2D bounds;
    private final double squareMetres;
    private final int framesEachSide;
    private final List<FramePositions> recent = new ArrayList<>();
    private final List<Sample> samples = new ArrayList<>();

    public AreaMeasurement(AreaSpec area, double frameSeconds) {
        level = area.getLevel();
        framesEachSide = (int) Math.max(1, Math.round(SPEED_SECONDS / 2 / frameSeconds));
        double twiceTheSize = 0;
        for (Ring ring : area.getRingsList()) {
            int size = ring.getXyCount();
            shape.moveTo(ring.getXy(size - 2), ring.getXy(size - 1));
            for (int at = 0; at < size; at += 2) {
                shape.lineTo(ring.getXy(at), ring.getXy(at + 1));
                twiceTheSize +=
                        ring.getXy(at) * ring.getXy((at + 3) % size) - ring.getXy(at + 1) * ring.getXy((at + 2) % size);
            }
            shape.closePath();
        }
        bounds = shape.getBounds2D();
        squareMetres = twiceTheSize / 2;
    }

    @Override
    public void accept(FramePositions now) {
        samples.add(new Sample(now.seconds(), inside(now).length, 0, 0));
        recent.add(now);
        if (recent.size() > 2 * framesEachSide) {
            FramePositions before = recent.remove(0);
            samples.set(samples.size() - 1 - framesEachSide, timed(before, recent.get(framesEachSide - 1), now));
        }
    }

    /** How many are in the area. It notes nothing. */
    public int countIn(FramePositions positions) {
        return inside(positions).length;
    }

    private int[] inside(FramePositions positions) {
        return IntStream.range(0, positions.count())
                .filter(k -> positions.level()[k] == level
                        && bounds.contains(positions.x()[k], positions.y()[k])
                        && shape.contains(positions.x()[k], positions.y()[k]))
                .toArray();
    }

    private Sample timed(FramePositions before, FramePositions middle, FramePositions after) {
        int[] inside = inside(middle);
        int timed = 0;
        double metres = 0;
        for (int k : inside) {
            int from = before.indexOf(middle.id()[k]);
            int to = after.indexOf(middle.id()[k]);
            if (from >= 0 && to >= 0) {
                timed++;
                metres += Math.hypot(after.x()[to] - before.x()[from], after.y()[to] - before.y()[from]);
            }
        }
        return new Sample(middle.seconds(), inside.length, timed, metres / (after.seconds() - before.seconds()));
    }

    public double squareMetres() {
        return squareMetres;
    }

    /** One for each frame. */
    public List<Sample> samples() {
        return Collections.unmodifiableList(samples);
    }

    /** The mean head count over the period, for each square metre. */
    public double density(TimePeriod period) {
        return during(period).mapToInt(Sample::count).average().orElse(0) / squareMetres;
    }

    /** The mean over all people and frames of the period, in metres a second; NaN if nobody was there. */
    public double speed(TimePeriod period) {
        return during(period).mapToDouble(Sample::speedSum).sum()
                / during(period).mapToLong(Sample::timed).sum();
    }

    private Stream<Sample> during(TimePeriod period) {
        return samples.stream().filter(sample -> period.contains(sample.seconds()));
    }
}
