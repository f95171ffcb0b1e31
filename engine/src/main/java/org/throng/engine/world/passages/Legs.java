package org.throng.engine.world.passages;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.mesh.NavMesh;

/** For each crossing, the legs through the group and through the zone that it enters, found when first asked for. */
public final class Legs {
    private record Way(Leg last, @Nullable Way before, float metres, float width, float narrowMetres) {}

    private final NavMesh mesh;
    private final Crossings crossings;
    private final int[] groupOfTriangle;
    private final int[] zoneOfGroup;
    private final AtomicReferenceArray<Leg @Nullable []> throughGroup;
    private final AtomicReferenceArray<Leg @Nullable []> throughZone;

    Legs(NavMesh mesh, Crossings crossings, int[] groupOfTriangle, int[] zoneOfGroup) {
        this.mesh = mesh;
        this.crossings = crossings;
        this.groupOfTriangle = groupOfTriangle;
        this.zoneOfGroup = zoneOfGroup;
        throughGroup = new AtomicReferenceArray<>(crossings.count());
        throughZone = new AtomicReferenceArray<>(crossings.count());
    }

    /** Not to be changed. */
    public Leg[] throughGroup(Crossing entry) {
        Leg[] legs = throughGroup.get(entry.index());
        if (legs == null) {
            Map<Integer, Float> widths = new HashMap<>();
            spread(entry.landingTriangle(), entry.width(), widths);
            legs = Arrays.stream(crossings.exits(entry.to()))
                    .filter(exit ->
                            exit.index() != entry.reverse() && (exit.trip() == null || exit.to() != entry.from()))
                    .map(exit -> Leg.straight(
                            entry.landingX(),
                            entry.landingY(),
                            exit,
                            Math.min(exit.width(), widths.getOrDefault(exit.triangle(), 0f))))
                    .toArray(Leg[]::new);
            throughGroup.set(entry.index(), legs);
        }
        return legs;
    }

    /** The cells of a group form a tree, so each is reached in one way only. */
    private void spread(int triangle, float width, Map<Integer, Float> widths) {
        widths.put(triangle, width);
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
            int twin = mesh.twin(edge);
            if (twin != NavMesh.NONE
                    && groupOfTriangle[twin / 3] == groupOfTriangle[triangle]
                    && !widths.containsKey(twin / 3)) {
                spread(twin / 3, Math.min(width, (float) mesh.length(edge)), widths);
            }
        }
    }

    /** Not to be changed. */
    public Leg[] throughZone(Crossing entry) {
        Leg[] legs = throughZone.get(entry.index());
        if (legs == null) {
            legs = searchZone(entry);
            throughZone.set(entry.index(), legs);
        }
        return legs;
    }

    private Leg[] searchZone(Crossing entry) {
        PriorityQueue<Way> open = new PriorityQueue<>(Comparator.comparingDouble(Way::metres)
                .thenComparingInt(way -> way.last().exit().index()));
        for (Leg leg : throughGroup(entry)) {
            open.add(new Way(leg, null, leg.metres(), leg.width(), leg.narrowMetres()));
        }
        Set<Integer> done = new HashSet<>(List.of(entry.reverse()));
        List<Leg> legs = new ArrayList<>();
        while (!open.isEmpty()) {
            Way way = open.remove();
            Crossing exit = way.last().exit();
            if (!done.add(exit.index())) {
                continue;
            }
            if (!exit.isPlain() || zoneOfGroup[exit.to()] != zoneOfGroup[entry.to()]) {
                legs.add(straightened(entry, way));
                continue;
            }
            for (Leg leg : throughGroup(exit)) {
                open.add(new Way(
                        leg,
                        way,
                        way.metres() + leg.metres(),
                        Math.min(way.width(), leg.width()),
                        way.narrowMetres() + leg.narrowMetres()));
            }
        }
        return legs.toArray(Leg[]::new);
    }

    private Leg straightened(Crossing entry, Way way) {
        Deque<Integer> inner = new ArrayDeque<>();
        for (Way part = way.before(); part != null; part = part.before()) {
            inner.addFirst(part.last().exit().index());
        }
        Crossing exit = way.last().exit();
        TautString string = new TautString(crossings);
        string.tie(
                inner.stream().mapToInt(Integer::intValue).toArray(), 0, inner.size(), exit.middleX(), exit.middleY());
        string.startAt(entry.landingX(), entry.landingY());
        float metres = string.next();
        float firstX = string.alongX;
        float firstY = string.alongY;
        float turning = 0;
        while (string.side != 0) {
            float beforeX = string.alongX;
            float beforeY = string.alongY;
            metres += string.next();
            turning += Leg.turn(beforeX, beforeY, string.alongX, string.alongY);
        }
        return new Leg(
                exit,
                metres,
                way.width(),
                way.narrowMetres() * metres / way.metres(),
                turning,
                firstX,
                firstY,
                string.alongX,
                string.alongY);
    }
}
