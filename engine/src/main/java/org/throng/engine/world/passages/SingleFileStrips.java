package org.throng.engine.world.passages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The strips of floor on which two people cannot pass each other, such as seat rows. Immutable. */
public final class SingleFileStrips {
    public static final int NONE = -1;

    /** A shorter narrow place is a doorway, in which the right of way sorts people out. */
    private static final float LEAST_METRES = 1;

    /** By so much an opening of a strip may be wider than the strip, since it may run askew. */
    private static final float SKEW = 1.25f;

    /**
     * A chain of narrow rooms with a way out at one end or both.
     *
     * @param first the passage out of its first end, and {@code second} that out of the other, if it is open
     */
    public record Strip(Passage first, @Nullable Passage second) {
        public @Nullable Passage exit(int end) {
            return end == 0 ? first : second;
        }

        /** Grows by a metre for each metre that one walks towards the end, 0 or 1. */
        public float towards(int end, float x, float y) {
            float position = second == null
                    ? first.distanceFrom(x, y)
                    : (first.distanceFrom(x, y) - second.distanceFrom(x, y)) / 2;
            return end == 0 ? -position : position;
        }
    }

    private final Passages passages;
    private final float passingWidth;
    private final List<Strip> strips = new ArrayList<>();
    private final int[] stripOfRoom;

    /** For each room of a strip, its passage towards the first end. */
    private final int[] towardsFirst;

    /** {@code passingWidth} is the least in which two get past each other. */
    public SingleFileStrips(Passages passages, float passingWidth, IntPredicate isGate) {
        this.passages = passages;
        this.passingWidth = passingWidth;
        stripOfRoom = new int[passages.rooms().count()];
        Arrays.fill(stripOfRoom, NONE);
        towardsFirst = new int[stripOfRoom.length];
        BitSet narrow = new BitSet();
        IntStream.range(0, stripOfRoom.length)
                .filter(room -> isNarrow(room, isGate))
                .forEach(narrow::set);
        passages.stream()
                .filter(passage -> narrow.get(passage.from()) && !narrow.get(passage.to()))
                .forEach(exit -> addFrom(exit, narrow));
    }

    private boolean isNarrow(int room, IntPredicate isGate) {
        return passages.rooms().breadth(room) < passingWidth
                && passages.exits(room).length <= 2
                && Arrays.stream(passages.exits(room))
                        .allMatch(exit -> exit.width() < SKEW * passingWidth
                                && exit.trip() == null
                                && !isGate.test(exit.doorWay()));
    }

    private void addFrom(Passage first, BitSet narrow) {
        if (stripOfRoom[first.from()] != NONE) {
            return;
        }
        List<Passage> inward = new ArrayList<>();
        Passage next = passages.get(first.reverse());
        float metres = 0;
        for (; next != null && narrow.get(next.to()); next = otherExit(next.to(), next.reverse())) {
            inward.add(next);
            metres +=
                    passages.rooms().squareMetres(next.to()) / passages.rooms().breadth(next.to());
        }
        if (metres >= LEAST_METRES) {
            for (Passage entry : inward) {
                stripOfRoom[entry.to()] = strips.size();
                towardsFirst[entry.to()] = entry.reverse();
            }
            strips.add(new Strip(first, next));
        }
    }

    private @Nullable Passage otherExit(int room, int passage) {
        for (Passage exit : passages.exits(room)) {
            if (exit.index() != passage) {
                return exit;
            }
        }
        return null;
    }

    public int count() {
        return strips.size();
    }

    public Strip get(int strip) {
        return strips.get(strip);
    }

    /** The strip that the room is a part of, or {@code NONE}. */
    public int of(int room) {
        return stripOfRoom[room];
    }

    /** The end, 0 or 1, towards which a passage out of a strip's room leads. */
    public int endAhead(Passage exit) {
        return towardsFirst[exit.from()] == exit.index() ? 0 : 1;
    }

    /** The passage out of a strip's room towards the end; null at a dead end. */
    public @Nullable Passage towards(int end, int room) {
        return end == 0 ? passages.get(towardsFirst[room]) : otherExit(room, towardsFirst[room]);
    }

    /** Whether the passage leads into a strip from outside. */
    public boolean enters(Passage passage) {
        return of(passage.to()) != NONE && of(passage.from()) == NONE;
    }

    /** By how many metres a strip's room is too narrow for two. */
    public float shortfall(int room) {
        return passingWidth - passages.rooms().breadth(room);
    }
}
