package org.throng.engine.world.rosters;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.proto.Company;
import org.throng.proto.PartySpec;
import org.throng.proto.PopulationSpec;

/** Who sets out with whom in one population. A party or a group is a run of consecutive ids. Immutable. */
public final class PartyMembership {
    private static final double GOLDEN_SECTION = 0.6180339887498949;

    /** The first id of each company, and then the id after the last. Empty if everybody is alone. */
    private final int[] firsts;

    public PartyMembership(PopulationSpec population, int firstId, KeyedRandom chance) {
        IntStream.Builder starts = IntStream.builder();
        if (population.hasCompany()) {
            int end = firstId + population.getCount();
            // Evenly spread draws, so that even a small population comes close to its shares.
            double draw = chance.uniform(firstId, 0, RandomDrawPurpose.PARTY_SIZE);
            for (int id = firstId; id < end; id += size(population.getCompany(), draw)) {
                starts.add(id);
                draw = (draw + GOLDEN_SECTION) % 1;
            }
            starts.add(end);
        }
        firsts = starts.build().toArray();
    }

    /** The shares count people, so a size is as likely as its share divided by that size. */
    private static int size(Company company, double draw) {
        if (company.hasGroups()) {
            return company.getGroups().getSize();
        }
        PartySpec parties = company.getParties();
        double total = 0;
        for (int size = 1; size <= parties.getSharesCount(); size++) {
            total += parties.getShares(size - 1) / size;
        }
        double left = draw * total;
        int size = 1;
        while (size < parties.getSharesCount() && left >= parties.getShares(size - 1) / size) {
            left -= parties.getShares(size - 1) / size;
            size++;
        }
        return size;
    }

    /** The first id of the member's company; its own if it is alone. */
    public int first(int id) {
        return firsts.length == 0 ? id : firsts[number(id)];
    }

    /** How many set out in the member's company. */
    public int size(int id) {
        return firsts.length == 0 ? 1 : firsts[number(id) + 1] - first(id);
    }

    private int number(int id) {
        int found = Arrays.binarySearch(firsts, id);
        return found >= 0 ? found : -found - 2;
    }
}
