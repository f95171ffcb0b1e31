package org.throng.engine.crowd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.proto.Activity;

/**
 * A table of agents, one primitive array for each property. The columns that others can perceive come first; a ghost
 * has only those. Their order is the layout of an {@code AgentBlock}, and so of stored checkpoints: a change needs a
 * new layout number and a migration in {@link AgentBlockCodec}. Features add {@link AgentColumn}s, which need neither.
 */
public final class Agents {
    /** The value of {@link #goal}, {@link #step}, {@link #door} and the places when there is none. */
    public static final int NONE = -1;

    /** {@link #role}: stepped by this region. */
    public static final byte OWN = 0;

    /** {@link #role}: stepped by this region just now, and handed to another, which leaves a ghost here. */
    public static final byte EMIGRANT = 1;

    /** {@link #role}: another region's, only to be perceived. */
    public static final byte GHOST = 2;

    /** {@link #role}: dropped at the next sort. */
    public static final byte GONE = 3;

    private static final int[] EMPTY = {};

    /** Where so many rows in a row keep their order, as in a slow crowd, they are copied together. */
    private static final int LEAST_RUN_ROWS = 16;

    final List<float[]> floats = new ArrayList<>();
    final List<int[]> ints = new ArrayList<>();
    final List<int[][]> lists = new ArrayList<>();
    final int perceivedFloats;
    final int perceivedInts;
    final int coreFloats;
    final int coreInts;
    private final List<AgentColumn> extras;
    /** The extras by their numbers, which is null for a column that this world lacks. */
    private final float[][] floatsByNumber;

    private final int[][] intsByNumber;
    private final int[][][] listsByNumber;
    private final BitSet numbers = new BitSet();

    private final int capacity;
    int size;

    /** What the agent is to this region. Not part of its state. */
    public final byte[] role;

    public final float[] x;
    public final float[] y;
    public final float[] velocityX;
    public final float[] velocityY;

    /** The unit direction that it faces, which it has even when standing. */
    public final float[] headingX;

    public final float[] headingY;
    public final float[] radius;

    /** The unit direction in which it wants to go; zero when it wants to stand. */
    public final float[] wishX;

    public final float[] wishY;

    public final int[] id;
    public final int[] level;

    /** The area that it heads for, or waits in. */
    public final int[] goal;

    /** The passage that it is making for, by which others tell its way; {@link #NONE} without a route. */
    public final int[] passage;

    public final float[] freeSpeed;

    /** Rises from 0 towards 1 while it is held up. */
    public final float[] impatience;

    /** Rises from 0 to 1 once it has made no progress at all for some seconds. */
    public final float[] despair;

    /** The speed at which it wants to go; 0 to stand. */
    public final float[] pace;

    /** The length of the route that it has left. */
    public final float[] remaining;

    /** What remained when it last made progress. */
    public final float[] milestone;

    /** Where it stands or means to stand while waiting, or roams to. */
    public final float[] spotX;

    public final float[] spotY;

    /** The people a square metre that it has lately seen round it. */
    public final float[] crowding;

    /** The corner that it is going round. */
    public final float[] cornerX;

    public final float[] cornerY;

    /** How far from that corner it passes in a crowd: positive with the corner on its left, 0 for no corner.
     * On a stair, the width to which it keeps against a stream: positive from the wall on its right, 0 for all. */
    public final float[] lane;

    /** How far to the left of its route it turns for the crowd that it foresees, as a tangent. */
    public final float[] bend;

    /** Its {@code Kind}: the population and person type. */
    public final int[] kind;

    /** The navigation triangle under it. */
    public final int[] triangle;

    /** The journey step that it is on or, while waiting, will take next. */
    public final int[] step;

    /** One of the {@link Activity} numbers. */
    public final int[] activity;

    /** The mouth of a link that it may pass. All others are walls to it. */
    public final int[] mouth;

    /** The mouth by which it will leave the link that it is on or heads for. */
    public final int[] destination;

    /** While it waits, the tick at which that ends. */
    public final int[] waitsUntil;

    /** While it walks, the tick of its last progress. Nobody does both, so this is stored in {@link #waitsUntil}'s array. */
    public final int[] progressTick;

    /** The tick at which its roaming ends. */
    public final int[] roamsUntil;

    /** The door that it has leave to pass. */
    public final int[] door;

    /** The area with a capacity in which it has, or asks for, a place. */
    public final int[] place;

    /** The area in which it still holds a place while walking out. */
    public final int[] formerPlace;

    public Agents(int capacity, List<AgentColumn> extras) {
        this.extras = extras;
        this.capacity = capacity;
        role = new byte[capacity];
        x = floatColumn();
        y = floatColumn();
        velocityX = floatColumn();
        velocityY = floatColumn();
        headingX = floatColumn();
        headingY = floatColumn();
        radius = floatColumn();

        wishX = floatColumn();
        wishY = floatColumn();
        id = intColumn();
        level = intColumn();

        goal = intColumn();
        passage = intColumn();
        perceivedFloats = floats.size();
        perceivedInts = ints.size();
        freeSpeed = floatColumn();
        despair = floatColumn();
        impatience = floatColumn();

        pace = floatColumn();
        remaining = floatColumn();
        milestone = floatColumn();
        spotX = floatColumn();
        spotY = floatColumn();
        crowding = floatColumn();
        cornerX = floatColumn();
        cornerY = floatColumn();
        lane = floatColumn();
        bend = floatColumn();
        kind = intColumn();
        triangle = intColumn();
        step = intColumn();
        activity = intColumn();
        mouth = intColumn();
        destination = intColumn();
        waitsUntil = intColumn();
        progressTick = waitsUntil;
        roamsUntil = intColumn();
        door = intColumn();
        place = intColumn();
        formerPlace = intColumn();
        coreFloats = floats.size();
        coreInts = ints.size();
        extras.forEach(column -> numbers.set(column.number()));
        floatsByNumber = new float[numbers.length()][];
        intsByNumber = new int[numbers.length()][];
        listsByNumber = new int[numbers.length()][][];
        extras.forEach(this::addExtra);
    }

    private void addExtra(AgentColumn column) {
        switch (column.type()) {
            case FLOAT -> floatsByNumber[column.number()] = floatColumn();
            case INT -> intsByNumber[column.number()] = intColumn();
            case LIST -> {
                listsByNumber[column.number()] = new int[capacity][];
                lists.add(listsByNumber[column.number()]);
            }
        }
    }

    public List<AgentColumn> extras() {
        return extras;
    }

    /** A feature's column, which this world must have. The table is another after each sort, so ask again in each phase. */
    public float[] floats(AgentColumn column) {
        return floatsByNumber[column.number()];
    }

    public int[] ints(AgentColumn column) {
        return intsByNumber[column.number()];
    }

    public int[][] lists(AgentColumn column) {
        return listsByNumber[column.number()];
    }

    /** Whether the world has a feature with this column. */
    public boolean has(AgentColumn column) {
        return numbers.get(column.number());
    }

    void clear(AgentColumn column, int from, int to) {
        switch (column.type()) {
            case FLOAT -> Arrays.fill(floats(column), from, to, 0);
            case INT -> Arrays.fill(ints(column), from, to, 0);
            case LIST -> Arrays.fill(lists(column), from, to, EMPTY);
        }
    }

    private float[] floatColumn() {
        floats.add(new float[capacity]);
        return floats.get(floats.size() - 1);
    }

    private int[] intColumn() {
        ints.add(new int[capacity]);
        return ints.get(ints.size() - 1);
    }

    public int size() {
        return size;
    }

    public int capacity() {
        return capacity;
    }

    /** Whether this region stepped the agent last, and so answers for it in frames, hashes and checkpoints. */
    public boolean isPresent(int agent) {
        return role[agent] <= EMIGRANT;
    }

    public void stand(int agent) {
        pace[agent] = wishX[agent] = wishY[agent] = despair[agent] = 0;
    }

    /** Makes it stand, and hold that place against those who press past. */
    public void standHere(int agent) {
        stand(agent);
        spotX[agent] = x[agent];
        spotY[agent] = y[agent];
    }

    /** Appends an own agent whose every property is 0, and returns its row. There must be room. */
    public int add() {
        floats.forEach(column -> column[size] = 0);
        ints.forEach(column -> column[size] = 0);
        lists.forEach(column -> column[size] = EMPTY);
        role[size] = OWN;
        return size++;
    }

    /** Drops all rows from this one on. */
    public void truncate(int rows) {
        size = rows;
    }

    /** This table if it has room for {@code more}, otherwise a larger copy. */
    public Agents withRoomFor(int more) {
        if (size + more <= capacity) {
            return this;
        }
        Agents larger = new Agents((size + more) * 9 / 8 + 16, extras);
        larger.copy(this, IntStream.range(0, size).toArray(), size);
        return larger;
    }

    /** Replaces the contents by the source's first {@code count} listed rows. */
    void copy(Agents source, int[] rows, int count) {
        size = count;
        if (countRuns(rows, count) * LEAST_RUN_ROWS < count) {
            copyRuns(source, rows);
        } else {
            copyRows(source, rows, count);
        }
    }

    private static int countRuns(int[] rows, int count) {
        int runs = 1;
        for (int k = 1; k < count; k++) {
            runs += -(rows[k] ^ (rows[k - 1] + 1)) >>> 31;
        }
        return runs;
    }

    private void copyRuns(Agents source, int[] rows) {
        for (int first = 0, end = 1; first < size; first = end++) {
            while (end < size && rows[end] == rows[end - 1] + 1) {
                end++;
            }
            for (int column = 0; column < floats.size(); column++) {
                System.arraycopy(source.floats.get(column), rows[first], floats.get(column), first, end - first);
            }
            for (int column = 0; column < ints.size(); column++) {
                System.arraycopy(source.ints.get(column), rows[first], ints.get(column), first, end - first);
            }
            for (int column = 0; column < lists.size(); column++) {
                System.arraycopy(source.lists.get(column), rows[first], lists.get(column), first, end - first);
            }
            System.arraycopy(source.role, rows[first], role, first, end - first);
        }
    }

    private void copyRows(Agents source, int[] rows, int count) {
        // Two columns share each look-up of a row. An odd one out is paired with itself.
        for (int column = 0; column < floats.size(); column += 2) {
            int next = Math.min(column + 1, floats.size() - 1);
            gather(
                    source.floats.get(column),
                    source.floats.get(next),
                    rows,
                    count,
                    floats.get(column),
                    floats.get(next));
        }
        for (int column = 0; column < ints.size(); column += 2) {
            int next = Math.min(column + 1, ints.size() - 1);
            gather(source.ints.get(column), source.ints.get(next), rows, count, ints.get(column), ints.get(next));
        }
        for (int column = 0; column < lists.size(); column++) {
            int[][] from = source.lists.get(column);
            int[][] to = lists.get(column);
            for (int k = 0; k < count; k++) {
                to[k] = from[rows[k]];
            }
        }
        for (int k = 0; k < count; k++) {
            role[k] = source.role[rows[k]];
        }
    }

    private static void gather(float[] one, float[] other, int[] rows, int count, float[] toOne, float[] toOther) {
        for (int k = 0; k < count; k++) {
            int row = rows[k];
            toOne[k] = one[row];
            toOther[k] = other[row];
        }
    }

    private static void gather(int[] one, int[] other, int[] rows, int count, int[] toOne, int[] toOther) {
        for (int k = 0; k < count; k++) {
            int row = rows[k];
            toOne[k] = one[row];
            toOther[k] = other[row];
        }
    }
}
