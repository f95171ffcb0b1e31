package org.throng.engine.flocking.senses;

import java.util.List;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.CellIndex;
import org.throng.proto.FrameColumn;

/** What flocks add to the table of agents. */
public final class FlockColumns {
    public static final AgentColumn Z = AgentColumn.ofFloats("z").perceived().recorded(FrameColumn.Kind.Z_MILLIMETRES);
    public static final AgentColumn VELOCITY_Z =
            AgentColumn.ofFloats("velocityZ").perceived();

    /** How far off its farthest neighbour was, or its sight if it had too few. The next search starts from there. */
    public static final AgentColumn REACH = AgentColumn.ofFloats("reach");

    public static final List<AgentColumn> ALL = List.of(CellIndex.FLOCK, Z, VELOCITY_Z, REACH);

    private FlockColumns() {}
}
