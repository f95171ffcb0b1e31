package org.throng.analysis.study;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All the delay that one passage or place causes, however far back its queue reaches.
 *
 * @param head where most of it ends, and when the queue is longest
 * @param personSeconds the time that people were held up, summed over them
 * @param mostPeople the longest queue
 * @param cause null for a place that the scenario does not name
 * @param waits of those who waited, from first being held up to getting through
 * @param secondsOfTheLast for how long it holds up those who leave last, on average
 */
public record Jam(
        PlaceAndTime head,
        double personSeconds,
        double fromSeconds,
        double toSeconds,
        int mostPeople,
        double peakDensity,
        @Nullable FlowLimitingFacility cause,
        List<Double> waits,
        double secondsOfTheLast) {}
