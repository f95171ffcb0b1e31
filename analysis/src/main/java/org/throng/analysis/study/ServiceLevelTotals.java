package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sums over all levels: the time spent at each level of service, and walking speed by density. */
public final class ServiceLevelTotals {
    private static final double WEIDMANN_FREE_SPEED = 1.34;
    private static final double WEIDMANN_GAMMA = 1.913;
    private static final double WEIDMANN_JAM_DENSITY = 5.4;
    private static final double BAND_DENSITY = 0.25;
    private static final int BANDS = 40;
    private static final int LEAST_SAMPLES_A_BAND = 30;

    /** The mean speed of those who walked on floors at about one density. */
    public record Band(double density, double speed, long samples) {}

    private final double[][] personSeconds =
            new double[FruinLevelOfService.values().length][FruinLevelOfService.GRADES.length()];
    private final double[] walkers = new double[BANDS];
    private final double[] speedSums = new double[BANDS];

    ServiceLevelTotals() {}

    @SuppressWarnings("EnumOrdinal")
    void spend(FruinLevelOfService scale, double density, double seconds) {
        personSeconds[scale.ordinal()][scale.grade(density)] += seconds;
    }

    void walk(double density, double people, double speedSum) {
        int band = (int) Math.min(BANDS - 1, density / BAND_DENSITY);
        walkers[band] += people;
        speedSums[band] += speedSum;
    }

    /** By grade, from A. */
    @SuppressWarnings("EnumOrdinal")
    public List<Double> personSeconds(FruinLevelOfService scale) {
        return Arrays.stream(personSeconds[scale.ordinal()]).boxed().toList();
    }

    public List<Band> speedByDensity() {
        List<Band> bands = new ArrayList<>();
        for (int band = 0; band < BANDS; band++) {
            if (walkers[band] >= LEAST_SAMPLES_A_BAND) {
                bands.add(new Band((band + 0.5) * BAND_DENSITY, speedSums[band] / walkers[band], (long) walkers[band]));
            }
        }
        return bands;
    }

    /** Weidmann's speed for a density (Weidmann, 1993). */
    public static double weidmann(double density) {
        return Math.max(
                0, WEIDMANN_FREE_SPEED * (1 - Math.exp(-WEIDMANN_GAMMA * (1 / density - 1 / WEIDMANN_JAM_DENSITY))));
    }
}
