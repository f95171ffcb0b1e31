package org.throng.scenario.ifc.step;

import java.util.List;

/**
 * One numbered line of an exchange file.
 *
 * @param type in capitals
 */
public record StepEntity(long number, String type, List<StepValue> attributes) {
    public StepValue get(int position) {
        return position < attributes.size() ? attributes.get(position) : StepValue.ABSENT;
    }

    public UnreadableIfcException unsupported() {
        return new UnreadableIfcException("its shape uses " + type + ", which is not supported");
    }
}
