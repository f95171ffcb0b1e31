package org.throng.scenario.ifc.step;

/** A part of a model that cannot be understood. The element that it belongs to is left out, and the rest is read. */
public final class UnreadableIfcException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnreadableIfcException(String cause) {
        super(cause, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
