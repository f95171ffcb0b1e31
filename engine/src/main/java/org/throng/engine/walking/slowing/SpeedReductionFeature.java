package org.throng.engine.walking.slowing;

import java.util.List;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.links.LevelLink;
import org.throng.proto.Activity;
import org.throng.proto.RecordedValues;
import org.throng.proto.SmokeField;

/** Slows people on steps, slow ground and slopes and in smoke, and sums the smoke that each has been in. */
public final class SpeedReductionFeature implements Feature {
    /** The extinction coefficient round the agent, summed over time, in seconds a metre. */
    public static final AgentColumn EXPOSURE =
            AgentColumn.ofFloats("smoke.exposure").recorded(RecordedValues.SMOKE_EXPOSURE);

    private final World world;

    private SpeedReductionFeature(World world) {
        this.world = world;
    }

    public static List<Feature> of(World world) {
        return world.conditions().slowsAnybody() ? List.of(new SpeedReductionFeature(world)) : List.of();
    }

    @Override
    public List<AgentColumn> columns() {
        return world.spec().hasSmoke() ? List.of(EXPOSURE) : List.of();
    }

    @Override
    public boolean steersWalkers() {
        return true;
    }

    @Override
    public RegionBehaviour behaviour(BoardAccess boardAccess) {
        return new RegionBehaviour() {
            @Override
            public void adjust(Agents agents) {
                for (int agent = 0; agent < agents.size(); agent++) {
                    if (world.isOwnWalker(agents, agent)) {
                        slow(agents, agent, boardAccess);
                    }
                }
            }
        };
    }

    private void slow(Agents agents, int agent, BoardAccess boardAccess) {
        int level = agents.level[agent];
        float extinction = boardAccess.extinctionAt(level, agents.x[agent], agents.y[agent]);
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
            LevelLink link = boardAccess.links().ofLevel(level);
            float onLink = link == null || link.isLift()
                    ? 1
                    : link.speed(world.links().mouth(agents.destination[agent])) / LevelLink.STANDARD_SPEED;
            agents.pace[agent] = Math.min(agents.pace[agent], share * onLink * agents.freeSpeed[agent]);
        }
    }
}
