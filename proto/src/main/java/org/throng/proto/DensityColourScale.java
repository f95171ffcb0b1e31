package org.throng.proto;

import java.util.List;

/** The bands of density that reports and the viewer both show. */
public final class DensityColourScale {
    /** Where each begins, in people a square metre. */
    public static final List<Double> LIMITS = List.of(0.25, 0.5, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0);

    /** Steadily darker, so that they also read in grey. Red begins at 4. */
    public static final List<Integer> COLOURS =
            List.of(0xfdf5c4, 0xfde98e, 0xfdd255, 0xfcac42, 0xf77d32, 0xe8452a, 0xbb1638, 0x85106b, 0x47127a, 0x0d0a24);

    private DensityColourScale() {}

    /** The band that a density lies in; -1 below the first. */
    public static int of(double density) {
        int band = -1;
        while (band + 1 < LIMITS.size() && density >= LIMITS.get(band + 1)) {
            band++;
        }
        return band;
    }
}
