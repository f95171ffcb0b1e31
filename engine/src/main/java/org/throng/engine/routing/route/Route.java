package org.throng.engine.routing.route;

import java.util.Arrays;
import java.util.List;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.passages.Passage;

/**
 * The way that somebody has chosen, as a view of their array in {@link #COLUMN}: some single values, then the passages
 * in order. The layout is part of stored checkpoints. Reused from person to person.
 */
@SuppressWarnings("EnumOrdinal") // The order of the constants is the stored layout.
public final class Route {
    /** Empty for somebody who has yet to choose. */
    public static final AgentColumn COLUMN = AgentColumn.ofLists("route");

    public static final int NONE = -1;

    /** Where a route leads. */
    public enum Kind {
        /** To the goal, the object or the errand's place. */
        WHOLE,
        /** As far as a sign or a passer-by has said. */
        ADVISED,
        /** To a place from which there is more to see. */
        EXPLORING,
        /** Nowhere, since there is no way. */
        LOST
    }

    /** Single values, in the order stored. */
    public enum Field {
        KIND,
        /** The position in the array of the next passage. */
        CURSOR,
        END_X,
        END_Y,
        END_ROOM,
        /** The object at its end, or NONE. */
        OBJECT,
        /** The passage that it was to lead through, or NONE. */
        VIA,
        /** Stands for the doors that were closed when it was last weighed. */
        DOORS,
        /** The tick from which it is weighed again. */
        REVIEW_TICK,
        /** How often in a row that has changed nothing. */
        CONFIRMED,
        /** How often they have given up one queue for another. */
        CHANGES,
        /** The seconds of waiting that they expected at the last count. */
        WAIT,
        /** Which corner they head for, and the metres from there to the end and to the next link. */
        CORNER,
        METRES_BEYOND,
        METRES_TO_LINK,
        /** The least that they have had left on any route to this goal. */
        RECORD,
        /** What they had left after their last change to a longer route, and the most that they gained on such a one. */
        DETOUR,
        SWING
    }

    /** The position in the array of the first passage. */
    public static final int FIRST = Field.values().length;

    private static final int[] EMPTY = {};
    private static final Kind[] KINDS = Kind.values();

    public int[] words = EMPTY;

    private int[][] column = new int[0][];
    private int row;

    /** Makes the agent choose anew, if its world has a choice. */
    public static void discard(Agents agents, int agent) {
        if (agents.has(COLUMN)) {
            agents.lists(COLUMN)[agent] = EMPTY;
        }
    }

    public Route turnTo(Agents agents, int agent) {
        column = agents.lists(COLUMN);
        row = agent;
        words = column[row];
        return this;
    }

    public boolean isChosen() {
        return words.length > 0;
    }

    /** Whether it is chosen and leads somewhere. */
    public boolean exists() {
        return isChosen() && kind() != Kind.LOST;
    }

    public boolean is(Kind kind) {
        return isChosen() && kind() == kind;
    }

    /** Whether it ends short of the goal, to which they know no way. */
    public boolean isSearch() {
        return is(Kind.ADVISED) || is(Kind.EXPLORING);
    }

    public Kind kind() {
        return KINDS[get(Field.KIND)];
    }

    public int get(Field field) {
        return words[field.ordinal()];
    }

    public void set(Field field, int value) {
        words[field.ordinal()] = value;
    }

    public float getFloat(Field field) {
        return Float.intBitsToFloat(get(field));
    }

    public void setFloat(Field field, float value) {
        set(field, Float.floatToRawIntBits(value));
    }

    public int cursor() {
        return get(Field.CURSOR);
    }

    /** The position after the last passage. */
    public int end() {
        return words.length;
    }

    /** Replaces the passages. The single values stay, but for the kind and those that follow from the passages. */
    public void replace(Kind kind, List<Passage> way) {
        boolean isFirst = !isChosen();
        column[row] = words = Arrays.copyOf(words, FIRST + way.size());
        for (int k = 0; k < way.size(); k++) {
            words[FIRST + k] = way.get(k).index();
        }
        set(Field.KIND, kind.ordinal());
        set(Field.CURSOR, FIRST);
        set(Field.CORNER, NONE);
        if (isFirst) {
            setFloat(Field.RECORD, Float.MAX_VALUE);
        }
    }

    /** Makes it the passage, and then its own from the position on. */
    public void prepend(Passage passage, int position) {
        int[] joined = Arrays.copyOf(words, FIRST + 1 + words.length - position);
        System.arraycopy(words, position, joined, FIRST + 1, words.length - position);
        column[row] = words = joined;
        words[FIRST] = passage.index();
        set(Field.CURSOR, FIRST);
        set(Field.CORNER, NONE);
    }

    /** Whether the passage is among its own, passed or not. */
    public boolean has(int passage) {
        for (int at = FIRST; at < words.length; at++) {
            if (words[at] == passage) {
                return true;
            }
        }
        return false;
    }
}
