package org.throng.engine.flocking.senses;

import java.util.Arrays;
import java.util.List;
import org.throng.proto.Beacon;

/** Finds a boid's target: within its sight among the members at hand, and beyond that among the board's beacons. */
public final class TargetFinder {
    private static final int STRIDE = 6;

    /** From the boid to the target that was found last. */
    public final MutableVector offset = new MutableVector();

    public final MutableVector velocity = new MutableVector();
    public float distance;

    private final FlockMemberTable members;
    private final NearestNeighbours nearest;
    private final boolean[] isListed;
    private final int[] firstBeacon;
    private final int[] endBeacon;
    private final int[] oneFlock = new int[1];
    private int[] beaconId = new int[0];
    private float[] beaconState = new float[0];

    /** {@code isListed} says of each flock whether all its members are beacons. */
    public TargetFinder(FlockMemberTable members, boolean[] isListed) {
        this.members = members;
        this.isListed = isListed;
        nearest = new NearestNeighbours(members);
        firstBeacon = new int[isListed.length];
        endBeacon = new int[isListed.length];
    }

    /** Turns to the beacons of this tick. Being in order of id, those of a flock lie together. */
    public void open(List<Beacon> beacons) {
        if (beaconId.length < beacons.size()) {
            beaconId = new int[beacons.size()];
            beaconState = new float[STRIDE * beacons.size()];
        }
        Arrays.fill(firstBeacon, 0);
        Arrays.fill(endBeacon, 0);
        for (int k = 0; k < beacons.size(); k++) {
            Beacon beacon = beacons.get(k);
            if (endBeacon[beacon.getFlock()] == 0) {
                firstBeacon[beacon.getFlock()] = k;
            }
            endBeacon[beacon.getFlock()] = k + 1;
            beaconId[k] = beacon.getId();
            beaconState[STRIDE * k] = beacon.getX();
            beaconState[STRIDE * k + 1] = beacon.getY();
            beaconState[STRIDE * k + 2] = beacon.getZ();
            beaconState[STRIDE * k + 3] = beacon.getVelocityX();
            beaconState[STRIDE * k + 4] = beacon.getVelocityY();
            beaconState[STRIDE * k + 5] = beacon.getVelocityZ();
        }
    }

    /** Returns whether the target is in range. */
    boolean find(Boid boid, SteeringTarget target) {
        distance = target.range;
        if (target.flocks.length == 0) {
            MutableVector at = boid.position;
            offset.set(target.x - at.x, target.y - at.y, boid.riseTo(target.z));
            velocity.set(0, 0, 0);
            distance = offset.length();
        }
        boolean isFar = target.range > boid.sight;
        for (int flock : target.flocks) {
            if (!(isFar && isListed[flock])) {
                lookRound(boid, flock);
            }
            if (isFar) {
                lookAfar(boid, flock);
            }
        }
        return distance < target.range;
    }

    private void lookRound(Boid boid, int flock) {
        oneFlock[0] = flock;
        nearest.gather(boid, oneFlock, 1, Math.min(distance, boid.sight), members.grids[flock].typicalReach);
        if (nearest.count > 0) {
            offset.set(nearest.dx[0], nearest.dy[0], nearest.dz[0]);
            velocity.set(nearest.velocityX(0), nearest.velocityY(0), nearest.velocityZ(0));
            distance = nearest.distance[0];
        }
    }

    private void lookAfar(Boid boid, int flock) {
        MutableVector at = boid.position;
        float least = distance * distance;
        int best = -1;
        for (int k = firstBeacon[flock]; k < endBeacon[flock]; k++) {
            float dx = beaconState[STRIDE * k] - at.x;
            float dy = beaconState[STRIDE * k + 1] - at.y;
            float dz = beaconState[STRIDE * k + 2] - at.z;
            float squared = dx * dx + dy * dy + dz * dz;
            if (squared < least && beaconId[k] != boid.id) {
                least = squared;
                best = k;
            }
        }
        if (best >= 0) {
            int k = STRIDE * best;
            offset.set(beaconState[k] - at.x, beaconState[k + 1] - at.y, beaconState[k + 2] - at.z);
            velocity.set(beaconState[k + 3], beaconState[k + 4], beaconState[k + 5]);
            distance = offset.length();
        }
    }
}
