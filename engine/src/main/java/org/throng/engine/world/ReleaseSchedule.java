package org.throng.engine.world;

import java.util.stream.IntStream;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.rosters.PartyMembership;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Release;
import org.throng.proto.SourceState;
import org.throng.proto.WorldSpec;

/** When the members of each population are due at their source. Immutable. */
public final class ReleaseSchedule {
    /** The time of those who come only when a command releases them. No run lasts so long. */
    public static final double ON_COMMAND_SECONDS = 1e9;

    private final WorldSpec spec;
    private final TickClock clock;
    /** For each population, the sorted ticks of those who come at random. */
    private final int[][] randomTicks;

    private final PartyMembership[] rosters;
    private final int[] firstIds;

    /** For each population and each of its releases, the last id in it. */
    private final int[][] lastIds;

    ReleaseSchedule(WorldSpec spec, TickClock clock, KeyedRandom chance) {
        this.spec = spec;
        this.clock = clock;
        randomTicks = new int[spec.getPopulationsCount()][];
        rosters = new PartyMembership[randomTicks.length];
        firstIds = new int[randomTicks.length];
        lastIds = new int[randomTicks.length][];
        int firstId = 1;
        for (int population = 0; population < randomTicks.length; population++) {
            firstIds[population] = firstId;
            rosters[population] = new PartyMembership(spec.getPopulations(population), firstId, chance);
            lastIds[population] = lastIds(spec.getPopulations(population), firstId);
            firstId += spec.getPopulations(population).getCount();
            IntStream.Builder ticks = IntStream.builder();
            int member = 0;
            for (Release release : spec.getPopulations(population).getReleasesList()) {
                double seconds = release.getAtSeconds();
                for (int k = 0; release.getRandom() && k < release.getCount(); k++) {
                    seconds -= StrictMath.log(1 - chance.uniform(member++, population, RandomDrawPurpose.ARRIVAL))
                            / release.getRate();
                    ticks.add(clock.tickAt(seconds));
                }
            }
            randomTicks[population] = ticks.build().sorted().toArray();
        }
    }

    private static int[] lastIds(PopulationSpec population, int firstId) {
        int[] ids = new int[population.getReleasesCount()];
        for (int release = 0, last = firstId - 1; release < ids.length; release++) {
            last += population.getReleases(release).getCount();
            ids[release] = last;
        }
        return ids;
    }

    /** Who of the population comes with whom. */
    public PartyMembership roster(int population) {
        return rosters[population];
    }

    /** How many of the population are due by the tick. A party or a group is due with its first member. */
    public int due(int population, SourceState source, int tick) {
        int due = countUpTo(randomTicks[population], tick);
        for (Release release : spec.getPopulations(population).getReleasesList()) {
            double elapsed = clock.secondsAt(tick) - release.getAtSeconds() + 1e-9;
            if (elapsed > 0 && !release.getRandom()) {
                due += (int) Math.min(release.getCount(), Math.floor(elapsed * release.getRate()) + 1);
            }
        }
        due = tick < source.getReleasedTick() ? due : Math.max(due, source.getReleased());
        int last = firstIds[population] + due - 1;
        return due == 0 ? 0 : rosters[population].first(last) + rosters[population].size(last) - firstIds[population];
    }

    /** The train that the member gets off, or -1. */
    public int trainOf(int population, int id) {
        int earlier = countUpTo(lastIds[population], rosters[population].first(id) - 1);
        if (earlier == lastIds[population].length) {
            return -1;
        }
        Release release = spec.getPopulations(population).getReleases(earlier);
        return release.hasTrain() ? release.getTrain() : -1;
    }

    /** Whether the population comes by train. */
    public boolean alights(int population) {
        PopulationSpec people = spec.getPopulations(population);
        return people.getReleasesCount() > 0 && people.getReleases(0).hasTrain();
    }

    private static int countUpTo(int[] sorted, int most) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= most) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
