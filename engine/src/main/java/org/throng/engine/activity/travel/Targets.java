package org.throng.engine.activity.travel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.passages.Atlas;

/** The points at any of which a plan may end, each with what it costs on top of the way. Reused. */
final class Targets {
    /** One of them. It stands for an area, for an object, or for neither. */
    static final class Target {
        int group;
        float x;
        float y;
        float seconds;
        int area;
        int object;

        @Nullable
        Target nextInGroup;
    }

    /** Points towards the nearest, if it is known. */
    Goals.@Nullable Compass compass;

    private final Atlas atlas;
    private final List<Target> pool = new ArrayList<>();
    private final Marks groups;
    private final Marks zones;
    private final Target[] firstInGroup;
    private int count;

    Targets(Atlas atlas) {
        this.atlas = atlas;
        groups = new Marks(atlas.crossings().groupCount());
        zones = new Marks(atlas.zoneCount());
        firstInGroup = new Target[atlas.crossings().groupCount()];
    }

    void clear() {
        count = 0;
        compass = null;
        groups.clear();
        zones.clear();
    }

    Target add(int group, float x, float y) {
        if (count == pool.size()) {
            pool.add(new Target());
        }
        Target target = pool.get(count++);
        target.group = group;
        target.x = x;
        target.y = y;
        target.seconds = 0;
        target.area = target.object = Mind.NONE;
        target.nextInGroup = groups.add(group) ? null : firstInGroup[group];
        firstInGroup[group] = target;
        zones.add(atlas.zoneOf(group));
        return target;
    }

    int count() {
        return count;
    }

    Target get(int index) {
        return pool.get(index);
    }

    @Nullable
    Target firstIn(int group) {
        return groups.has(group) ? firstInGroup[group] : null;
    }

    boolean lieIn(int zone) {
        return zones.has(zone);
    }
}
