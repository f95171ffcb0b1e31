package org.throng.analysis.study;

import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.throng.proto.Activity;
import org.throng.proto.LevelSpec;
import org.throng.proto.Seat;

/** Makes one level's maps. It counts people by cell over a block of a few samples, and then turns the counts into densities. */
final class LevelHeatMapBuilder {

    private static final double FINEST_CELL_METRES = 0.5;
    private static final double MOST_CELLS_A_SIDE = 500;
    private static final int BLOCKS_A_MINUTE = 12;
    /** In people a square metre. A lone person in a queue makes twice as much. */
    private static final double CONGESTED_FROM = 0.15;

    private final CellGrid grid;
    private final LevelSpec.Kind kind;
    private final FruinLevelOfService scale;
    private final ServiceLevelTotals service;

    final CountToDensitySmoother floor;

    // Of the block that is being counted.
    private final float[] people;
    private final float[] standing;
    private final float[] slow;
    private final float[] blocked;
    private final float[] inLine;
    private final float[] walkers;
    private final float[] speedSums;
    private boolean occupied;
    private boolean hasLines;

    private final Deque<float[]> lastMinute = new ArrayDeque<>();
    private final float[] nobody;
    private final float[] minuteSum;
    private final float[] busiestMinuteSum;
    private final float[] densitySeconds;
    private final float[] standingLessWalking;
    private final float[] peak;
    private final float[] congestedSeconds;
    private double totalSeconds;
    private boolean used;

    LevelHeatMapBuilder(LevelSpec level, List<Seat> seats, ServiceLevelTotals service) {
        this.service = service;
        Rectangle2D box = CellGrid.boundsOf(level.getRingsList());
        double cell = Math.max(FINEST_CELL_METRES, Math.max(box.getWidth(), box.getHeight()) / MOST_CELLS_A_SIDE);
        grid = CellGrid.over(box, 2 * cell, cell);
        kind = level.getKind();
        scale = FruinLevelOfService.of(kind);
        floor = new CountToDensitySmoother(grid, level, seats);
        people = blank();
        standing = blank();
        slow = blank();
        blocked = blank();
        inLine = blank();
        walkers = blank();
        speedSums = blank();
        nobody = blank();
        minuteSum = blank();
        busiestMinuteSum = blank();
        densitySeconds = blank();
        standingLessWalking = blank();
        peak = blank();
        congestedSeconds = blank();
        lastMinute.add(nobody);
    }

    CellGrid grid() {
        return grid;
    }

    private float[] blank() {
        return new float[grid.size()];
    }

    void count(FrameWithSpeeds sample, int person) {
        int cell = sample.cell[person];
        if (cell < 0) {
            return;
        }
        occupied = true;
        people[cell]++;
        standing[cell] += sample.stands(person) ? 1 : 0;
        slow[cell] += sample.slow[person] ? 1 : 0;
        blocked[cell] += sample.isBlocked(person) ? 1 : 0;
        if (sample.frame.activity(person) == Activity.QUEUING && sample.isAtObject(person)) {
            inLine[cell]++;
            hasLines = true;
        }
        if (sample.frame.activity(person) == Activity.WALKING && !Float.isNaN(sample.speed[person])) {
            walkers[cell]++;
            speedSums[cell] += sample.speed[person];
        }
    }

    /** Gives somebody in a sample of the block that was closed last their density, which is at most the cell's peak. */
    void judge(FrameWithSpeeds sample, int person) {
        int cell = sample.cell[person];
        float density = cell < 0 ? 0 : lastMinute.getLast()[cell];
        sample.isCrowded[person] = density >= scale.crowdedDensity();
        sample.density[person] = cell < 0 || kind == LevelSpec.Kind.LIFT ? 0 : Math.min(density, peak[cell]);
    }

    /** A short block at the end is too noisy to set a peak, so it is not {@code whole}. */
    void closeBlock(int samples, double sampleSeconds, boolean whole) {
        double seconds = samples * sampleSeconds;
        float[] density = occupied ? floor.perSquareMetre(people, samples) : nobody;
        if (occupied) {
            float[] held = blank();
            for (int cell = 0; cell < held.length; cell++) {
                densitySeconds[cell] += (float) (density[cell] * seconds);
                peak[cell] = whole ? Math.max(peak[cell], density[cell]) : peak[cell];
                if (people[cell] > 0) {
                    tally(cell, density[cell], sampleSeconds);

                    held[cell] = (blocked[cell] + (density[cell] >= scale.crowdedDensity() ? slow[cell] : 0)) / samples;
                }
            }
            float[] heldDensity = floor.perSquareMetre(held, 1);
            float[] lineDensity = hasLines ? floor.perSquareMetre(inLine, samples) : nobody;
            for (int cell = 0; cell < held.length; cell++) {
                congestedSeconds[cell] += heldDensity[cell] + lineDensity[cell] >= CONGESTED_FROM ? (float) seconds : 0;
            }

            List.of(people, standing, slow, blocked, inLine, walkers, speedSums)
                    .forEach(counts -> Arrays.fill(counts, 0));
        }
        slideMinute(density);
        totalSeconds += seconds;
        used |= occupied;
        occupied = false;
        hasLines = false;
    }

    private void tally(int cell, double density, double sampleSeconds) {
        service.spend(FruinLevelOfService.QUEUE, density, standing[cell] * sampleSeconds);
        service.spend(scale, density, (people[cell] - standing[cell]) * sampleSeconds);
        standingLessWalking[cell] += 2 * standing[cell] - people[cell];
        if (kind == LevelSpec.Kind.FLOOR) {
            service.walk(density, walkers[cell], speedSums[cell]);
        }
    }

    private void slideMinute(float[] density) {
        lastMinute.add(density);
        float[] oldest = lastMinute.size() > BLOCKS_A_MINUTE ? lastMinute.remove() : nobody;
        for (int cell = 0; cell < density.length; cell++) {
            minuteSum[cell] += density[cell] - oldest[cell];
            busiestMinuteSum[cell] = Math.max(busiestMinuteSum[cell], minuteSum[cell]);
        }
    }

    LevelHeatMaps maps(int blocks) {
        float[] mean = blank();
        float[] grade = blank();
        float[] mostlyStanding = floor.spread(standingLessWalking);
        for (int cell = 0; cell < mean.length; cell++) {
            mean[cell] = (float) (densitySeconds[cell] / totalSeconds);
            double busiest = busiestMinuteSum[cell] / Math.min(blocks, BLOCKS_A_MINUTE);
            grade[cell] = busiest < 0.005
                    ? 0
                    : 1 + (mostlyStanding[cell] > 0 ? FruinLevelOfService.QUEUE : scale).grade(busiest);
        }
        return new LevelHeatMaps(grid, used, mean, peak, grade, congestedSeconds);
    }
}
