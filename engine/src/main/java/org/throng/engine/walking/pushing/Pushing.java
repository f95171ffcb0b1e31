package org.throng.engine.walking.pushing;

import java.util.List;
import org.throng.engine.crowd.Column;
import org.throng.engine.world.Behaviour;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.Feature;
import org.throng.engine.world.World;
import org.throng.proto.RecordedValues;

/** Pushes that travel through bodies in contact, and what may come of them: falls, and urgency that spreads. */
public final class Pushing implements Feature {
    /** The force with which others push the agent, in kilonewtons. */
    public static final Column PRESSURE = Column.ofFloats("pressure").recorded(RecordedValues.PRESSURE);

    /** The force that it passes on, its own included. */
    public static final Column PUSH_X = Column.ofFloats("pushX").perceived();

    public static final Column PUSH_Y = Column.ofFloats("pushY").perceived();

    /** The tick up to which its motivation is high, whatever that of its population. */
    public static final Column EAGER_UNTIL = Column.ofInts("eagerUntil").perceived();

    /** For somebody who has fallen, the first tick at which they may get up; 0 for everybody else. */
    public static final Column DOWN_UNTIL = Column.ofInts("downUntil");

    private final World world;

    private Pushing(World world) {
        this.world = world;
    }

    public static List<Feature> of(World world) {
        return world.spec().hasPushing() ? List.of(new Pushing(world)) : List.of();
    }

    @Override
    public List<Column> columns() {
        return List.of(PRESSURE, PUSH_X, PUSH_Y, EAGER_UNTIL, DOWN_UNTIL);
    }

    @Override
    public float range() {
        return Math.max(Pushes.URGENCY_METRES, 2 * world.largestRadius() + Pushes.TOUCH_METRES);
    }

    @Override
    public Behaviour behaviour(Bulletin bulletin) {
        return new Pushes(world, bulletin);
    }
}
