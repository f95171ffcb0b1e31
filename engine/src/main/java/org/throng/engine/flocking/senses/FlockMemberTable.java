package org.throng.engine.flocking.senses;

import java.util.stream.Stream;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;

/**
 * A region's members of flocks and their ghosts, frozen for one tick, each in a slot. Slots run by flock and then by
 * the cell of that flock's {@link FlockGrid}. They depend on the partition, so no result may depend on their order.
 */
public final class FlockMemberTable {
    static final int STRIDE = 8;
    static final int VELOCITY = 3;
    static final int RADIUS = 6;
    static final int REACH = 7;

    /** For each slot its position, velocity, radius and reach, together so that one cache line holds them. */
    float[] state = new float[0];

    int[] id = new int[0];
    int[] row = new int[0];
    final FlockGrid[] grids;

    /** Flocks go by the index of their population, of which there are so many. */
    public FlockMemberTable(int populations) {
        grids = Stream.generate(FlockGrid::new).limit(populations).toArray(FlockGrid[]::new);
    }

    public void freeze(Agents agents) {
        if (id.length < agents.size()) {
            state = new float[STRIDE * agents.capacity()];
            id = new int[agents.capacity()];
            row = new int[agents.capacity()];
        }
        int[] flock = agents.ints(CellIndex.FLOCK);
        float[] z = agents.floats(FlockColumns.Z);
        float[] velocityZ = agents.floats(FlockColumns.VELOCITY_Z);
        float[] reach = agents.floats(FlockColumns.REACH);
        for (FlockGrid grid : grids) {
            grid.clear();
        }
        for (int agent = 0; agent < agents.size(); agent++) {
            if (flock[agent] != 0) {
                grids[flock[agent] - 1].include(agent, agents.x[agent], agents.y[agent], z[agent], reach[agent]);
            }
        }
        int first = 0;
        for (FlockGrid grid : grids) {
            grid.layOut(first, agents.x, agents.y, z);
            first += grid.count;
            for (int member = 0; member < grid.count; member++) {
                int agent = grid.rows[member];
                int slot = grid.takeSlot(member);
                int at = STRIDE * slot;
                state[at] = agents.x[agent];
                state[at + 1] = agents.y[agent];
                state[at + 2] = z[agent];
                state[at + VELOCITY] = agents.velocityX[agent];
                state[at + VELOCITY + 1] = agents.velocityY[agent];
                state[at + VELOCITY + 2] = velocityZ[agent];
                state[at + RADIUS] = agents.radius[agent];
                state[at + REACH] = reach[agent];
                id[slot] = agents.id[agent];
                row[slot] = agent;
            }
        }
    }

    /** Asks for the rows to be put in the order of the slots, so that the next ticks read memory nearly in order. */
    public void regroup(CellIndex index) {
        index.regroup(row, endSlot(grids.length - 1));
    }

    public int firstSlot(int flock) {
        return grids[flock].firstSlot;
    }

    public int endSlot(int flock) {
        return grids[flock].firstSlot + grids[flock].count;
    }

    /** In the table of agents. */
    public int row(int slot) {
        return row[slot];
    }
}
