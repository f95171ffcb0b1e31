package org.throng.engine.flocking;

import java.util.List;
import org.throng.engine.world.Feature;
import org.throng.engine.world.World;

/** Steered agents and flocks. */
public final class Flocks {
    private Flocks() {}

    public static List<Feature> of(World world) {
        return List.of();
    }
}
