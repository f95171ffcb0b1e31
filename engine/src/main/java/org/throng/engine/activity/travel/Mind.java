package org.throng.engine.activity.travel;

import java.util.List;
import org.throng.engine.crowd.Column;

/**
 * What one traveller carries, knows and intends, as a view of their array in {@link #COLUMN}. The layout is part of
 * stored checkpoints. Reused from traveller to traveller.
 */
@SuppressWarnings("EnumOrdinal") // The order of the constants is the stored layout.
final class Mind {
    static final Column COLUMN = Column.ofLists("mind");
    static final int NONE = -1;
    static final int MOST_CROSSINGS = 32;
    /** So many looks are remembered. The last place holds the one that changed their mind. */
    static final int LOOKS = 17;

    /** Single values, in the order stored. */
    enum Field {
        PROFILE,
        /** Stands for what the plan was made for. */
        PURPOSE,
        /** A {@link Mode}. */
        MODE,
        GROUP,
        PLANNED_TICK,
        /** How often in a row a new plan has come out as the old one. */
        CONFIRMED,
        /** The plan's next crossing and its length. */
        CURSOR,
        LENGTH,
        /** Where the plan ends, as the bits of floats, and the group there; NONE if it is yet to be refined. */
        END_X,
        END_Y,
        END_GROUP,
        /** The object that they head for, and the side of it. */
        OBJECT,
        SIDE,
        /** How often they have changed their mind about it. */
        CHANGES,
        /** A {@link Turn}, and the tick at which the use ends. */
        TURN,
        TURN_TICK,
        /** 1 once the step's interaction is done. */
        SATISFIED,
        /** They stand until this tick, and face this point. */
        PAUSE_TICK,
        FACE_X,
        FACE_Y,
        /** The last crossing that they have been told to take. */
        HINT,
        LAST_SIGN,
        SEARCHING_SINCE,
        TRAIN,
        KNOWS_PLATFORM,
        NEXT_LOOK
    }

    /** What kind of plan they have. */
    enum Mode {
        UNPLANNED,
        ROUTE,
        HINTED,
        EXPLORING,
        LAST_STRETCH,
        LOST
    }

    /** How far they have got with their object. */
    enum Turn {
        COMING,
        IN_LINE,
        CALLED,
        USING,
        PASSED
    }

    private static final Mode[] MODES = Mode.values();
    private static final Turn[] TURNS = Turn.values();

    /** Begins with the variables. */
    int[] words = new int[0];

    final int planAt;
    private final int fieldsAt;
    private final int looksAt;
    private final int seenAt;
    private final int toldAt;
    private final int barredAt;
    private final int objectsAt;
    private final int size;

    Mind(int variables, int borders, int doors, int objects) {
        fieldsAt = variables;
        planAt = fieldsAt + Field.values().length;
        looksAt = planAt + MOST_CROSSINGS;
        seenAt = looksAt + 2 * LOOKS;
        toldAt = seenAt + (borders + 31) / 32;
        barredAt = toldAt + (borders + 31) / 32;
        objectsAt = barredAt + (2 * doors + 31) / 32;
        size = objectsAt + objects;
    }

    /** Turns to a new array, of somebody who knows nothing. */
    int[] blank() {
        words = new int[size];
        for (Field field :
                List.of(Field.PURPOSE, Field.GROUP, Field.OBJECT, Field.HINT, Field.LAST_SIGN, Field.TRAIN)) {
            set(field, NONE);
        }
        for (int look = 0; look < LOOKS; look++) {
            setLook(look, NONE, 0);
        }
        return words;
    }

    int get(Field field) {
        return words[fieldsAt + field.ordinal()];
    }

    void set(Field field, int value) {
        words[fieldsAt + field.ordinal()] = value;
    }

    float getFloat(Field field) {
        return Float.intBitsToFloat(get(field));
    }

    void setFloat(Field field, float value) {
        set(field, Float.floatToRawIntBits(value));
    }

    Mode mode() {
        return MODES[get(Field.MODE)];
    }

    void set(Mode mode) {
        set(Field.MODE, mode.ordinal());
    }

    Turn turn() {
        return TURNS[get(Field.TURN)];
    }

    void set(Turn turn) {
        set(Field.TURN, turn.ordinal());
    }

    int planned(int position) {
        return words[planAt + position];
    }

    /** The border from which they looked, or NONE. */
    int lookBorder(int look) {
        return words[looksAt + 2 * look];
    }

    int lookTick(int look) {
        return words[looksAt + 2 * look + 1];
    }

    void setLook(int look, int border, int tick) {
        words[looksAt + 2 * look] = border;
        words[looksAt + 2 * look + 1] = tick;
    }

    boolean hasSeen(int border) {
        return bit(seenAt, border);
    }

    boolean wasToldOf(int border) {
        return bit(toldAt, border);
    }

    /** Returns whether that is news. So do the next two. */
    boolean see(int border) {
        return setBit(seenAt, border, true);
    }

    boolean hearOf(int border) {
        return setBit(toldAt, border, true);
    }

    boolean believeBarred(int doorWay, boolean barred) {
        return setBit(barredAt, doorWay, barred);
    }

    boolean believesBarred(int doorWay) {
        return bit(barredAt, doorWay);
    }

    /** A {@link Sighting}. */
    int sighting(int object) {
        return words[objectsAt + object];
    }

    void setSighting(int object, int sighting) {
        words[objectsAt + object] = sighting;
    }

    private boolean bit(int at, int bit) {
        return (words[at + (bit >> 5)] & 1 << bit) != 0;
    }

    private boolean setBit(int at, int bit, boolean value) {
        boolean changes = bit(at, bit) != value;
        words[at + (bit >> 5)] ^= changes ? 1 << bit : 0;
        return changes;
    }
}
