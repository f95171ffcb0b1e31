package org.throng.engine.walking.slowing;

import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Column;
import org.throng.engine.world.Behaviour;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.Feature;
import org.throng.engine.world.World;
import org.throng.engine.world.links.Link;
import org.throng.proto.Activity;
import org.throng.proto.RecordedValues;
import org.throng.proto.SmokeField;

/** Slows people on steps, slow ground and slopes and in smoke, and sums the smoke that each has been in. */
public final class Slowing implements Feature {
    /** The extinction coefficient round the agent, summed over time, in seconds a metre. */
    public static final Column EXPOSURE = Column.ofFloats("smoke.exposure").recorded(RecordedValues.SMOKE_EXPOSURE);

    private final World world;

    private Slowing(World world) {
        this.world = world;
    }

    public static List<Feature> of(World world) {
        return world.conditions().slowsAnybody() ? List.of(new Slowing(world)) : List.of();
    }

    @Override
    public List<Column> columns() {
        return world.spec().hasSmoke() ? List.of(EXPOSURE) : List.of();
    }

    @Override
    public boolean steersWalkers() {
        return true;
    }

    @Override
    public Behaviour behaviour(Bulletin bulletin) {
        return new Behaviour() {
            @Override
            public void adjust(Agents agents) {
                for (int agent = 0; agent < agents.size(); agent++) {
                    if (world.isOwnWalker(agents, agent)) {
                        slow(agents, agent, bulletin);
                    }
                }
            }
        };
    }

    private void slow(Agents agents, int agent, Bulletin bulletin) {
        int level = agents.level[agent];
        float extinction = bulletin.extinctionAt(level, agents.x[agent], agents.y[agent]);
        if (extinction > 0) {
            agents.floats(EXPOSURE)[agent] += extinction * (float) world.clock().decisionSeconds();
        }
        if (agents.pace[agent] == 0 || agents.activity[agent] == Activity.RIDING.number()) {
            return;
        }
        float share = SmokeField.speedShare(extinction)
                * world.conditions()
                        .groundShare(level, agents.x[agent], agents.y[agent], agents.wishX[agent], agents.wishY[agent]);
        if (share < 1) {
            // Somebody who keeps to a companion's pace has slowed down already.
            Link link = bulletin.links().ofLevel(level);
            float onLink = link == null || link.isLift()
                    ? 1
                    : link.speed(world.links().mouth(agents.destination[agent])) / Link.STANDARD_SPEED;
            agents.pace[agent] = Math.min(agents.pace[agent], share * onLink * agents.freeSpeed[agent]);
        }
    }
}
