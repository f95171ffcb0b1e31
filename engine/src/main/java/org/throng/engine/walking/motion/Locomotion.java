package org.throng.engine.walking.motion;

import java.util.List;
import java.util.stream.IntStream;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.NeighbourPairs;
import org.throng.engine.walking.CollisionGuard;
import org.throng.engine.walking.RightOfWay;
import org.throng.engine.walking.WalkerBatch;
import org.throng.engine.walking.WalkingModel;
import org.throng.engine.walking.pushing.PushingFeature;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.Activity;
import org.throng.proto.Motivation;

/** The perceive and move phases of a tick: every own agent reads the frozen table, and then all step at once. */
public final class Locomotion {
    /** Below this share of its pace a walker grows impatient. */
    private static final float HELD_UP = 0.4f;

    private static final float IMPATIENCE_SECONDS = 2;
    private static final float CROWDING_SECONDS = 2.5f;

    /** So far from its area a crowd that stands may reach. */
    private static final float STANDING_CROWD_METRES = 30;

    private final World world;
    private final BoardAccess boardAccess;
    private final boolean[] hasTreads;
    private final boolean hasSpeedZones;
    private final boolean hasPushing;
    private final WalkerVelocityCorrections constraints;
    private final float seconds;
    private final LinkMouthPassing mouths;
    private final WalkerPerception perception;
    private final CollisionGuard guard;
    private final WalkerBatch batch = new WalkerBatch();
    private final List<WalkingModel> models;
    private final List<WalkingModel.Mover> movers;
    /** For each kind, the position of its model; -1 unless it walks. */
    private final int[] modelOfKind;

    private float[] velocityX = new float[0];
    private float[] velocityY = new float[0];
    private float[] headingX = new float[0];
    private float[] headingY = new float[0];

    public Locomotion(World world, BoardAccess boardAccess) {
        this.world = world;
        seconds = (float) world.clock().tickSeconds();
        this.boardAccess = boardAccess;
        hasSpeedZones = world.spec().getSpeedZonesCount() > 0;
        hasPushing = world.spec().hasPushing();
        constraints = new WalkerVelocityCorrections(world);
        hasTreads = new boolean[world.spec().getLevelsCount()];
        world.links().all().forEach(link -> hasTreads[link.spec().getLevel()] = link.hasTreads());
        mouths = new LinkMouthPassing(world, boardAccess);
        perception = new WalkerPerception(world, boardAccess, mouths);
        guard = new CollisionGuard(world.largestRadius(), seconds);
        List<AgentKind> kinds =
                IntStream.range(0, world.kindCount()).mapToObj(world::kind).toList();
        models = kinds.stream()
                .filter(AgentKind::isWalker)
                .map(AgentKind::model)
                .distinct()
                .toList();
        movers = models.stream()
                .map(model -> model.mover(seconds, new RightOfWay(world.chance(), world.spec())))
                .toList();
        modelOfKind = kinds.stream()
                .mapToInt(kind -> kind.isWalker() ? models.indexOf(kind.model()) : -1)
                .toArray();
    }

    /** Works out every own agent's motion. It changes nothing that others can perceive. */
    public void plan(Agents agents, CellIndex index) {
        if (velocityX.length < agents.size()) {
            velocityX = new float[agents.capacity()];
            velocityY = new float[agents.capacity()];
            headingX = new float[agents.capacity()];
            headingY = new float[agents.capacity()];
        }
        for (int model = 0; model < models.size(); model++) {
            for (int next = 0; next < agents.size(); ) {
                next = recruit(agents, model, next);
                noteCircumstances(agents);
                perception.fill(agents, index, batch, models.get(model).castsRays());
                movers.get(model).move(agents, batch);
                overrule(agents);
                guard.restrain(agents, batch);
                note(agents);
            }
        }
    }

    /** Fills the batch with the model's own walkers from this row on, and returns the row at which it stopped. */
    private int recruit(Agents agents, int position, int from) {
        WalkingModel model = models.get(position);
        NeighbourPairs pairs = batch.pairs;
        float behind = model.sightBehind();
        float wallGap = model.wallGap();
        int slot = 0;
        int agent = from;
        for (; agent < agents.size() && slot < NeighbourPairs.MOST_WALKERS; agent++) {
            if (agents.role[agent] == Agents.OWN && modelOfKind[agents.kind[agent]] == position) {
                float least = guard.leastSight(agents, agent);
                float ahead = model.sightAhead(agents, agent);
                pairs.agent[slot] = agent;
                batch.walls[slot].reach = guard.wallReach(agents, agent, wallGap);
                pairs.ahead[slot] = ahead > least ? ahead : least;
                pairs.behind[slot++] = behind > least ? behind : least;
            }
        }
        pairs.walkers = slot;
        return agent;
    }

    private void noteCircumstances(Agents agents) {
        for (int slot = 0; slot < batch.pairs.walkers; slot++) {
            int agent = batch.pairs.agent[slot];
            batch.motivation[slot] = hasPushing && agents.ints(PushingFeature.EAGER_UNTIL)[agent] > boardAccess.tick()
                    ? Motivation.MOTIVATION_HIGH_VALUE
                    : boardAccess.motivationOf(agents.kind[agent]);
            batch.isOnTreads[slot] = hasTreads[agents.level[agent]]
                    || (hasSpeedZones
                            && world.conditions().isOnSteps(agents.level[agent], agents.x[agent], agents.y[agent]));
            batch.standingMetres[slot] = standingMetres(agents, agent);
            batch.isUnusual[slot] =
                    batch.motivation[slot] != 0 || batch.isOnTreads[slot] || batch.standingMetres[slot] > 0;
        }
    }

    private float standingMetres(Agents agents, int agent) {
        boolean isNear = agents.remaining[agent] < STANDING_CROWD_METRES
                && agents.crowding[agent] > 0.5f
                && agents.lane[agent] == 0;
        // Whoever gets nowhere, and has not found the area full, has other people's crowd to get through.
        return isNear && agents.despair[agent] == 0 && boardAccess.goesToStand(agents, agent)
                ? world.area(agents.goal[agent]).standingMetres()
                : 0;
    }

    /** Some restraints hold whatever the model says, and the guard heeds no soft kerb. */
    private void overrule(Agents agents) {
        for (int slot = 0; slot < batch.pairs.walkers; slot++) {
            constraints.apply(agents, batch, slot);
            batch.walls[slot].count = perception.firmWalls[slot];
        }
    }

    private void note(Agents agents) {
        for (int slot = 0; slot < batch.pairs.walkers; slot++) {
            int agent = batch.pairs.agent[slot];
            agents.crowding[agent] = fade(agents.crowding[agent], batch.pairs.density(slot), CROWDING_SECONDS);
            velocityX[agent] = batch.velocityX[slot];
            velocityY[agent] = batch.velocityY[slot];
            headingX[agent] = batch.headingX[slot];
            headingY[agent] = batch.headingY[slot];
        }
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
            triangle = mouths.pass(agents, agent, x, y);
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

    private float fade(float value, float towards, float timeConstant) {
        float faded = value + (towards - value) * (seconds / timeConstant);
        // Left to fade for ever it would become a subnormal number, on which processors are slow.
        return faded < 1e-5f ? 0 : faded;
    }

    /** Nobody is pushed into a full area for which they queue. */
    private boolean trespasses(Agents agents, int agent, float x, float y) {
        if (agents.activity[agent] != Activity.QUEUING.number() || agents.place[agent] == Agents.NONE) {
            return false;
        }
        ScenarioArea area = world.area(agents.place[agent]);
        return area.level() == agents.level[agent]
                && area.contains(x, y)
                && !area.contains(agents.x[agent], agents.y[agent]);
    }
}
