package org.throng.engine.routing.streets;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.NeighbourPairs;
import org.throng.engine.walking.Temperament;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.walls.NearWalls;
import org.throng.engine.world.walls.Wall;
import org.throng.proto.Board;
import org.throng.proto.StreetsSpec;

/**
 * The edges of roads and crossings as walkers feel them. A kerb is a wall that yields to whoever is squeezed against
 * it; the edge of a crossing that is not green never yields. The hurried heed neither. Immutable.
 */
public final class KerbPerception {
    /** How near a centre comes to an edge. */
    private static final float CLEARANCE = 0.12f;

    /** Two are squeezed when their centres are nearer than this share of their radii. */
    private static final float SQUEEZED = 0.8f;

    /** The sine of the flattest angle at which a course leads on to a crossing, and not along it. */
    private static final float FLATTEST_ENTRY = 0.3f;

    private final CrossingSignals signals;
    private final @Nullable KerbGrid[] grids;
    private final List<ScenarioArea> crossings;

    KerbPerception(World world, CrossingSignals signals) {
        this.signals = signals;
        StreetsSpec streets = world.spec().getStreets();
        grids = new KerbGrid[world.spec().getLevelsCount()];
        streets.getSafeGroundList()
                .forEach(ground -> grids[ground.getLevel()] = new KerbGrid(streets, ground.getLevel(), world.bounds()));
        crossings = streets.getCrossingsList().stream()
                .map(crossing -> new ScenarioArea(crossing.getArea()))
                .toList();
    }

    /** Adds the edges that an own agent heeds. Returns how many of the walls, from the first, it cannot pass. */
    public int addTo(NearWalls walls, Agents agents, NeighbourPairs pairs, int slot, Board board) {
        int agent = pairs.agent[slot];
        List<KerbGrid.Edge> edges = cellOf(agents, agent).edges();
        if (edges.isEmpty() || Temperament.of(agents, agent) == Temperament.HURRIED) {
            return walls.count;
        }
        for (int k = 0; k < edges.size(); k++) {
            if (isBarred(edges.get(k).crossing(), agents, agent, board)) {
                walls.addLine(edges.get(k).line(), agents, agent, CLEARANCE);
            }
        }
        int firm = walls.count;
        if (agents.ints(StreetFeature.FOOTING)[agent] != NavMesh.NONE
                && agents.ints(StreetFeature.STRANDED)[agent] == 0) {
            for (int k = 0; k < edges.size(); k++) {
                if (edges.get(k).crossing() == Agents.NONE) {
                    walls.addLine(edges.get(k).line(), agents, agent, CLEARANCE);
                }
            }
        }
        return walls.count > firm && isSqueezed(agents, pairs, slot) ? firm : walls.count;
    }

    private static boolean isSqueezed(Agents agents, NeighbourPairs pairs, int slot) {
        for (int pair = pairs.first[slot]; pair < pairs.end[slot]; pair++) {
            if (PlaneGeometry.length(pairs.dx[pair], pairs.dy[pair])
                    < SQUEEZED * (agents.radius[pairs.agent[slot]] + agents.radius[pairs.row[pair]])) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is a crossing that the agent must not step on to now. */
    boolean isBarred(int crossing, Agents agents, int agent, Board board) {
        return crossing != Agents.NONE
                && !signals.isOpen(crossing, board)
                && agents.ints(StreetFeature.CROSSING)[agent] != crossing
                && Temperament.of(agents, agent) != Temperament.HURRIED;
    }

    boolean isOpen(int crossing, Board board) {
        return signals.isOpen(crossing, board);
    }

    /** The edge at which an own agent's way leads on to a barred crossing, if one is in reach. */
    @Nullable
    Wall stopLine(Agents agents, int agent, Board board) {
        List<KerbGrid.Edge> edges = cellOf(agents, agent).edges();
        Wall nearest = null;
        float least = KerbGrid.REACH;
        for (int k = 0; k < edges.size(); k++) {
            Wall line = edges.get(k).line();
            float before = before(line, agents, agent);
            if (before >= 0
                    && before < least
                    && isBarred(edges.get(k).crossing(), agents, agent, board)
                    && leadsOver(line, agents, agent)) {
                nearest = line;
                least = before;
            }
        }
        return nearest;
    }

    /** Within about twice the reach, which is as far as a crowd that waits for green spreads. */
    boolean isNearBarredCrossing(Agents agents, int agent, Board board) {
        for (int k = 0; k < 9; k++) {
            int row = k / 3 - 1;
            float x = agents.x[agent] + (k % 3 - 1) * KerbGrid.REACH;
            float y = agents.y[agent] + row * KerbGrid.REACH;
            for (KerbGrid.Edge edge : cellAt(agents.level[agent], x, y).edges()) {
                if (isBarred(edge.crossing(), agents, agent, board)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** How far outside the line the agent is. */
    static float before(Wall line, Agents agents, int agent) {
        return (agents.x[agent] - line.x()) * line.dirY() - (agents.y[agent] - line.y()) * line.dirX();
    }

    /** Straight on, or round the corner at one of its ends. */
    private static boolean leadsOver(Wall line, Agents agents, int agent) {
        float entering = agents.wishY[agent] * line.dirX() - agents.wishX[agent] * line.dirY();
        if (entering <= FLATTEST_ENTRY) {
            // Those who have just crossed round the same corner, but away from the line's middle.
            float toMiddle = line.length() / 2
                    - (agents.x[agent] - line.x()) * line.dirX()
                    - (agents.y[agent] - line.y()) * line.dirY();
            return agents.lane[agent] != 0
                    && line.distanceTo(agents.cornerX[agent], agents.cornerY[agent]) < 0.01
                    && toMiddle * (agents.wishX[agent] * line.dirX() + agents.wishY[agent] * line.dirY()) > 0;
        }
        float metres = before(line, agents, agent) / entering;
        float along = (agents.x[agent] + metres * agents.wishX[agent] - line.x()) * line.dirX()
                + (agents.y[agent] + metres * agents.wishY[agent] - line.y()) * line.dirY();
        return along >= 0 && along <= line.length();
    }

    /** The crossing under the point, or {@code NONE}. */
    int crossingAt(int level, float x, float y) {
        List<Integer> near = cellAt(level, x, y).crossings();
        for (int k = 0; k < near.size(); k++) {
            if (crossings.get(near.get(k)).contains(x, y)) {
                return near.get(k);
            }
        }
        return Agents.NONE;
    }

    boolean isNearCrossing(Agents agents, int agent, float metres) {
        for (int crossing : cellOf(agents, agent).crossings()) {
            if (crossings.get(crossing).distanceTo(agents.x[agent], agents.y[agent]) < metres) {
                return true;
            }
        }
        return false;
    }

    private KerbGrid.Cell cellOf(Agents agents, int agent) {
        return cellAt(agents.level[agent], agents.x[agent], agents.y[agent]);
    }

    private KerbGrid.Cell cellAt(int level, float x, float y) {
        KerbGrid grid = grids[level];
        return grid == null ? KerbGrid.nothing() : grid.at(x, y);
    }
}
