package org.throng.analysis.study;

import java.awt.geom.Line2D;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.throng.proto.CrossingSpec;
import org.throng.proto.LineSpec;

/** Sorts one level's hold-ups that have no named cause into jams: the map of where they end is split into its peaks. */
final class UnexplainedDelayClusters {
    /** A peak reaches down to this share of its top. What lies lower joins the peak next to it. */
    private static final double FOOT_SHARE = 0.15;

    private static final double AT_KERB_METRES = 6;

    private final CellGrid grid;
    private final float[] lost;

    private UnexplainedDelayClusters(CellGrid grid, float[] lost) {
        this.grid = grid;
        this.lost = lost;
    }

    /** The peaks along the kerbs of one crossing are one jam. */
    static Collection<List<PersonQueueWait>> split(
            List<PersonQueueWait> queueWaits, CountToDensitySmoother floor, List<CrossingSpec> crossings) {
        float[] seconds = new float[floor.grid.size()];
        ToIntFunction<PersonQueueWait> cellOf = queueWait ->
                Math.max(0, floor.cellAt(queueWait.head().x(), queueWait.head().y()));
        queueWaits.forEach(queueWait -> seconds[cellOf.applyAsInt(queueWait)] += (float) queueWait.seconds());
        UnexplainedDelayClusters finder = new UnexplainedDelayClusters(floor.grid, floor.spread(floor.spread(seconds)));
        int[] tops = finder.peakCells();
        Map<Integer, Integer> places = new HashMap<>();
        Function<PersonQueueWait, Integer> placeOf = queueWait ->
                places.computeIfAbsent(tops[cellOf.applyAsInt(queueWait)], top -> finder.placeOf(top, crossings));
        return queueWaits.stream()
                .collect(Collectors.groupingBy(placeOf, TreeMap::new, Collectors.toList()))
                .values();
    }

    /** {@code take} must make {@code open} false for its cell. */
    private void flood(int start, IntPredicate open, IntConsumer take) {
        Deque<Integer> edge = new ArrayDeque<>(List.of(start));
        take.accept(start);
        while (!edge.isEmpty()) {
            for (int next : grid.around(edge.remove())) {
                if (open.test(next)) {
                    take.accept(next);
                    edge.add(next);
                }
            }
        }
    }

    /** The peak's own number, or a negative one for the nearest crossing if it lies at one. */
    private int placeOf(int top, List<CrossingSpec> crossings) {
        int place = top;
        double nearest = AT_KERB_METRES;
        for (int crossing = 0; crossing < crossings.size(); crossing++) {
            for (LineSpec kerb : crossings.get(crossing).getKerbsList()) {
                double metres = Line2D.ptSegDist(
                        kerb.getX0(), kerb.getY0(), kerb.getX1(), kerb.getY1(), grid.x(top - 1), grid.y(top - 1));
                if (metres < nearest) {
                    nearest = metres;
                    place = -1 - crossing;
                }
            }
        }
        return place;
    }

    /** For each cell where time was lost, 1 plus the top cell of its peak. */
    private int[] peakCells() {
        int[] tops = new int[lost.length];
        IntStream.range(0, lost.length)
                .filter(cell -> lost[cell] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -lost[cell]))
                .forEachOrdered(start -> {
                    if (tops[start] == 0) {
                        int top = IntStream.of(grid.around(start))
                                .map(cell -> tops[cell])
                                .filter(known -> known > 0)
                                .findFirst()
                                .orElse(start + 1);
                        double foot = top == start + 1 ? FOOT_SHARE * lost[start] : Double.POSITIVE_INFINITY;
                        flood(start, cell -> tops[cell] == 0 && lost[cell] >= foot, cell -> tops[cell] = top);
                    }
                });
        return tops;
    }
}
