package org.throng.engine.flocking;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.throng.engine.crowd.Agents;
import org.throng.engine.flocking.senses.FlockColumns;
import org.throng.proto.Beacon;
import org.throng.proto.Find;
import org.throng.proto.FlocksBoard;
import org.throng.proto.FlocksReport;
import org.throng.proto.SteeringSpec;
import org.throng.proto.WorldSpec;

/**
 * Carries on the board what members sense beyond their sight, and so beyond the halo.
 *
 * <p>Of a flock that looks far and the flock that it looks for, the smaller is listed on the board, member by member.
 * If that is the one that looks, each region reports its nearest member of the other for each listed seeker, and the
 * board lists the nearest of all. So the board grows with leaders and predators, and not with prey.
 */
public final class OutOfSightTargets {
    /** The largest flock that may be listed. */
    public static final int MOST_LISTED = 1000;

    private static final Comparator<Find> NEAREST_FIRST = Comparator.comparingDouble(Find::getSquaredDistance)
            .thenComparingInt(find -> find.getFound().getId());

    /** By flock. */
    final boolean[] isListed;

    /** For each flock, the listed flocks that look for it. */
    private final BitSet[] seekers;

    OutOfSightTargets(WorldSpec world, List<FlockDefinition> flocks) {
        isListed = new boolean[world.getPopulationsCount()];
        seekers = Stream.generate(BitSet::new).limit(isListed.length).toArray(BitSet[]::new);
        for (FlockDefinition flock : flocks) {
            for (SteeringSpec steering : flock.steered.getSteeringList()) {
                for (int sought : steering.getFlocksList()) {
                    if ((float) steering.getSettingsOrThrow("range") <= flock.sight) {
                        continue;
                    }
                    if (world.getPopulations(sought).getCount() <= flock.spec.getCount()) {
                        isListed[sought] = true;
                    } else {
                        isListed[flock.population] = true;
                        seekers[sought].set(flock.population);
                    }
                }
            }
        }
    }

    /** Whether regions must {@link #report} on the flock. */
    boolean concerns(int flock) {
        return isListed[flock] || !seekers[flock].isEmpty();
    }

    /** On a region's own members of one flock, after their step. */
    void report(int flock, Agents agents, int[] rows, int count, FlocksBoard board, FlocksReport.Builder report) {
        if (isListed[flock]) {
            for (int k = 0; k < count; k++) {
                report.addBeacons(beacon(flock, agents, rows[k]));
            }
            return;
        }
        for (Beacon seeker : board.getBeaconsList()) {
            if (count > 0 && seekers[flock].get(seeker.getFlock())) {
                report.addFinds(nearestTo(seeker, flock, agents, rows, count));
            }
        }
    }

    private static Find nearestTo(Beacon seeker, int flock, Agents agents, int[] rows, int count) {
        float[] z = agents.floats(FlockColumns.Z);
        float least = Float.POSITIVE_INFINITY;
        int nearest = rows[0];
        for (int k = 0; k < count; k++) {
            int row = rows[k];
            float dx = agents.x[row] - seeker.getX();
            float dy = agents.y[row] - seeker.getY();
            float dz = z[row] - seeker.getZ();
            float squared = dx * dx + dy * dy + dz * dz;
            if (squared <= least && (squared < least || agents.id[row] < agents.id[nearest])) {
                least = squared;
                nearest = row;
            }
        }
        return Find.newBuilder()
                .setSeeker(seeker.getId())
                .setSquaredDistance(least)
                .setFound(beacon(flock, agents, nearest))
                .build();
    }

    private static Beacon beacon(int flock, Agents agents, int row) {
        return Beacon.newBuilder()
                .setFlock(flock)
                .setId(agents.id[row])
                .setX(agents.x[row])
                .setY(agents.y[row])
                .setZ(agents.floats(FlockColumns.Z)[row])
                .setVelocityX(agents.velocityX[row])
                .setVelocityY(agents.velocityY[row])
                .setVelocityZ(agents.floats(FlockColumns.VELOCITY_Z)[row])
                .build();
    }

    /** The next board's beacons, in order of id. */
    static Collection<Beacon> merge(List<FlocksReport> reports) {
        SortedMap<Integer, Beacon> beacons = new TreeMap<>();
        SortedMap<Long, Find> finds = new TreeMap<>();
        for (FlocksReport report : reports) {
            report.getBeaconsList().forEach(beacon -> beacons.put(beacon.getId(), beacon));
            for (Find find : report.getFindsList()) {
                finds.merge(
                        (long) find.getSeeker() << 32 | find.getFound().getFlock(),
                        find,
                        (one, other) -> NEAREST_FIRST.compare(one, other) < 0 ? one : other);
            }
        }
        finds.values().forEach(find -> beacons.put(find.getFound().getId(), find.getFound()));
        return beacons.values();
    }
}
