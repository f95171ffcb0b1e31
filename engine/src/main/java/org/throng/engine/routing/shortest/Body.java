package org.throng.engine.routing.shortest;

import org.throng.proto.PersonSpec;
import org.throng.proto.PersonType;

/**
 * What decides which ways somebody can take.
 *
 * @param isStepFree whether they can use neither stairs nor escalators
 */
public record Body(float radius, boolean isStepFree) {
    public static Body of(PersonSpec person) {
        return new Body((float) person.getRadius(), person.getType() == PersonType.PERSON_TYPE_WHEELCHAIR);
    }
}
