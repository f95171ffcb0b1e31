package org.throng.analysis.flocks;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The measures of one flock at one time. Those that its members do not define are NaN.
 *
 * @param alignment the length of the mean of their unit directions: 1 when all move alike, near 0 at random
 * @param alignmentInSchools the same within each school, averaged over the members of schools
 * @param nearestNeighbour the median distance to the nearest other member, in metres
 * @param schools sets of three or more, each joined by a chain of members within sight of one another
 * @param caught since the run's start
 */
public record FlockSnapshotStatistics(
        double seconds,
        int members,
        double alignment,
        double alignmentInSchools,
        double nearestNeighbour,
        int schools,
        int largestSchool,
        int caught) {
    private static final int SMALLEST_SCHOOL = 3;

    /** Positions and unit directions are by axis, and then by member. */
    static FlockSnapshotStatistics of(
            double seconds, double[][] positions, double[][] directions, double sight, int caught) {
        int count = positions[0].length;
        KdTree tree = new KdTree(positions);
        double[] nearest = IntStream.range(0, count)
                .mapToDouble(tree::distanceToNearest)
                .sorted()
                .toArray();
        int[] groups = tree.groups(sight);
        int[] sizes = new int[count];
        double[][] sums = new double[3][count];
        for (int member = 0; member < count; member++) {
            sizes[groups[member]]++;
            for (int axis = 0; axis < 3; axis++) {
                sums[axis][groups[member]] += directions[axis][member];
            }
        }
        int[] schools = IntStream.range(0, count)
                .filter(group -> sizes[group] >= SMALLEST_SCHOOL)
                .toArray();
        return new FlockSnapshotStatistics(
                seconds,
                count,
                length(axis -> DoubleStream.of(sums[axis]).sum()) / count,
                IntStream.of(schools)
                                .mapToDouble(school -> length(axis -> sums[axis][school]))
                                .sum()
                        / IntStream.of(schools).map(school -> sizes[school]).sum(),
                count < 2 ? Double.NaN : (nearest[(count - 1) / 2] + nearest[count / 2]) / 2,
                schools.length,
                IntStream.of(schools).map(school -> sizes[school]).max().orElse(0),
                caught);
    }

    private static double length(IntToDoubleFunction vector) {
        return Math.hypot(Math.hypot(vector.applyAsDouble(0), vector.applyAsDouble(1)), vector.applyAsDouble(2));
    }
}
