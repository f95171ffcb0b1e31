package org.throng.engine.flocking.senses;

import java.util.Arrays;

/**
 * The nearest few members round a point, by distance and then by id: exactly those that a search through all pairs
 * would give, in an order that no partition changes. Reused from member to member.
 */
public final class NearestNeighbours {
    public static final int MOST = 64;

    private static final float FIRST_WIDENING = 1.12f;
    private static final float WIDENING = 1.5f;
    private static final int MOST_RANKED = 32;
    private static final int PADDING = 3;

    public int count;

    /** From the point to them. */
    public final float[] dx = new float[MOST];

    public final float[] dy = new float[MOST];
    public final float[] dz = new float[MOST];
    public final float[] distance = new float[MOST];

    private final FlockMemberTable members;
    private final int[] slot = new int[MOST];
    private int[] candidates = new int[2 * MOST];
    /** A candidate's squared distance in the upper half, and its id in the lower. */
    private long[] keys = new long[2 * MOST + PADDING];

    private int found;
    private float x;
    private float y;
    private float z;
    private float squaredRadius;
    private int self;

    public NearestNeighbours(FlockMemberTable members) {
        this.members = members;
    }

    /**
     * Finds the nearest so many of the flocks' members within the range of a boid.
     *
     * @param guess how far off the last of them may be, which changes only how long this takes
     */
    public void gather(Boid boid, int[] flocks, int wanted, float range, float guess) {
        x = boid.position.x;
        y = boid.position.y;
        z = boid.position.z;
        self = boid.slot;
        float radius = FIRST_WIDENING * guess + 0.001f;
        while (true) {
            radius = radius < range ? radius : range;
            squaredRadius = radius * radius;
            found = 0;
            for (int flock : flocks) {
                members.grids[flock].search(x, y, z, radius, this);
            }
            if (found >= wanted || radius == range) {
                break;
            }
            radius *= WIDENING;
        }
        rank(wanted);
    }

    void consider(int firstSlot, int endSlot) {
        if (found + endSlot - firstSlot > candidates.length) {
            candidates = Arrays.copyOf(candidates, 2 * (found + endSlot - firstSlot));
            keys = new long[candidates.length + PADDING];
        }
        float[] state = members.state;
        int kept = found;
        for (int other = firstSlot; other < endSlot; other++) {
            candidates[kept] = other;
            // The sign bits say "in the ball" and "somebody else"; a branch would often be mispredicted.
            kept += (Float.floatToRawIntBits(squaredDistance(state, other) - squaredRadius) & -(other ^ self)) >>> 31;
        }
        found = kept;
    }

    private float squaredDistance(float[] state, int other) {
        float offsetX = state[FlockMemberTable.STRIDE * other] - x;
        float offsetY = state[FlockMemberTable.STRIDE * other + 1] - y;
        float offsetZ = state[FlockMemberTable.STRIDE * other + 2] - z;
        return offsetX * offsetX + offsetY * offsetY + offsetZ * offsetZ;
    }

    /** Counts for each candidate how many come before it, four at a time, which for so few is quicker than sorting. */
    private void rank(int wanted) {
        float[] state = members.state;
        for (int k = 0; k < found; k++) {
            keys[k] = (long) Float.floatToRawIntBits(squaredDistance(state, candidates[k])) << 32
                    | members.id[candidates[k]];
        }
        if (found > MOST_RANKED && found > wanted) {
            keepOnly(wanted);
        }
        keys[found] = keys[found + 1] = keys[found + 2] = Long.MAX_VALUE;
        for (int k = 0; k < found; k++) {
            long key = keys[k];
            int before = 0;
            int other = 0;
            do {
                before += (int) (((keys[other] - key) >>> 63)
                        + ((keys[other + 1] - key) >>> 63)
                        + ((keys[other + 2] - key) >>> 63)
                        + ((keys[other + 3] - key) >>> 63));
                other = (other | 3) + 1;
            } while (other < found);
            int at = FlockMemberTable.STRIDE * candidates[k];
            slot[before] = candidates[k];
            dx[before] = state[at] - x;
            dy[before] = state[at + 1] - y;
            dz[before] = state[at + 2] - z;
            distance[before] = (float) Math.sqrt(Float.intBitsToFloat((int) (key >>> 32)));
        }
        count = Math.min(found, wanted);
    }

    private void keepOnly(int wanted) {
        long[] sorted = Arrays.copyOf(keys, found);
        Arrays.sort(sorted);
        int kept = 0;
        for (int k = 0; k < found; k++) {
            if (keys[k] <= sorted[wanted - 1]) {
                keys[kept] = keys[k];
                candidates[kept++] = candidates[k];
            }
        }
        found = kept;
    }

    public int id(int neighbour) {
        return members.id[slot[neighbour]];
    }

    public float velocityX(int neighbour) {
        return members.state[FlockMemberTable.STRIDE * slot[neighbour] + FlockMemberTable.VELOCITY];
    }

    public float velocityY(int neighbour) {
        return members.state[FlockMemberTable.STRIDE * slot[neighbour] + FlockMemberTable.VELOCITY + 1];
    }

    public float velocityZ(int neighbour) {
        return members.state[FlockMemberTable.STRIDE * slot[neighbour] + FlockMemberTable.VELOCITY + 2];
    }

    public float radius(int neighbour) {
        return members.state[FlockMemberTable.STRIDE * slot[neighbour] + FlockMemberTable.RADIUS];
    }
}
