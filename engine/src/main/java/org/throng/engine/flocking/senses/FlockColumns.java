package org.throng.engine.flocking.senses;

import java.util.List;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Column;
import org.throng.proto.FrameColumn;

/** What flocks add to the table of agents. */
public final class FlockColumns {
    public static final Column Z = Column.ofFloats("z").perceived().recorded(FrameColumn.Kind.Z_MILLIMETRES);
    public static final Column VELOCITY_Z = Column.ofFloats("velocityZ").perceived();

    /** How far off its farthest neighbour was, or its sight if it had too few. The next search starts from there. */
    public static final Column REACH = Column.ofFloats("reach");

    public static final List<Column> ALL = List.of(CellIndex.FLOCK, Z, VELOCITY_Z, REACH);

    private FlockColumns() {}
}
