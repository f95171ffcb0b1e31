package org.throng.engine.streets;

import java.util.List;
import org.throng.engine.world.Feature;
import org.throng.engine.world.World;

/** Pavements, roads, crossings and temperaments. */
public final class Streets {
    private Streets() {}

    public static List<Feature> of(World world) {
        return List.of();
    }
}
