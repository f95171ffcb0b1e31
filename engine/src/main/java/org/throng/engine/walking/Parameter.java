package org.throng.engine.walking;

import org.throng.proto.WalkingSpec;

/** A setting of a walking model: its name in a scenario, its default and the values that it may take. */
public record Parameter(String name, double standard, double least, double most) {

    float in(WalkingSpec walking) {
        return (float) walking.getParametersOrDefault(name, standard);
    }
}
