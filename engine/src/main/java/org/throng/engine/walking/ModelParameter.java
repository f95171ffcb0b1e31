package org.throng.engine.walking;

import org.throng.proto.WalkingSpec;

/** A setting of a walking model: its name in a scenario, its default and the values that it may take. */
public record ModelParameter(
        String name, double standard, double least, double most, boolean isFitted, boolean isSwitch) {

    static ModelParameter fixed(String name, double standard, double least, double most) {
        return new ModelParameter(name, standard, least, most, false, false);
    }

    /** One whose default comes from calibration. */
    static ModelParameter fitted(String name, double standard, double least, double most) {
        return new ModelParameter(name, standard, least, most, true, false);
    }

    /** One that is 1 or 0, and 1 unless it is set. */
    static ModelParameter switchedOn(String name) {
        return new ModelParameter(name, 1, 0, 1, false, true);
    }

    float in(WalkingSpec walking) {
        return (float) walking.getParametersOrDefault(name, standard);
    }
}
