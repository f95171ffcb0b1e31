package org.throng.analysis.study;

/**
 * What happened in each cell of one level. Densities are people for each square metre of floor.
 *
 * @param peak the highest density over five seconds
 * @param grade Fruin's level in the busiest minute, from 1 for A; 0 where nobody came
 * @param congestedSeconds for how long people were held up there
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record LevelHeatMaps(
        CellGrid grid, boolean used, float[] mean, float[] peak, float[] grade, float[] congestedSeconds) {}
