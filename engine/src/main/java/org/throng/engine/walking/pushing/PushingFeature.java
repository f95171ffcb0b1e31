package org.throng.engine.walking.pushing;

import java.util.List;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.proto.RecordedValues;

/** Pushes that travel through bodies in contact, and what may come of them: falls, and urgency that spreads. */
public final class PushingFeature implements Feature {
    /** The force with which others push the agent, in kilonewtons. */
    public static final AgentColumn PRESSURE = AgentColumn.ofFloats("pressure").recorded(RecordedValues.PRESSURE);

    /** The force that it passes on, its own included. */
    public static final AgentColumn PUSH_X = AgentColumn.ofFloats("pushX").perceived();

    public static final AgentColumn PUSH_Y = AgentColumn.ofFloats("pushY").perceived();

    /** The tick up to which its motivation is high, whatever that of its population. */
    public static final AgentColumn EAGER_UNTIL =
            AgentColumn.ofInts("eagerUntil").perceived();

    /** For somebody who has fallen, the first tick at which they may get up; 0 for everybody else. */
    public static final AgentColumn DOWN_UNTIL = AgentColumn.ofInts("downUntil");

    private final World world;

    private PushingFeature(World world) {
        this.world = world;
    }

    public static List<Feature> of(World world) {
        return world.spec().hasPushing() ? List.of(new PushingFeature(world)) : List.of();
    }

    @Override
    public List<AgentColumn> columns() {
        return List.of(PRESSURE, PUSH_X, PUSH_Y, EAGER_UNTIL, DOWN_UNTIL);
    }

    @Override
    public float range() {
        return Math.max(PushingBehaviour.URGENCY_METRES, 2 * world.largestRadius() + PushingBehaviour.TOUCH_METRES);
    }

    @Override
    public RegionBehaviour behaviour(BoardAccess boardAccess) {
        return new PushingBehaviour(world, boardAccess);
    }
}
