package org.throng.analysis.objects;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.throng.analysis.measures.TimePeriod;

/** The waits and the use of one object or of several, within a period. The one whose turn it is does not wait. */
public final class ObjectUsage {
    private final List<ObjectVisit> visits;
    private final int readings;
    private final int givenUp;
    private final int objects;
    private final TimePeriod period;
    private final double[] joins;
    private final double[] leavings;

    ObjectUsage(List<ObjectVisit> visits, int readings, int givenUp, int objects, TimePeriod period) {
        this.givenUp = givenUp;
        this.visits = visits;
        this.readings = readings;
        this.objects = objects;
        this.period = period;
        joins = sorted(ObjectVisit::joinedSeconds);
        leavings = sorted(ObjectVisit::leftLineSeconds);
    }

    /** Of one or more, all of one period. */
    public static ObjectUsage together(List<ObjectUsage> parts) {
        return new ObjectUsage(
                parts.stream().flatMap(part -> part.visits.stream()).toList(),
                parts.stream().mapToInt(part -> part.readings).sum(),
                parts.stream().mapToInt(part -> part.givenUp).sum(),
                parts.stream().mapToInt(part -> part.objects).sum(),
                parts.get(0).period);
    }

    /** Of those who had to wait. */
    private double[] sorted(ToDoubleFunction<ObjectVisit> time) {
        return visits.stream()
                .filter(visit -> visit.leftLineSeconds() > visit.joinedSeconds())
                .mapToDouble(time)
                .sorted()
                .toArray();
    }

    /** When each use ended, in order. */
    public List<Double> servedSeconds() {
        return visits.stream()
                .filter(visit -> visit.end() == ObjectVisit.End.SERVED)
                .map(ObjectVisit::endSeconds)
                .filter(period::contains)
                .sorted()
                .toList();
    }

    /** Those who have used it or read it. */
    public int served() {
        return servedSeconds().size() + readings;
    }

    /** Those who did without, at the sight of the line or after a time in it. */
    public int givenUp() {
        return givenUp;
    }

    /** Those who left its line unserved. */
    public long turnedAway() {
        return visits.stream()
                .filter(visit -> visit.end() == ObjectVisit.End.TURNED_AWAY && period.contains(visit.endSeconds()))
                .count();
    }

    /** In seconds, of those whose turn came in the period. */
    public DescriptiveStatistics waits() {
        return new DescriptiveStatistics(visits.stream()
                .filter(visit -> period.contains(visit.turnSeconds()))
                .mapToDouble(visit -> visit.turnSeconds() - visit.joinedSeconds())
                .toArray());
    }

    /** With the time of those who still wait, or gave up. */
    public double personSecondsInLine() {
        return visits.stream()
                .mapToDouble(visit -> within(visit.joinedSeconds(), visit.leftLineSeconds()))
                .sum();
    }

    /** From each user's turn until they have done. */
    public double shareInUse() {
        double busy = visits.stream()
                .mapToDouble(visit -> within(visit.turnSeconds(), visit.endSeconds()))
                .sum();
        return busy / objects / (period.toSeconds() - period.fromSeconds());
    }

    private double within(double from, double to) {
        return Math.max(0, Math.min(to, period.toSeconds()) - Math.max(from, period.fromSeconds()));
    }

    public int queueAt(double seconds) {
        return countUpTo(joins, seconds) - countUpTo(leavings, seconds);
    }

    private static int countUpTo(double[] sorted, double seconds) {
        // Times are whole ticks, so the next number up is never among them, and the search ends after all ties.
        return -Arrays.binarySearch(sorted, Math.nextUp(seconds)) - 1;
    }

    /** When the queue was first at its longest. */
    public double longestAtSeconds() {
        return DoubleStream.of(joins)
                .filter(period::contains)
                .reduce(period.fromSeconds(), (best, next) -> queueAt(next) > queueAt(best) ? next : best);
    }

    public int longestQueue() {
        return queueAt(longestAtSeconds());
    }
}
