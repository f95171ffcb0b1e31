package org.throng.engine.world.walls;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.world.chance.Chance;
import org.throng.engine.world.geometry.BoxIndex;

/** All the doorways of a world, found from its corners, each once for either direction. Immutable. */
public final class Doorways {
    private final List<Doorway> doorways = new ArrayList<>();
    private final BoxIndex index;

    public Doorways(WallGrid[] levels) {
        for (int level = 0; level < levels.length; level++) {
            // A door is found from both of its jambs.
            Set<Long> middles = new HashSet<>();
            for (Wall wall : levels[level].walls()) {
                Corner corner = wall.corner();
                if (corner == null || corner.room() > Doorway.WIDEST) {
                    continue;
                }
                float x = wall.x() + corner.acrossX() * corner.room() / 2;
                float y = wall.y() + corner.acrossY() * corner.room() / 2;
                if (middles.add(Chance.derive(Math.round(10 * x), Math.round(10 * y)))) {
                    doorways.add(new Doorway(level, x, y, corner.acrossY(), -corner.acrossX(), corner.room()));
                    doorways.add(new Doorway(level, x, y, -corner.acrossY(), corner.acrossX(), corner.room()));
                }
            }
        }
        index = new BoxIndex(doorways.size(), k -> new Envelope(new Coordinate(get(k).x(), get(k).y())));
    }

    /** The same doorway, passed the other way. */
    public static int reverse(int doorway) {
        return doorway ^ 1;
    }

    public Doorway get(int doorway) {
        return doorways.get(doorway);
    }

    /** Those of all levels within reach of the point along both axes. */
    public int[] near(float x, float y, float reach) {
        return index.near(x, y, reach);
    }
}
