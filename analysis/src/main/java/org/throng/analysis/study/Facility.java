package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** A door, stair, ramp, escalator, lift or area with a capacity: who used it, and how long they waited before. */
public final class Facility {
    private record Use(double seconds, double waitSeconds) {}

    public final String name;
    public final String kind;

    private final List<Use> uses = new ArrayList<>();
    private int samples;
    private int samplesInUse;
    private int mostAtOnce;

    Facility(String name, String kind) {
        this.name = name;
        this.kind = kind;
    }

    void use(double seconds, double waitSeconds) {
        uses.add(new Use(seconds, waitSeconds));
    }

    void hold(int people) {
        samples++;
        samplesInUse += people > 0 ? 1 : 0;
        mostAtOnce = Math.max(mostAtOnce, people);
    }

    /** One for each use, in seconds. */
    public DescriptiveStatistics waits() {
        return new DescriptiveStatistics(
                uses.stream().mapToDouble(Use::waitSeconds).toArray());
    }

    /** The most of its users who were waiting at one time. */
    public int longestQueue() {
        List<Use> waited = uses.stream().filter(use -> use.waitSeconds() > 0).toList();
        double[] starts = waited.stream()
                .mapToDouble(use -> use.seconds() - use.waitSeconds())
                .toArray();
        Arrays.sort(starts);
        int longest = 0;
        for (int joined = 0, served = 0; joined < starts.length; joined++) {
            while (served < joined && waited.get(served).seconds() <= starts[joined]) {
                served++;
            }
            longest = Math.max(longest, joined + 1 - served);
        }
        return longest;
    }

    /** NaN for a door, which holds nobody. */
    public double mostAtOnce() {
        return samples == 0 ? Double.NaN : mostAtOnce;
    }

    /** The share of the time with somebody in it; NaN for a door. */
    public double shareInUse() {
        return (double) samplesInUse / samples;
    }
}
