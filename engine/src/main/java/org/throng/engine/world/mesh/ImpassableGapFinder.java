package org.throng.engine.world.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineSegment;

/**
 * Finds the gaps that join two stretches of floor but are too narrow for a body. A nook that leads nowhere is no gap.
 */
public final class ImpassableGapFinder {
    /** A smaller patch between narrow places is a part of the gap. */
    private static final double LEAST_ROOM_SQUARE_METRES = 0.5;

    /** The line across a gap. */
    public record Gap(int level, LineSegment line) {}

    private final NavMesh mesh;
    private final double leastWidth;
    private final BitSet roomy = new BitSet();

    private ImpassableGapFinder(NavMesh mesh, double radius) {
        this.mesh = mesh;
        leastWidth = 2 * radius + NavMesh.LEEWAY;
        for (List<Integer> patch : patches(edge -> !isNarrow(edge))) {
            double size = patch.stream().mapToDouble(mesh::squareMetres).sum();
            patch.forEach(triangle -> roomy.set(triangle, size >= LEAST_ROOM_SQUARE_METRES));
        }
    }

    public static List<Gap> tooNarrowFor(double radius, NavMesh mesh) {
        return new ImpassableGapFinder(mesh, radius).find();
    }

    private List<Gap> find() {
        List<Gap> gaps = new ArrayList<>();
        for (int edge = 0; edge < 3 * mesh.triangleCount(); edge++) {
            if (isNarrow(edge) && edge < mesh.twin(edge) && roomy.get(edge / 3) && isRoomyBeyond(edge)) {
                gaps.add(across(edge));
            }
        }
        for (List<Integer> squeeze : patches(edge -> !roomy.get(edge / 3) && !isRoomyBeyond(edge))) {
            List<Integer> narrow = squeeze.stream()
                    .filter(triangle -> !roomy.get(triangle))
                    .flatMap(triangle -> Stream.of(3 * triangle, 3 * triangle + 1, 3 * triangle + 2))
                    .filter(edge -> isNarrow(edge) && isRoomyBeyond(edge))
                    .toList();
            if (narrow.size() > 1) {
                gaps.add(across(Collections.min(narrow, Comparator.comparingDouble(mesh::length))));
            }
        }
        return gaps;
    }

    private boolean isNarrow(int edge) {
        return mesh.twin(edge) != NavMesh.NONE && mesh.length(edge) < leastWidth;
    }

    private boolean isRoomyBeyond(int edge) {
        return roomy.get(mesh.twin(edge) / 3);
    }

    private Gap across(int edge) {
        int end = NavMesh.next(edge);
        return new Gap(mesh.levelOf(edge / 3), new LineSegment(mesh.x(edge), mesh.y(edge), mesh.x(end), mesh.y(end)));
    }

    /** The triangles, grouped by the inner edges that join them. */
    private List<List<Integer>> patches(IntPredicate joins) {
        List<List<Integer>> patches = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int first = 0; first < mesh.triangleCount(); first = taken.nextClearBit(first)) {
            List<Integer> patch = new ArrayList<>(List.of(first));
            taken.set(first);
            for (int k = 0; k < 3 * patch.size(); k++) {
                int edge = 3 * patch.get(k / 3) + k % 3;
                int beyond = mesh.twin(edge);
                if (beyond != NavMesh.NONE && !taken.get(beyond / 3) && joins.test(edge)) {
                    taken.set(beyond / 3);
                    patch.add(beyond / 3);
                }
            }
            patches.add(patch);
        }
        return patches;
    }
}
