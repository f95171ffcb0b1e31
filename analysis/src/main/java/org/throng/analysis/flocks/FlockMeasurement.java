package org.throng.analysis.flocks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.throng.proto.Event;
import org.throng.proto.FrameColumn;
import org.throng.proto.PopulationSpec;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/** Follows one flock through a log: its measures at each sample, and its catches. */
public final class FlockMeasurement {
    /** A member that was caught. */
    public record Catch(double seconds, int prey, int predator, double x, double y) {}

    public final PopulationSpec flock;

    private final WorldSpec world;
    private final int firstId;
    private final List<FlockSnapshotStatistics> readings = new ArrayList<>();
    private final List<Catch> catches = new ArrayList<>();
    private @Nullable Frame sampled;

    private FlockMeasurement(WorldSpec world, PopulationSpec flock, int firstId) {
        this.world = world;
        this.flock = flock;
        this.firstId = firstId;
    }

    /** One for each flock, in the world's order. */
    public static List<FlockMeasurement> of(WorldSpec world) {
        List<FlockMeasurement> watches = new ArrayList<>();
        int firstId = 1;
        for (PopulationSpec population : world.getPopulationsList()) {
            if (population.hasSteered()) {
                watches.add(new FlockMeasurement(world, population, firstId));
            }
            firstId += population.getCount();
        }
        return watches;
    }

    public void accept(Event event) {
        if (event.getKind() == Event.Kind.CAUGHT && event.getAgent() >= firstId && event.getAgent() < endId()) {
            catches.add(new Catch(
                    event.getTick() * world.getTickSeconds(),
                    event.getAgent(),
                    event.getOther(),
                    world.getOriginX() + event.getX(),
                    world.getOriginY() + event.getY()));
        }
    }

    private int endId() {
        return firstId + flock.getCount();
    }

    /** After the frame's events. A direction is the logged heading, tilted by the climb since the last sample. */
    public void sample(Frame frame) {
        int first = frame.below(firstId).count();
        int count = frame.below(endId()).count() - first;
        double[][] positions = new double[3][count];
        double[][] directions = new double[3][count];
        for (int member = 0; member < count; member++) {
            int index = first + member;
            positions[0][member] = frame.x(index);
            positions[1][member] = frame.y(index);
            positions[2][member] = height(frame, index);
            double climb = climbRadians(frame, index);
            directions[0][member] = Math.cos(climb) * Math.cos(frame.headingRadians(index));
            directions[1][member] = Math.cos(climb) * Math.sin(frame.headingRadians(index));
            directions[2][member] = Math.sin(climb);
        }
        readings.add(FlockSnapshotStatistics.of(
                frame.seconds(), positions, directions, flock.getSteered().getSight(), catches.size()));
        sampled = frame;
    }

    private double climbRadians(Frame frame, int index) {
        int then = sampled == null ? -1 : sampled.indexOf(frame.id(index));
        if (sampled == null || then < 0) {
            return 0;
        }
        return Math.atan2(
                height(frame, index) - height(sampled, then),
                Math.hypot(frame.x(index) - sampled.x(then), frame.y(index) - sampled.y(then)));
    }

    private static double height(Frame frame, int index) {
        return 0.001 * frame.value(FrameColumn.Kind.Z_MILLIMETRES, index);
    }

    /** Lets go of the last frame. */
    public void close() {
        sampled = null;
    }

    public List<FlockSnapshotStatistics> readings() {
        return readings;
    }

    public FlockSnapshotStatistics last() {
        return readings.get(readings.size() - 1);
    }

    /** Over the second half of the samples, by when the start is mostly forgotten. NaN if it is never defined there. */
    public double settled(ToDoubleFunction<FlockSnapshotStatistics> measure) {
        return readings.subList(readings.size() / 2, readings.size()).stream()
                .mapToDouble(measure)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    public List<Catch> catches() {
        return catches;
    }

    public boolean isHunted() {
        int population = world.getPopulationsList().indexOf(flock);
        return world.getPopulationsList().stream()
                .anyMatch(other ->
                        other.getSteered().getCatching().getFlocksList().contains(population));
    }
}
