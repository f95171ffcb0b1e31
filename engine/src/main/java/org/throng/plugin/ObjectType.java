package org.throng.plugin;

import java.util.List;
import java.util.Map;

/**
 * A type of usable object, written in Java. <b>Public API.</b> Name the class in {@code
 * META-INF/services/org.throng.plugin.ObjectType}, and put its jar on the class path of every process.
 *
 * <p>One instance serves all objects on all threads. To keep runs exact it must hold no state, and use neither a clock
 * nor a random generator nor {@code Math}'s transcendental functions; {@code StrictMath} is safe.
 */
public interface ObjectType {
    /** The whole numbers of a person or an object, by name. Only declared names may be used. */
    interface Values {
        int get(String name);

        /** Allowed only in {@link #apply}. */
        void set(String name, int value);
    }

    /** What scenarios give as an object's {@code type}, or after {@code extends}. */
    String name();

    /** What a journey's {@code use} step asks for. */
    String offers();

    /** The people's variables that it reads or changes. */
    default List<String> variables() {
        return List.of();
    }

    /** Each object's own settings, with their values at the start. */
    default Map<String, Integer> settings() {
        return Map.of();
    }

    /** Whether objects of this type are of use to the person. */
    default boolean suits(Values person) {
        return true;
    }

    /** Whether this object will serve the person now. */
    default boolean isReady(Values person, Values object) {
        return true;
    }

    /** The effect of a use, on both parties. */
    void apply(Values person, Values object);

    /** How long a use takes. {@code luck} is uniform from 0 up to 1. */
    double seconds(Values person, Values object, double luck);

    /** What people expect each of those ahead of them to take. */
    double usualSeconds();
}
