package org.throng.analysis.study;

/**
 * A place where people were held up.
 *
 * @param x where most time was lost, from the world's origin
 * @param personSeconds the time that people were held up there, summed over them
 * @param mostPeople the longest queue: the most who were held up at once, at {@code worstSeconds}
 */
public record Jam(
        int level,
        double x,
        double y,
        double personSeconds,
        double fromSeconds,
        double toSeconds,
        double worstSeconds,
        int mostPeople,
        double peakDensity) {}
