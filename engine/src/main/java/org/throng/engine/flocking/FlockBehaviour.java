package org.throng.engine.flocking;

import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.FlockColumns;
import org.throng.engine.flocking.senses.FlockMemberTable;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.senses.NearestNeighbours;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.proto.FlocksReport;

/** The flocks at work in one region. */
final class FlockBehaviour implements RegionBehaviour {
    /** A planned position, velocity and reach. */
    private static final int STRIDE = 7;

    private static final int TICKS_BETWEEN_REGROUPING = 32;

    /** Slower than this across the plan, a member keeps its heading. */
    private static final float TURNING_SPEED = 1e-3f;

    private final List<FlockDefinition> flocks;
    private final OutOfSightTargets distantTargets;
    private final BoardAccess boardAccess;
    private final FlockMemberTable members;
    private final Boid boid;
    private final BoidMotion motion;
    private final PreyCatching catches;
    private final MutableVector wish = new MutableVector();
    private final MutableVector change = new MutableVector();
    /** By row. */
    private float[] planned = new float[0];

    private int[] rows = new int[0];
    private int ticks;

    FlockBehaviour(
            World world, List<FlockDefinition> flocks, OutOfSightTargets distantTargets, BoardAccess boardAccess) {
        this.flocks = flocks;
        this.distantTargets = distantTargets;
        this.boardAccess = boardAccess;
        members = new FlockMemberTable(world.spec().getPopulationsCount());
        boid = new Boid(members, distantTargets.isListed);
        motion = new BoidMotion((float) world.clock().tickSeconds());
        catches = new PreyCatching(boardAccess, world.clock(), members);
    }

    @Override
    public void perceive(Agents agents, CellIndex index) {
        if (rows.length < agents.size()) {
            rows = new int[agents.capacity()];
            planned = new float[STRIDE * agents.capacity()];
        }
        members.freeze(agents);
        if (ticks++ % TICKS_BETWEEN_REGROUPING == 0) {
            members.regroup(index);
        }
        catches.open();
        boid.target.open(boardAccess.board().getFlocks().getBeaconsList());
        boid.tick = boardAccess.board().getTick();
        for (FlockDefinition flock : flocks) {
            boid.topSpeed = flock.topSpeed;
            boid.sight = flock.sight;
            boid.isInPlane = flock.isInPlane();
            boid.isResting = false;
            boid.knowsCentre = FlockCentres.find(boardAccess.board().getFlocks(), flock.population, boid.centre);
            for (int slot = members.firstSlot(flock.population); slot < members.endSlot(flock.population); slot++) {
                if (agents.role[members.row(slot)] == Agents.OWN) {
                    plan(flock, agents, slot);
                }
            }
        }
    }

    private void plan(FlockDefinition flock, Agents agents, int slot) {
        int agent = members.row(slot);
        boid.become(agents, slot);
        float reach = boid.reach;
        if (flock.neighbours > 0) {
            NearestNeighbours near = boid.neighbours;
            near.gather(boid, flock.mates, flock.neighbours, flock.sight, reach);
            reach = near.count < flock.neighbours ? flock.sight : near.distance[near.count - 1];
        }
        if (flock.prey.length > 0) {
            catches.hunt(flock, boid, agents, agent);
        }
        flock.steer(boid, wish, change);
        motion.take(flock, boid, change);
        int at = STRIDE * agent;
        planned[at] = motion.position.x;
        planned[at + 1] = motion.position.y;
        planned[at + 2] = motion.position.z;
        planned[at + 3] = motion.velocity.x;
        planned[at + 4] = motion.velocity.y;
        planned[at + 5] = motion.velocity.z;
        planned[at + 6] = reach;
    }

    @Override
    public void move(Agents agents) {
        catches.carryOut(agents);
        int[] flock = agents.ints(CellIndex.FLOCK);
        float[] z = agents.floats(FlockColumns.Z);
        float[] velocityZ = agents.floats(FlockColumns.VELOCITY_Z);
        float[] reach = agents.floats(FlockColumns.REACH);
        for (int agent = 0; agent < agents.size(); agent++) {
            if (flock[agent] != 0 && agents.role[agent] == Agents.OWN) {
                int at = STRIDE * agent;
                agents.x[agent] = planned[at];
                agents.y[agent] = planned[at + 1];
                z[agent] = planned[at + 2];
                agents.velocityX[agent] = planned[at + 3];
                agents.velocityY[agent] = planned[at + 4];
                velocityZ[agent] = planned[at + 5];
                reach[agent] = planned[at + 6];
                float speed = PlaneGeometry.length(planned[at + 3], planned[at + 4]);
                if (speed > TURNING_SPEED) {
                    agents.headingX[agent] = planned[at + 3] / speed;
                    agents.headingY[agent] = planned[at + 4] / speed;
                }
            }
        }
    }

    @Override
    public void report(Agents agents) {
        FlocksReport.Builder report = boardAccess.report().getFlocksBuilder();
        for (FlockDefinition flock : flocks) {
            if (flock.needsCentre) {
                report.addTallies(FlockCentres.tally(flock.population, agents, rows, listOwn(flock, agents)));
            }
            if (distantTargets.concerns(flock.population)) {
                distantTargets.report(
                        flock.population,
                        agents,
                        rows,
                        listOwn(flock, agents),
                        boardAccess.board().getFlocks(),
                        report);
            }
        }
    }

    /** Puts the flock's own members into {@link #rows}, and returns how many they are. */
    private int listOwn(FlockDefinition flock, Agents agents) {
        int count = 0;
        for (int slot = members.firstSlot(flock.population); slot < members.endSlot(flock.population); slot++) {
            if (agents.role[members.row(slot)] == Agents.OWN) {
                rows[count++] = members.row(slot);
            }
        }
        return count;
    }
}
