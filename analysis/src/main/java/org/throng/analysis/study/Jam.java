package org.throng.analysis.study;

import org.jspecify.annotations.Nullable;
import org.throng.analysis.objects.Row;

/**
 * A place where people were held up.
 *
 * @param x where most time was lost, from the world's origin
 * @param personSeconds the time that people were held up there, summed over them
 * @param mostPeople the longest queue: the most who were held up at once, at {@code worstSeconds}
 * @param row the objects for which they queue, if any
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
        double peakDensity,
        @Nullable Row row) {}
