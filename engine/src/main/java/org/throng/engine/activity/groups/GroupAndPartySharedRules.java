package org.throng.engine.activity.groups;

import java.util.ArrayList;
import java.util.List;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.route.LeaderFollowing;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.proto.Activity;
import org.throng.proto.Company;
import org.throng.proto.FrameColumn;
import org.throng.proto.PopulationSpec;
import org.throng.proto.StepSpec;

/** Groups by influence, and companions. */
public final class GroupAndPartySharedRules {
    /** The number of the agent's group or party; 0 for none. Setting it to 0 takes somebody out of their party. */
    public static final AgentColumn GROUP =
            AgentColumn.ofInts("group").perceived().recorded(FrameColumn.Kind.GROUP);

    private GroupAndPartySharedRules() {}

    public static List<Feature> of(World world) {
        List<Company> companies = world.spec().getPopulationsList().stream()
                .map(PopulationSpec::getCompany)
                .toList();
        List<Feature> features = new ArrayList<>();
        if (companies.stream().anyMatch(Company::hasGroups)) {
            features.add(new GroupInfluenceFeature(world));
        }
        if (companies.stream().anyMatch(Company::hasParties)
                || world.spec().getGroups().getAcquainted() > 0) {
            features.add(new PartyFeature(world));
        }
        return features;
    }

    /** The first id of the party or group that somebody set out with. */
    static int firstOf(World world, int id) {
        return world.arrivals().roster(world.populationOf(id)).first(id);
    }

    /** Whether an own agent is walking somewhere, as against waiting, queuing, riding or having settled. */
    static boolean isUnderWay(Agents agents, int agent) {
        return agents.activity[agent] == Activity.WALKING.number() && agents.step[agent] != Agents.NONE;
    }

    /** Whether an own agent who is under way could as well head for this area. */
    static boolean mayHeadFor(BoardAccess boardAccess, Agents agents, int agent, int area) {
        return agents.goal[agent] == area
                || boardAccess.stepOf(agents, agent).getAreasList().contains(area);
    }

    /** Makes its leader's area and passage those of such an agent, who then leaves the choice to others. */
    static void adopt(BoardAccess boardAccess, Agents agents, int agent, int area, int passage) {
        if (agents.goal[agent] != area
                && boardAccess
                        .routeTo(area, agents.kind[agent])
                        .reaches(agents.triangle[agent], agents.x[agent], agents.y[agent])) {
            StuckDetection.restart(agents, agent, area, boardAccess);
        }
        StepSpec.Kind kind = boardAccess.stepOf(agents, agent).getKind();
        if (kind == StepSpec.Kind.VISIT || kind == StepSpec.Kind.EXIT) {
            agents.ints(LeaderFollowing.KEEPS_GOAL)[agent] = 1;
            agents.ints(LeaderFollowing.SHOWN)[agent] = agents.goal[agent] == area ? passage + 1 : 0;
        }
    }

    /** Gives an own agent the wish and the pace of a velocity, up to a top speed. */
    static void walk(Agents agents, int agent, float velocityX, float velocityY, float topSpeed) {
        float speed = PlaneGeometry.length(velocityX, velocityY);
        agents.wishX[agent] = velocityX / speed;
        agents.wishY[agent] = velocityY / speed;
        agents.pace[agent] = Math.min(speed, topSpeed);
    }
}
