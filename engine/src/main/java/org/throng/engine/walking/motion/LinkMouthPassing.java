package org.throng.engine.walking.motion;

import java.util.function.Predicate;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.links.LevelLink;
import org.throng.engine.world.links.LinkMouth;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.Activity;
import org.throng.proto.LevelSpec;

/** Which mouths of links an agent may pass, and passing them. */
final class LinkMouthPassing {
    final Predicate<LinkMouth> isJoined;

    private final World world;
    private final BoardAccess boardAccess;

    LinkMouthPassing(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
        isJoined = mouth -> world.links().isJoined(mouth, boardAccess.board());
    }

    /** On a stair or ramp it is the nearer end, so that somebody who must give way can back out. */
    int allowed(Agents agents, int agent) {
        LevelLink link =
                agents.mouth[agent] == Agents.NONE ? null : boardAccess.links().ofLevel(agents.level[agent]);
        if (link == null || link.isLift() || link.kind() == LevelSpec.Kind.ESCALATOR) {
            return agents.mouth[agent];
        }
        LinkMouth first = link.mouths().get(0);
        LinkMouth second = link.mouths().get(1);
        boolean nearFirst = first.distanceFrom(agents.x[agent], agents.y[agent])
                < second.distanceFrom(agents.x[agent], agents.y[agent]);
        return (nearFirst ? first : second).index();
    }

    /** The triangle beyond the agent's mouth in which a step that leaves its level ends, or {@code NONE}. */
    int pass(Agents agents, int agent, float x, float y) {
        if (agents.mouth[agent] == Agents.NONE) {
            return NavMesh.NONE;
        }
        LinkMouth mouth = world.links().mouth(allowed(agents, agent));
        boolean entering = agents.level[agent] == mouth.floor();
        boolean passes = isJoined.test(mouth) && mouth.distanceFrom(x, y) < world.longestStride();
        int triangle =
                passes ? world.mesh().locate(world.links().beyond(mouth, agents.level[agent]), x, y) : NavMesh.NONE;
        if (triangle != NavMesh.NONE) {

            agents.lane[agent] = 0;
            agents.mouth[agent] = entering ? agents.destination[agent] : Agents.NONE;
            agents.activity[agent] = agents.activity[agent] == Activity.STUCK.number()
                    ? Activity.STUCK.number()
                    : Activity.WALKING.number();
        }
        return triangle;
    }
}
