package org.throng.analysis.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.throng.analysis.measures.FramePositions;
import org.throng.proto.FrameColumn;
import org.throng.proto.PersonSpec;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/**
 * Where everybody is at one moment, with what the measures of company need to know of them. All arrays are in the order
 * of the positions, and are not to be changed.
 *
 * @param group the number of each one's group or party; 0 for none
 * @param temperament as in the log: 0 ordinary, 1 slow, 2 hurried
 */
@SuppressWarnings("ArrayRecordComponent") // Columns are handed on, never compared.
public record FramePositionsWithGroups(FramePositions positions, double[] radius, int[] group, int[] temperament) {
    /** Receives two people by their indices, the lower first. */
    interface PairVisitor {
        void visit(int one, int other);
    }

    public static FramePositionsWithGroups of(Frame frame, WorldSpec world) {
        FramePositionsWithGroups people = sized(FramePositions.of(frame));
        for (int k = 0; k < frame.count(); k++) {
            people.radius[k] = radiusOf(world, frame.population(k), frame.personType(k));
            people.group[k] = frame.value(FrameColumn.Kind.GROUP, k);
            people.temperament[k] = frame.value(FrameColumn.Kind.TEMPERAMENT, k);
        }
        return people;
    }

    /** With its other columns yet to be filled. */
    public static FramePositionsWithGroups sized(FramePositions positions) {
        return new FramePositionsWithGroups(
                positions, new double[positions.count()], new int[positions.count()], new int[positions.count()]);
    }

    /** 0 if the world does not say. */
    public static double radiusOf(WorldSpec world, int population, int personType) {
        for (PersonSpec person : population < world.getPopulationsCount()
                ? world.getPopulations(population).getPeopleList()
                : List.<PersonSpec>of()) {
            if (person.getTypeValue() == personType) {
                return person.getRadius();
            }
        }
        return 0;
    }

    public int count() {
        return positions.count();
    }

    public double distance(int one, int other) {
        return Math.hypot(
                positions.x()[one] - positions.x()[other],
                positions.y()[one] - positions.y()[other]);
    }

    /** The indices of the members of each group that has at least two here, by its number. */
    public SortedMap<Integer, List<Integer>> groups() {
        SortedMap<Integer, List<Integer>> groups = new TreeMap<>();
        for (int k = 0; k < count(); k++) {
            if (group[k] != 0) {
                groups.computeIfAbsent(group[k], number -> new ArrayList<>()).add(k);
            }
        }
        groups.values().removeIf(members -> members.size() < 2);
        return groups;
    }

    /** Visits every two on one level who are nearer than the reach, by way of a hash table of cells. */
    void forPairsWithin(double reach, PairVisitor visitor) {
        int[] latest = new int[2 * Integer.highestOneBit(2 * count() + 2)];
        int[] earlier = new int[count()];
        int[] rows = new int[count()];
        Arrays.fill(latest, -1);
        for (int k = 0; k < count(); k++) {
            int column = (int) Math.floor(positions.x()[k] / reach);
            rows[k] = (int) Math.floor(positions.y()[k] / reach);
            for (int near = 0; near < 9; near++) {
                int row = rows[k] + near / 3 - 1;
                for (int other = latest[bucket(row, column + near % 3 - 1, latest)];
                        other >= 0;
                        other = earlier[other]) {
                    if (rows[other] == row
                            && positions.level()[other] == positions.level()[k]
                            && isWithin(reach, other, k)) {
                        visitor.visit(other, k);
                    }
                }
            }
            earlier[k] = latest[bucket(rows[k], column, latest)];
            latest[bucket(rows[k], column, latest)] = k;
        }
    }

    private boolean isWithin(double reach, int one, int other) {
        double dx = positions.x()[one] - positions.x()[other];
        double dy = positions.y()[one] - positions.y()[other];
        return dx * dx + dy * dy < reach * reach;
    }

    private static int bucket(int row, int column, int[] table) {
        return (row * 0x9E3779B1 + column) & (table.length - 1);
    }
}
