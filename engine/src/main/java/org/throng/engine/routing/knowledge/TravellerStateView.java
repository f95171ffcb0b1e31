package org.throng.engine.routing.knowledge;

import java.util.List;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.world.World;

/**
 * What one person carries, knows and is busy with, as a view of their array in {@link #COLUMN}. The layout is part of
 * stored checkpoints. Reused from person to person.
 */
@SuppressWarnings("EnumOrdinal") // The order of the constants is the stored layout.
public final class TravellerStateView {
    /** Empty for somebody who has no profile, and knows how everything stands. */
    public static final AgentColumn COLUMN = AgentColumn.ofLists("mind");

    public static final int NONE = -1;

    /** So many looks are remembered. The last place holds the one that changed their mind. */
    public static final int LOOKS = 17;

    /** Where release 0.1.0 kept each field. */
    private static final int[] FIRST_POSITIONS = {0, 1, 11, 12, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25};

    /** Single values, in the order stored. */
    private enum Field {
        PROFILE,
        PURPOSE,
        OBJECT,
        SIDE,
        TURN,
        TURN_TICK,
        SATISFIED,
        PAUSE_TICK,
        FACE_X,
        FACE_Y,
        HINT,
        LAST_SIGN,
        SEARCHING_SINCE,
        TRAIN,
        KNOWS_PLATFORM,
        NEXT_LOOK
    }

    /** How far they have got with their object. */
    public enum Turn {
        COMING,
        IN_LINE,
        CALLED,
        USING,
        PASSED
    }

    private static final Turn[] TURNS = Turn.values();

    /** Begins with the variables. */
    public int[] words = new int[0];

    private final int fieldsAt;
    private final int looksAt;
    private final int seenAt;
    private final int toldAt;
    private final int barredAt;
    private final int objectsAt;
    private final int size;

    public TravellerStateView(World world) {
        int openings = world.passages().openingCount();
        int doors = world.spec().getDoorsCount();
        int objects = world.facilities().fixtures().size();
        fieldsAt = world.spec().getFacilities().getVariablesCount();
        looksAt = fieldsAt + Field.values().length;
        seenAt = looksAt + 2 * LOOKS;
        toldAt = seenAt + (openings + 31) / 32;
        barredAt = toldAt + (openings + 31) / 32;
        objectsAt = barredAt + (2 * doors + 31) / 32;
        size = objectsAt + objects;
    }

    /** Turns to a new array, of somebody who knows nothing. */
    public int[] blank() {
        words = new int[size];
        for (Field field : List.of(Field.PURPOSE, Field.OBJECT, Field.HINT, Field.LAST_SIGN, Field.TRAIN)) {
            set(field, NONE);
        }
        for (int look = 0; look < LOOKS; look++) {
            setLook(look, NONE, 0);
        }
        return words;
    }

    /**
     * Turns to a new array with what release 0.1.0 has stored, less its plan.
     *
     * @param keepsOpenings whether the openings are numbered as they were; if not, what was seen of them is forgotten
     */
    public int[] upgraded(int[] stored, boolean keepsOpenings) {
        blank();
        System.arraycopy(stored, 0, words, 0, fieldsAt);
        for (Field field : Field.values()) {
            set(field, stored[fieldsAt + FIRST_POSITIONS[field.ordinal()]]);
        }
        int kept = size - (keepsOpenings ? looksAt : barredAt);
        System.arraycopy(stored, stored.length - kept, words, size - kept, kept);
        set(Field.HINT, keepsOpenings ? get(Field.HINT) : NONE);
        return words;
    }

    private int get(Field field) {
        return words[fieldsAt + field.ordinal()];
    }

    private void set(Field field, int value) {
        words[fieldsAt + field.ordinal()] = value;
    }

    public int profile() {
        return get(Field.PROFILE);
    }

    public void setProfile(int value) {
        set(Field.PROFILE, value);
    }

    /** Stands for what they are after. */
    public int purpose() {
        return get(Field.PURPOSE);
    }

    public void setPurpose(int value) {
        set(Field.PURPOSE, value);
    }

    /** The object whose line they head for or stand in. */
    public int object() {
        return get(Field.OBJECT);
    }

    public void setObject(int value) {
        set(Field.OBJECT, value);
    }

    /** The side of that object. */
    public int side() {
        return get(Field.SIDE);
    }

    public void setSide(int value) {
        set(Field.SIDE, value);
    }

    /** The tick at which they joined the line or, in a use, at which that ends. */
    public int turnTick() {
        return get(Field.TURN_TICK);
    }

    public void setTurnTick(int value) {
        set(Field.TURN_TICK, value);
    }

    /** Whether the step's interaction is done. */
    public boolean isSatisfied() {
        return get(Field.SATISFIED) == 1;
    }

    public void setSatisfied(boolean value) {
        set(Field.SATISFIED, value ? 1 : 0);
    }

    /** They stand until this tick, and face a point. */
    public int pausesUntil() {
        return get(Field.PAUSE_TICK);
    }

    public void setPausesUntil(int value) {
        set(Field.PAUSE_TICK, value);
    }

    public float faceX() {
        return Float.intBitsToFloat(get(Field.FACE_X));
    }

    public void setFaceX(float value) {
        set(Field.FACE_X, Float.floatToRawIntBits(value));
    }

    public float faceY() {
        return Float.intBitsToFloat(get(Field.FACE_Y));
    }

    public void setFaceY(float value) {
        set(Field.FACE_Y, Float.floatToRawIntBits(value));
    }

    /** The last passage that they have been told to take. */
    public int toldPassage() {
        return get(Field.HINT);
    }

    public void setToldPassage(int value) {
        set(Field.HINT, value);
    }

    public int lastSign() {
        return get(Field.LAST_SIGN);
    }

    public void setLastSign(int value) {
        set(Field.LAST_SIGN, value);
    }

    public int searchingSince() {
        return get(Field.SEARCHING_SINCE);
    }

    public void setSearchingSince(int value) {
        set(Field.SEARCHING_SINCE, value);
    }

    public int train() {
        return get(Field.TRAIN);
    }

    public void setTrain(int value) {
        set(Field.TRAIN, value);
    }

    public boolean knowsPlatform() {
        return get(Field.KNOWS_PLATFORM) == 1;
    }

    public void setKnowsPlatform(boolean value) {
        set(Field.KNOWS_PLATFORM, value ? 1 : 0);
    }

    public int nextLook() {
        return get(Field.NEXT_LOOK);
    }

    public void setNextLook(int value) {
        set(Field.NEXT_LOOK, value);
    }

    public Turn turn() {
        return TURNS[get(Field.TURN)];
    }

    public void set(Turn turn) {
        set(Field.TURN, turn.ordinal());
    }

    /** The opening from which they looked, or NONE. */
    public int lookOpening(int look) {
        return words[looksAt + 2 * look];
    }

    public int lookTick(int look) {
        return words[looksAt + 2 * look + 1];
    }

    public void setLook(int look, int opening, int tick) {
        words[looksAt + 2 * look] = opening;
        words[looksAt + 2 * look + 1] = tick;
    }

    public boolean hasSeen(int opening) {
        return bit(seenAt, opening);
    }

    public boolean wasToldOf(int opening) {
        return bit(toldAt, opening);
    }

    /** Returns whether that is news. So do the next two. */
    public boolean see(int opening) {
        return setBit(seenAt, opening, true);
    }

    public boolean hearOf(int opening) {
        return setBit(toldAt, opening, true);
    }

    public boolean believeBarred(int doorWay, boolean barred) {
        return setBit(barredAt, doorWay, barred);
    }

    public boolean believesBarred(int doorWay) {
        return bit(barredAt, doorWay);
    }

    /** A {@link ObjectSightingBits}. */
    public int sighting(int object) {
        return words[objectsAt + object];
    }

    public void setSighting(int object, int sighting) {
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
