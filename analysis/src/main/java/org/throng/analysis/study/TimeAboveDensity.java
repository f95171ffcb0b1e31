package org.throng.analysis.study;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The time that people spend above one density, everywhere or in one place. */
public final class TimeAboveDensity {
    public final double density;
    private final @Nullable HeadCountZone place;
    private final BitSet people = new BitSet();
    private Map<Integer, Double> spells = Map.of();
    private double seconds;
    private double personSeconds;
    private double longestSeconds;

    TimeAboveDensity(double density, @Nullable HeadCountZone place) {
        this.density = density;
        this.place = place;
    }

    void sample(FrameWithSpeeds sample, double sampleSeconds) {
        Map<Integer, Double> goingOn = new HashMap<>();
        for (int person = 0; person < sample.frame.count(); person++) {
            if (sample.density[person] > density && (place == null || place.holds(sample, person))) {
                int id = sample.frame.id(person);
                double spell = spells.getOrDefault(id, 0.0) + sampleSeconds;
                goingOn.put(id, spell);
                people.set(id);
                longestSeconds = Math.max(longestSeconds, spell);
            }
        }
        seconds += goingOn.isEmpty() ? 0 : sampleSeconds;
        personSeconds += goingOn.size() * sampleSeconds;
        spells = goingOn;
    }

    public int people() {
        return people.cardinality();
    }

    /** During which anybody is above it. */
    public double seconds() {
        return seconds;
    }

    public double personSeconds() {
        return personSeconds;
    }

    /** For one person, on end. */
    public double longestSeconds() {
        return longestSeconds;
    }
}
