package org.throng.engine.world.passages;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.world.mesh.NavMesh;

/** Which borders can be seen from each border, found when first asked for. */
public final class Sightlines {
    public static final float RANGE_METRES = 40;
    /** Whoever sees into a smaller group, such as the way through a gate, sees all of it. */
    private static final double SMALL_SQUARE_METRES = 2;

    private static final float[] SAMPLES = {0.5f, 0.1f, 0.9f};
    private static final float INSIDE_METRES = 0.02f;

    private final NavMesh mesh;
    private final Crossings crossings;
    private final double[] squareMetres;
    private final AtomicReferenceArray<int @Nullable []> visible;

    Sightlines(NavMesh mesh, Crossings crossings, int[] groupOfTriangle) {
        this.mesh = mesh;
        this.crossings = crossings;
        squareMetres = new double[crossings.groupCount()];
        for (int triangle = 0; triangle < groupOfTriangle.length; triangle++) {
            if (groupOfTriangle[triangle] >= 0) {
                squareMetres[groupOfTriangle[triangle]] +=
                        mesh.side(3 * triangle, mesh.x(3 * triangle + 2), mesh.y(3 * triangle + 2)) / 2;
            }
        }
        visible = new AtomicReferenceArray<>(crossings.borderCount());
    }

    /** In order, and with all the borders of the groups that it parts. Not to be changed. */
    public int[] from(int border) {
        int[] borders = visible.get(border);
        if (borders == null) {
            borders = look(crossings.over(border));
            visible.set(border, borders);
        }
        return borders;
    }

    private int[] look(Crossing vantage) {
        BitSet seen = new BitSet();
        BitSet entered = new BitSet();
        Deque<Crossing> open = new ArrayDeque<>(List.of(vantage));
        if (vantage.reverse() >= 0) {
            open.add(crossings.get(vantage.reverse()));
        }
        while (!open.isEmpty()) {
            Crossing entry = open.remove();
            boolean isOwn = entry.border() == vantage.border();
            int group = entry.trip() == null ? entry.to() : entry.from();
            for (Crossing exit : crossings.exits(group)) {
                boolean visible = isOwn
                        || squareMetres[group] < SMALL_SQUARE_METRES
                        || (!entered.get(group) && sees(vantage, exit));
                if (visible && !seen.get(exit.border())) {
                    seen.set(exit.border());
                    if (exit.trip() == null) {
                        open.add(exit);
                    }
                }
            }
            entered.set(group);
        }
        return seen.stream().toArray();
    }

    private boolean sees(Crossing vantage, Crossing other) {
        for (float here : SAMPLES) {
            for (float there : SAMPLES) {
                if (Plane.length(x(other, there) - x(vantage, here), y(other, there) - y(vantage, here)) < RANGE_METRES
                        && mesh.walk(
                                        vantage.triangle(),
                                        x(vantage, here),
                                        y(vantage, here),
                                        x(other, there),
                                        y(other, there))
                                != NavMesh.NONE) {
                    return true;
                }
            }
        }
        return false;
    }

    private static float x(Crossing crossing, float along) {
        float dx = crossing.leftX() - crossing.rightX();
        return crossing.rightX() + along * dx - inset(crossing) * (crossing.leftY() - crossing.rightY());
    }

    private static float y(Crossing crossing, float along) {
        float dy = crossing.leftY() - crossing.rightY();
        return crossing.rightY() + along * dy + inset(crossing) * (crossing.leftX() - crossing.rightX());
    }

    /** A mouth lies on a wall, so it is looked at, and from, just before it. */
    private static float inset(Crossing crossing) {
        return crossing.trip() == null ? 0 : INSIDE_METRES / crossing.width();
    }
}
