package org.throng.analysis.report;

import java.util.List;
import org.throng.analysis.measures.LineMeasurement;

/** The times at which people crossed a line, passed a door or a row of gates, stepped on to a link or left by an exit, in order. */
record PassingTimes(String name, String kind, double widthMetres, double capacity, List<Double> seconds) {
    private static final double PEAK_SECONDS = 10;

    /** From the 20 % to the 80 % crossing, as {@link LineMeasurement#flow}. */
    double steadyFlow() {
        int from = (int) (0.2 * seconds.size());
        int to = (int) (0.8 * seconds.size());
        return to > from ? (to - from) / (seconds.get(to) - seconds.get(from)) : Double.NaN;
    }

    double peakFlow() {
        int most = 0;
        for (int first = 0, last = 0; last < seconds.size(); last++) {
            while (seconds.get(last) - seconds.get(first) >= PEAK_SECONDS) {
                first++;
            }
            most = Math.max(most, last - first + 1);
        }
        return most / PEAK_SECONDS;
    }
}
