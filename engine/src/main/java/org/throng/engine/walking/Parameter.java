package org.throng.engine.walking;

import org.throng.proto.WalkingSpec;

/** A setting of a walking model: its name in a scenario, its default and the values that it may take. */
public record Parameter(String name, double standard, double least, double most, boolean isFitted) {

    static Parameter fixed(String name, double standard, double least, double most) {
        return new Parameter(name, standard, least, most, false);
    }

    /** One whose default comes from calibration. */
    static Parameter fitted(String name, double standard, double least, double most) {
        return new Parameter(name, standard, least, most, true);
    }

    float in(WalkingSpec walking) {
        return (float) walking.getParametersOrDefault(name, standard);
    }
}
