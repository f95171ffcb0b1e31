package org.throng.engine.motion;

import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Activity;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.geometry.Area;
import org.throng.engine.links.Link;
import org.throng.engine.links.Mouth;
import org.throng.engine.navigation.NavMesh;
import org.throng.engine.streets.Kerbs;
import org.throng.engine.streets.Streets;
import org.throng.engine.walking.Guard;
import org.throng.engine.walking.Motion;
import org.throng.engine.walking.WalkingModel;
import org.throng.engine.walls.NearWalls;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.World;
import org.throng.proto.LevelSpec;

/** The perceive and move phases of a tick: every own agent reads the frozen table, and then all step at once. */
public final class Locomotion {
    /** Below this share of its pace a walker grows impatient. */
    private static final float HELD_UP = 0.4f;

    private static final float IMPATIENCE_SECONDS = 2;
    private static final float CROWDING_SECONDS = 2.5f;

    private final World world;
    private final Bulletin bulletin;
    private final Predicate<Mouth> isJoined;
    private final float seconds;
    private final Neighbours neighbours = new Neighbours();
    private final NearWalls walls = new NearWalls();
    private final Motion motion = new Motion();
    private final Guard guard;
    private final @Nullable Kerbs kerbs;
    private float[] velocityX = new float[0];
    private float[] velocityY = new float[0];
    private float[] headingX = new float[0];
    private float[] headingY = new float[0];

    public Locomotion(World world, Bulletin bulletin) {
        this.bulletin = bulletin;
        isJoined = mouth -> world.links().isJoined(mouth, bulletin.board());
        this.world = world;
        guard = new Guard(world.largestRadius());
        kerbs = world.feature(Streets.class).map(Streets::kerbs).orElse(null);
        seconds = (float) world.clock().tickSeconds();
    }

    /** Works out every own agent's motion. It changes nothing that others can perceive. */
    public void plan(Agents agents, CellIndex index) {
        if (velocityX.length < agents.size()) {
            velocityX = new float[agents.capacity()];
            velocityY = new float[agents.capacity()];
            headingX = new float[agents.capacity()];
            headingY = new float[agents.capacity()];
        }
        for (int agent = 0; agent < agents.size(); agent++) {
            if (world.isOwnWalker(agents, agent)) {
                plan(agents, agent, index);
            }
        }
    }

    private void plan(Agents agents, int agent, CellIndex index) {
        WalkingModel model = world.kind(agents.kind[agent]).model();
        float x = agents.x[agent];
        float y = agents.y[agent];
        float least = guard.leastSight(agents, agent, seconds);
        float ahead = model.sightAhead(agents, agent);
        float behind = model.sightBehind();
        neighbours.gather(agents, index, agent, ahead > least ? ahead : least, behind > least ? behind : least);
        walls.keepsSegments = model.castsRays();
        walls.gather(
                world.walls(agents.level[agent]).around(x, y),
                bulletin.doors(),
                isJoined,
                allowedMouth(agents, agent),
                agents,
                agent,
                neighbours);
        for (int k = 0; k < walls.mouths.size(); k++) {
            lookThrough(walls.mouths.get(k), agents, agent, index);
        }
        int firm = kerbs == null ? walls.count : kerbs.addTo(walls, agents, agent, neighbours, bulletin.board());
        motion.headingX = agents.headingX[agent];
        motion.headingY = agents.headingY[agent];
        model.move(agents, agent, neighbours, walls, seconds, motion);
        if (agents.activity[agent] == Activity.RIDING
                && !Objects.requireNonNull(world.links().ofLevel(agents.level[agent]))
                        .isLift()) {
            motion.velocityX = agents.pace[agent] * agents.wishX[agent];
            motion.velocityY = agents.pace[agent] * agents.wishY[agent];
        }
        walls.count = firm;
        guard.restrain(agents, agent, neighbours, walls, seconds, motion);
        agents.crowding[agent] = fade(agents.crowding[agent], neighbours.density(), CROWDING_SECONDS);
        velocityX[agent] = motion.velocityX;
        velocityY[agent] = motion.velocityY;
        headingX[agent] = motion.headingX;
        headingY[agent] = motion.headingY;
    }

    /** On a stair or ramp it is the nearer end, so that somebody who must give way can back out. */
    private int allowedMouth(Agents agents, int agent) {
        Link link = agents.mouth[agent] == Agents.NONE ? null : world.links().ofLevel(agents.level[agent]);
        if (link == null || link.isLift() || link.kind() == LevelSpec.Kind.ESCALATOR) {
            return agents.mouth[agent];
        }
        Mouth first = link.mouths().get(0);
        Mouth second = link.mouths().get(1);
        boolean nearFirst = first.distanceFrom(agents.x[agent], agents.y[agent])
                < second.distanceFrom(agents.x[agent], agents.y[agent]);
        return (nearFirst ? first : second).index();
    }

    private void lookThrough(Mouth mouth, Agents agents, int agent, CellIndex index) {
        int level = agents.level[agent];
        float a = level == mouth.floor() ? 0 : 1;
        neighbours.gatherThrough(
                agents,
                index,
                agent,
                world.links().beyond(mouth, level),
                mouth.x(a, 0) - agents.x[agent],
                mouth.y(a, 0) - agents.y[agent],
                mouth.x(1 - a, 0) - agents.x[agent],
                mouth.y(1 - a, 0) - agents.y[agent]);
    }

    /** Takes the planned steps. */
    public void move(Agents agents) {
        for (int agent = 0; agent < agents.size(); agent++) {
            if (world.isOwnWalker(agents, agent)) {
                move(agents, agent);
            }
        }
    }

    private void move(Agents agents, int agent) {
        float x = agents.x[agent] + velocityX[agent] * seconds;
        float y = agents.y[agent] + velocityY[agent] * seconds;
        int triangle = world.mesh().walk(agents.triangle[agent], agents.x[agent], agents.y[agent], x, y);
        if (triangle == NavMesh.NONE) {
            triangle = passMouth(agents, agent, x, y);
        }
        boolean allowed = triangle != NavMesh.NONE && !trespasses(agents, agent, x, y);
        if (allowed) {
            agents.x[agent] = x;
            agents.y[agent] = y;
            agents.triangle[agent] = triangle;
            agents.level[agent] = world.mesh().levelOf(triangle);
        }
        agents.velocityX[agent] = allowed ? velocityX[agent] : 0;
        agents.velocityY[agent] = allowed ? velocityY[agent] : 0;
        agents.headingX[agent] = headingX[agent];
        agents.headingY[agent] = headingY[agent];
        float progress = agents.velocityX[agent] * agents.wishX[agent] + agents.velocityY[agent] * agents.wishY[agent];
        float heldUp = progress < HELD_UP * agents.pace[agent] && agents.pace[agent] > 0 ? 1 : 0;
        agents.impatience[agent] = fade(agents.impatience[agent], heldUp, IMPATIENCE_SECONDS);
    }

    /** The triangle beyond the agent's mouth in which a step that leaves its level ends, or {@code NONE}. */
    private int passMouth(Agents agents, int agent, float x, float y) {
        if (agents.mouth[agent] == Agents.NONE) {
            return NavMesh.NONE;
        }
        Mouth mouth = world.links().mouth(allowedMouth(agents, agent));
        boolean entering = agents.level[agent] == mouth.floor();
        boolean passes = isJoined.test(mouth) && mouth.distanceFrom(x, y) < world.longestStride();
        int triangle =
                passes ? world.mesh().locate(world.links().beyond(mouth, agents.level[agent]), x, y) : NavMesh.NONE;
        if (triangle != NavMesh.NONE) {

            agents.mouth[agent] = entering ? agents.destination[agent] : Agents.NONE;
            agents.activity[agent] = agents.activity[agent] == Activity.STUCK ? Activity.STUCK : Activity.WALKING;
        }
        return triangle;
    }

    private float fade(float value, float towards, float timeConstant) {
        float faded = value + (towards - value) * (seconds / timeConstant);
        // Left to fade for ever it would become a subnormal number, on which processors are slow.
        return faded < 1e-5f ? 0 : faded;
    }

    /** Nobody is pushed into a full area for which they queue. */
    private boolean trespasses(Agents agents, int agent, float x, float y) {
        if (agents.activity[agent] != Activity.QUEUING || agents.place[agent] == Agents.NONE) {
            return false;
        }
        Area area = world.area(agents.place[agent]);
        return area.level() == agents.level[agent]
                && area.contains(x, y)
                && !area.contains(agents.x[agent], agents.y[agent]);
    }
}
