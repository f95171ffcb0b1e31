package org.throng.engine.world.chance;

import java.util.Arrays;
import java.util.List;
import org.throng.proto.Distribution;

/**
 * Randomness as a pure function of (seed, agent, moment, purpose), so that no draw depends on who else drew before.
 * The mixer is the SplitMix64 finaliser.
 */
public final class KeyedRandom {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int MOST_REDRAWS = 32;

    /** By the code of each purpose. */
    private final long[] streams = new long
            [Arrays.stream(RandomDrawPurpose.values())
                            .mapToInt(purpose -> purpose.code)
                            .max()
                            .orElse(0)
                    + 1];

    public KeyedRandom(long seed) {
        Arrays.setAll(streams, code -> derive(mix(seed), code));
    }

    /** Spreads every bit of the input over the whole result. */
    public static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** The {@code index}-th of a series of independent draws that {@code bits} stands for. */
    public static long derive(long bits, int index) {
        return mix(bits + (index + 1) * GOLDEN_RATIO);
    }

    /** Maps random bits to [0, 1). */
    public static double unit(long bits) {
        return (bits >>> 11) * 0x1p-53;
    }

    /** 64 random bits. The moment is a tick, a journey step or an attempt, as the purpose needs. */
    public long bits(int agent, int moment, RandomDrawPurpose purpose) {
        return mix(streams[purpose.code] ^ ((long) agent << 32 | Integer.toUnsignedLong(moment)));
    }

    /** Uniform in [0, 1). */
    public double uniform(int agent, int moment, RandomDrawPurpose purpose) {
        return unit(bits(agent, moment, purpose));
    }

    /** An index, each as likely as its share. The shares add up to 1. */
    public int pick(List<Double> shares, int agent, int moment, RandomDrawPurpose purpose) {
        double left = uniform(agent, moment, purpose);
        int index = 0;
        while (index < shares.size() - 1 && left >= shares.get(index)) {
            left -= shares.get(index++);
        }
        return index;
    }

    /** A value of the distribution. Values outside its bounds are drawn again, so none pile up at the bounds. */
    public double draw(Distribution distribution, int agent, int moment, RandomDrawPurpose purpose) {
        long bits = bits(agent, moment, purpose);
        double min = distribution.getMin();
        double max = distribution.getMax();
        if (distribution.getShape() == Distribution.Shape.UNIFORM) {
            return min + unit(bits) * (max - min);
        }
        double value = min;
        for (int attempt = 0; attempt < MOST_REDRAWS; attempt++) {
            value = distribution.getShape() == Distribution.Shape.EXPONENTIAL
                    ? -distribution.getMean() * StrictMath.log(1 - unit(derive(bits, attempt)))
                    : scale(distribution, standardNormal(derive(bits, attempt)));
            if (value >= min && value <= max) {
                return value;
            }
        }
        return Math.max(min, Math.min(max, value));
    }

    private static double scale(Distribution distribution, double normal) {
        if (distribution.getShape() == Distribution.Shape.NORMAL) {
            return distribution.getMean() + distribution.getSd() * normal;
        }
        double spread = distribution.getSd() / distribution.getMean();
        double variance = StrictMath.log(1 + spread * spread);
        return distribution.getMean() * StrictMath.exp(Math.sqrt(variance) * normal - variance / 2);
    }

    /** Box and Muller's transform. */
    private static double standardNormal(long bits) {
        return Math.sqrt(-2 * StrictMath.log(1 - unit(bits))) * StrictMath.cos(2 * Math.PI * unit(derive(bits, 0)));
    }
}
