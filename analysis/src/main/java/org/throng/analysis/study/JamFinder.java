package org.throng.analysis.study;

import java.awt.geom.Line2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.throng.proto.CrossingSpec;
import org.throng.proto.LineSpec;

/**
 * Finds the jams of one level. In each block of time, those who are held up side by side form a knot. At the end, the
 * map of all time lost is split into its hills, and the knots on one hill are one jam.
 */
final class JamFinder {
    /** A hill reaches down to this share of its top. What lies lower joins the hill next to it. */
    private static final double FOOT_SHARE = 0.15;

    private static final double AT_KERB_METRES = 6;

    private record Knot(double endSeconds, double seconds, int cell, double people, double density) {}

    private final Grid grid;
    private final float[] lost;
    private final List<Knot> knots = new ArrayList<>();

    JamFinder(Grid grid) {
        this.grid = grid;
        lost = new float[grid.size()];
    }

    /** {@code held} is people by cell, and cells whose {@code heldDensity} reaches {@code joinedFrom} hang together. */
    void add(double endSeconds, double seconds, float[] held, float[] heldDensity, double joinedFrom, float[] density) {
        boolean[] seen = new boolean[held.length];
        for (int start = 0; start < held.length; start++) {
            lost[start] += (float) (heldDensity[start] * seconds);
            if (held[start] > 0 && !seen[start] && heldDensity[start] >= joinedFrom) {
                List<Integer> cells = new ArrayList<>();
                flood(start, cell -> !seen[cell] && heldDensity[cell] >= joinedFrom, cell -> {
                    seen[cell] = true;
                    if (held[cell] > 0) {
                        cells.add(cell);
                    }
                });
                knots.add(new Knot(
                        endSeconds,
                        seconds,
                        cells.stream()
                                .max(Comparator.comparingDouble(cell -> heldDensity[cell]))
                                .orElseThrow(),
                        cells.stream().mapToDouble(cell -> held[cell]).sum(),
                        cells.stream().mapToDouble(cell -> density[cell]).max().orElseThrow()));
            }
        }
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

    /** The hills along the kerbs of one crossing are one jam. */
    List<Jam> jams(int level, List<CrossingSpec> crossings) {
        int[] tops = hillTops();
        Map<Integer, Integer> places = new HashMap<>();
        knots.forEach(knot -> places.computeIfAbsent(tops[knot.cell()], top -> placeOf(top, crossings)));
        return knots.stream()
                .collect(
                        Collectors.groupingBy(knot -> places.get(tops[knot.cell()]), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ofHill -> jam(level, ofHill))
                .toList();
    }

    /** The hill's own number, or a negative one for the nearest crossing if it lies at one. */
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

    /** For each cell where time was lost, 1 plus the top cell of its hill. */
    private int[] hillTops() {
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

    private Jam jam(int level, List<Knot> ofHill) {
        Map.Entry<Double, Double> worst = ofHill.stream()
                .collect(Collectors.toMap(Knot::endSeconds, Knot::people, Double::sum, TreeMap::new))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow();
        int heart = ofHill.stream()
                .map(Knot::cell)
                .max(Comparator.comparingDouble(cell -> lost[cell]))
                .orElseThrow();
        Knot first = ofHill.get(0);
        return new Jam(
                level,
                grid.x(heart),
                grid.y(heart),
                ofHill.stream()
                        .mapToDouble(knot -> knot.people() * knot.seconds())
                        .sum(),
                Math.max(0, first.endSeconds() - first.seconds()),
                ofHill.get(ofHill.size() - 1).endSeconds(),
                worst.getKey(),
                (int) Math.max(1, Math.round(worst.getValue())),
                ofHill.stream().mapToDouble(Knot::density).max().orElseThrow(),
                null);
    }
}
