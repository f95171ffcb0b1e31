package org.throng.engine.activity.seating;

import java.util.BitSet;
import java.util.List;
import org.throng.engine.activity.journeys.SeatedState;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.walking.CollisionGuard;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.JourneyDirective;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.rosters.SeatAllocation;
import org.throng.proto.Activity;
import org.throng.proto.Seat;

/** People who start in seats or at points, go to them, and get up when there is room in the row. */
public final class SeatingFeature implements Feature {
    /** From so near the place before it somebody sits down, and from further when they are held up. */
    private static final float THERE_METRES = 0.15f;

    private static final float NEAR_METRES = 0.4f;

    private final World world;
    private final float deepestSeat;

    private SeatingFeature(World world) {
        this.world = world;
        deepestSeat = (float) world.spec().getAreasList().stream()
                .flatMap(area -> area.getSeatsList().stream())
                .mapToDouble(seat -> PlaneGeometry.length(seat.getBackX(), seat.getBackY()))
                .max()
                .orElse(0);
    }

    public static List<Feature> of(World world) {
        return world.seats().isEmpty() ? List.of() : List.of(new SeatingFeature(world));
    }

    @Override
    public List<AgentColumn> columns() {
        return List.of(SeatedState.COLUMN);
    }

    @Override
    public float range() {
        return deepestSeat + 2 * world.largestRadius() + 1;
    }

    /** Sitting down and getting up take one tick. */
    @Override
    public float topSpeed() {
        return (deepestSeat + NEAR_METRES + world.longestStride())
                / (float) world.clock().tickSeconds();
    }

    @Override
    public void welcome(Agents agents, int agent) {
        if (SeatAllocation.startsInSeats(
                world.spec(), world.kind(agents.kind[agent]).population())) {
            sit(agents, agent);
        }
    }

    private void sit(Agents agents, int agent) {
        Seat seat = world.seats().seatOf(agents.id[agent]);
        if (!SeatAllocation.isPoint(seat)) {
            float depth = PlaneGeometry.length(seat.getBackX(), seat.getBackY());
            agents.triangle[agent] = world.mesh().locate(agents.level[agent], seat.getX(), seat.getY());
            agents.x[agent] = seat.getX() + seat.getBackX();
            agents.y[agent] = seat.getY() + seat.getBackY();
            agents.headingX[agent] = -seat.getBackX() / depth;
            agents.headingY[agent] = -seat.getBackY() / depth;
            agents.ints(SeatedState.COLUMN)[agent] = 1;
        }
        agents.standHere(agent);
    }

    @Override
    public RegionBehaviour behaviour(BoardAccess boardAccess) {
        return new Sitters(boardAccess);
    }

    private final class Sitters implements RegionBehaviour {
        private final BoardAccess boardAccess;
        private final Neighbours neighbours = new Neighbours();

        /** The rows of those who would get up, and have room before their seats on this tick. */
        private final BitSet hasRoom = new BitSet();

        Sitters(BoardAccess boardAccess) {
            this.boardAccess = boardAccess;
        }

        private boolean sits(Agents agents, int agent) {
            return agents.role[agent] == Agents.OWN && agents.ints(SeatedState.COLUMN)[agent] == 1;
        }

        private static boolean isUnderWay(Agents agents, int agent) {
            return agents.activity[agent] != Activity.WAITING.number()
                    && agents.activity[agent] != Activity.SETTLED.number();
        }

        @Override
        public void perceive(Agents agents, CellIndex index) {
            hasRoom.clear();
            for (int agent = 0; world.clock().decidesAt(boardAccess.tick()) && agent < agents.size(); agent++) {
                if (sits(agents, agent) && isUnderWay(agents, agent) && isRowFree(agents, index, agent)) {
                    hasRoom.set(agent);
                }
            }
        }

        /** Whoever walks near may take one more step first. Those who sit are behind the row's edges. */
        private boolean isRowFree(Agents agents, CellIndex index, int agent) {
            Seat seat = world.seats().seatOf(agents.id[agent]);
            float reach = agents.radius[agent] + world.largestRadius() + world.longestStride();
            neighbours.gatherAround(agents, index, agents.level[agent], seat.getX(), seat.getY(), reach);
            for (int k = 0; k < neighbours.count; k++) {
                int other = neighbours.row[k];
                float room = CollisionGuard.core(agents.radius[agent] + agents.radius[other]) + world.longestStride();
                if (PlaneGeometry.length(neighbours.dx[k], neighbours.dy[k]) < room
                        && world.mesh()
                                        .walk(
                                                agents.triangle[agent],
                                                seat.getX(),
                                                seat.getY(),
                                                agents.x[other],
                                                agents.y[other])
                                != NavMesh.NONE) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public JourneyDirective direct(Agents agents, int agent) {
            int id = agents.id[agent];
            if (!isUnderWay(agents, agent)
                    || agents.step[agent] == Agents.NONE
                    || !world.seats().isSoughtBy(id, boardAccess.stepOf(agents, agent))) {
                return JourneyDirective.CARRY_ON;
            }
            Seat seat = world.seats().seatOf(id);
            agents.goal[agent] = world.seats().areaOf(id);
            if (!sits(agents, agent)) {
                float away = PlaneGeometry.length(seat.getX() - agents.x[agent], seat.getY() - agents.y[agent]);
                if (agents.level[agent] != world.area(agents.goal[agent]).level()
                        || away > THERE_METRES + (NEAR_METRES - THERE_METRES) * agents.impatience[agent]) {
                    return JourneyDirective.HOLD;
                }
                sit(agents, agent);
            }
            return JourneyDirective.begin(boardAccess.stepOf(agents, agent).getNext(0));
        }

        /** Until they are up they choose no route. */
        @Override
        public boolean guide(Agents agents, int agent, NextRouteStretch bearing) {
            if (sits(agents, agent)) {
                bearing.straightTo(agents.headingX[agent], agents.headingY[agent]);
                bearing.distance = agents.remaining[agent];
            }
            return sits(agents, agent);
        }

        @Override
        public void adjust(Agents agents) {
            for (int agent = 0; agent < agents.size(); agent++) {
                if (sits(agents, agent)) {
                    if (isUnderWay(agents, agent)) {
                        tryToGetUp(agents, agent);
                    }
                    agents.standHere(agent);
                } else if (agents.activity[agent] == Activity.WAITING.number() && isAtOwnPoint(agents, agent)) {
                    agents.standHere(agent);
                }
            }
        }

        private boolean isAtOwnPoint(Agents agents, int agent) {
            return world.isOwnWalker(agents, agent)
                    && agents.goal[agent] != Agents.NONE
                    && agents.goal[agent] == world.seats().areaOf(agents.id[agent])
                    && agents.pace[agent] > 0;
        }

        private void tryToGetUp(Agents agents, int agent) {
            StuckDetection.note(agents, agent, boardAccess);
            if (hasRoom.get(agent)) {
                Seat seat = world.seats().seatOf(agents.id[agent]);
                agents.x[agent] = seat.getX();
                agents.y[agent] = seat.getY();
                agents.ints(SeatedState.COLUMN)[agent] = 0;
            } else {
                agents.activity[agent] = Activity.QUEUING.number();
            }
        }
    }
}
