package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How many are in a place, sample by sample. */
public final class OccupancySeries {
    private static final int SAMPLES_A_MINUTE = 60;

    public final HeadCountZone place;
    private final List<Integer> counts = new ArrayList<>();
    private double clearSeconds;

    OccupancySeries(HeadCountZone place) {
        this.place = place;
    }

    void sample(FrameWithSpeeds sample) {
        int people = 0;
        for (int person = 0; person < sample.frame.count(); person++) {
            people += place.holds(sample, person) ? 1 : 0;
        }
        counts.add(people);
        clearSeconds = people > 0 ? Double.POSITIVE_INFINITY : Math.min(clearSeconds, sample.frame.seconds());
    }

    public int mostPeople() {
        return Collections.max(counts);
    }

    /** The first sample from which it stayed empty; infinite if it never did. */
    public double clearSeconds() {
        return clearSeconds;
    }

    public double meanOfBusiestMinute() {
        long sum = 0;
        long most = 0;
        for (int at = 0; at < counts.size(); at++) {
            sum += counts.get(at) - (at < SAMPLES_A_MINUTE ? 0 : counts.get(at - SAMPLES_A_MINUTE));
            most = Math.max(most, sum);
        }
        return (double) most / Math.min(counts.size(), SAMPLES_A_MINUTE);
    }
}
