package org.throng.engine.world.passages;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.mesh.NavMesh;

/** Which openings can be seen from each opening, found when first asked for. */
public final class OpeningVisibilityCache {
    public static final float RANGE_METRES = 40;
    /** Whoever sees into a smaller room, such as the way through a gate, sees all of it. */
    private static final double SMALL_SQUARE_METRES = 2;

    private static final float[] SAMPLES = {0.5f, 0.1f, 0.9f};
    private static final float INSIDE_METRES = 0.02f;

    private final NavMesh mesh;
    private final Passages passages;
    private final AtomicReferenceArray<int @Nullable []> visible;

    public OpeningVisibilityCache(Passages passages) {
        this.passages = passages;
        mesh = passages.mesh();
        visible = new AtomicReferenceArray<>(passages.openingCount());
    }

    /** In order, and with all the openings of the rooms that it parts. Not to be changed. */
    public int[] from(int opening) {
        int[] openings = visible.get(opening);
        if (openings == null) {
            openings = look(passages.through(opening));
            visible.set(opening, openings);
        }
        return openings;
    }

    private int[] look(Passage vantage) {
        BitSet seen = new BitSet();
        BitSet entered = new BitSet();
        Deque<Passage> open = new ArrayDeque<>(List.of(vantage));
        if (vantage.reverse() >= 0) {
            open.add(passages.get(vantage.reverse()));
        }
        while (!open.isEmpty()) {
            Passage entry = open.remove();
            boolean isOwn = entry.opening() == vantage.opening();
            int room = entry.trip() == null ? entry.to() : entry.from();
            for (Passage exit : passages.exits(room)) {
                boolean visible = isOwn
                        || passages.rooms().squareMetres(room) < SMALL_SQUARE_METRES
                        || (!entered.get(room) && sees(vantage, exit));
                if (visible && !seen.get(exit.opening())) {
                    seen.set(exit.opening());
                    if (exit.trip() == null) {
                        open.add(exit);
                    }
                }
            }
            entered.set(room);
        }
        return seen.stream().toArray();
    }

    private boolean sees(Passage vantage, Passage other) {
        for (float here : SAMPLES) {
            for (float there : SAMPLES) {
                if (PlaneGeometry.length(x(other, there) - x(vantage, here), y(other, there) - y(vantage, here))
                                < RANGE_METRES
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

    private static float x(Passage passage, float along) {
        float dx = passage.leftX() - passage.rightX();
        return passage.rightX() + along * dx - inset(passage) * (passage.leftY() - passage.rightY());
    }

    private static float y(Passage passage, float along) {
        float dy = passage.leftY() - passage.rightY();
        return passage.rightY() + along * dy + inset(passage) * (passage.leftX() - passage.rightX());
    }

    /** A mouth lies on a wall, so it is looked at, and from, just before it. */
    private static float inset(Passage passage) {
        return passage.trip() == null ? 0 : INSIDE_METRES / passage.width();
    }
}
