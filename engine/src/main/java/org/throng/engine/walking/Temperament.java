package org.throng.engine.walking;

import java.util.List;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.proto.RecordedValues;

/** How somebody takes a street. The order is that of the log. */
public enum Temperament {
    ORDINARY(1, 1, 0.5f),
    SLOW(0.5f, 0.6f, 1),
    HURRIED(1.5f, 1, 0);

    public static final AgentColumn COLUMN = AgentColumn.ofInts("temperament").recorded(RecordedValues.TEMPERAMENT);

    private static final List<Temperament> ALL = List.of(values());

    private final float speed;
    private final float sight;
    private final float sociability;

    Temperament(float speed, float sight, float sociability) {
        this.speed = speed;
        this.sight = sight;
        this.sociability = sociability;
    }

    /** Of an own agent. In a world without temperaments everybody is ordinary. */
    public static Temperament of(Agents agents, int agent) {
        return agents.has(COLUMN) ? numbered(agents.ints(COLUMN)[agent]) : ORDINARY;
    }

    public static Temperament numbered(int number) {
        return ALL.get(number);
    }

    public int number() {
        return ALL.indexOf(this);
    }

    /** The factor on the free speed. */
    public float speed() {
        return speed;
    }

    /** The factor on how far ahead the street models look. */
    float sight() {
        return sight;
    }

    /** The chance of stopping for an acquaintance. */
    public float sociability() {
        return sociability;
    }
}
