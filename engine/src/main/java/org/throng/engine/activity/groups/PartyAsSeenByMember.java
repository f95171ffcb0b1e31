package org.throng.engine.activity.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.geometry.PlaneGeometry;

/** A party as one of its members knows it: itself first, then those it sees, then those it has only heard. Reused. */
final class PartyAsSeenByMember {
    /** Members call when another is further off than this, which is so short of their sight that none is missed. */
    private static final float CALLING_METRES = PartyFeature.SIGHT_METRES - 1;

    private final List<KnownPartyMemberState> mates = new ArrayList<>();
    private int count;
    private int close;

    /** A hash table of the parties' numbers, each a chain of rows, the latest first. */
    private int[] latestInBucket = new int[1];

    private int[] earlier = new int[0];

    /** Lists everybody in the table by party, which spares a search of the space round each. */
    void index(Agents agents) {
        if (earlier.length < agents.size()) {
            earlier = new int[agents.capacity()];
            latestInBucket = new int[2 * Integer.highestOneBit(agents.capacity())];
        }
        Arrays.fill(latestInBucket, Agents.NONE);
        int[] group = agents.ints(GroupAndPartySharedRules.GROUP);
        for (int agent = 0; agent < agents.size(); agent++) {
            if (group[agent] != 0) {
                earlier[agent] = latestInBucket[bucket(group[agent])];
                latestInBucket[bucket(group[agent])] = agent;
            }
        }
    }

    private int bucket(int party) {
        return (int) KeyedRandom.mix(party) & (latestInBucket.length - 1);
    }

    /** Turns to the party of an own agent. */
    void muster(Agents agents, int agent) {
        int[] group = agents.ints(GroupAndPartySharedRules.GROUP);
        count = 0;
        close = 1;
        next().see(agents, agent);
        for (int other = latestInBucket[bucket(group[agent])]; other != Agents.NONE; other = earlier[other]) {
            float distance = PlaneGeometry.length(agents.x[other] - agents.x[agent], agents.y[other] - agents.y[agent]);
            if (other != agent && group[other] == group[agent] && distance < PartyFeature.SIGHT_METRES) {
                next().see(agents, other);
                close += distance < CALLING_METRES ? 1 : 0;
            }
        }
        int[] heard = agents.lists(SeparatedMemberReports.HEARD)[agent];
        for (int at = 0; at < heard.length; at += KnownPartyMemberState.INTS) {
            if (!has(heard[at])) {
                next().unpack(heard, at);
            }
        }
    }

    private KnownPartyMemberState next() {
        if (count == mates.size()) {
            mates.add(new KnownPartyMemberState());
        }
        return mates.get(count++);
    }

    private boolean has(int id) {
        for (int k = 0; k < count; k++) {
            if (mates.get(k).id == id) {
                return true;
            }
        }
        return false;
    }

    int count() {
        return count;
    }

    /** How many are within calling distance, the member itself included. */
    int close() {
        return close;
    }

    KnownPartyMemberState mate(int index) {
        return mates.get(index);
    }

    KnownPartyMemberState self() {
        return mates.get(0);
    }

    KnownPartyMemberState leader() {
        KnownPartyMemberState leader = self();
        for (int k = 1; k < count; k++) {
            leader = mates.get(k).outranks(leader) ? mates.get(k) : leader;
        }
        return leader;
    }
}
