package org.throng.engine.activity.sources;

/** A population cannot be placed in its source area. */
public final class NoRoomException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int population;

    NoRoomException(int population, String message) {
        super(message);
        this.population = population;
    }

    /** The population's index. */
    public int population() {
        return population;
    }
}
