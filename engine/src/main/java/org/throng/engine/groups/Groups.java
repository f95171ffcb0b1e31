package org.throng.engine.groups;

import java.util.List;
import org.throng.engine.world.Feature;
import org.throng.engine.world.World;

/** Groups by influence, and companions. */
public final class Groups {
    private Groups() {}

    public static List<Feature> of(World world) {
        return List.of();
    }
}
