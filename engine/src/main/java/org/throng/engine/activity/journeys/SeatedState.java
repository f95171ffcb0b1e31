package org.throng.engine.activity.journeys;

import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.proto.Seat;

/** Tells who sits. Such a person is off the floor, just behind the place where they would stand, and in nobody's way. */
public final class SeatedState {
    /** 1 while the agent is in its seat. */
    public static final AgentColumn COLUMN = AgentColumn.ofInts("seated");

    private SeatedState() {}

    /** The seat that an own agent is in, if it is in one. */
    public static @Nullable Seat seatOf(World world, Agents agents, int agent) {
        return agents.has(COLUMN) && agents.ints(COLUMN)[agent] == 1
                ? world.seats().seatOf(agents.id[agent])
                : null;
    }

    /** Whether an own agent on the area's level is in it, or sits at a place that is. */
    public static boolean isIn(World world, ScenarioArea area, Agents agents, int agent) {
        Seat seat = seatOf(world, agents, agent);
        return seat == null ? area.contains(agents.x[agent], agents.y[agent]) : area.contains(seat.getX(), seat.getY());
    }
}
