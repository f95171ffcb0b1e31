package org.throng.engine.routing.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.footing.KeepOffRoadsFeature;
import org.throng.engine.routing.footing.RouteStartPoint;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.walking.Temperament;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.AreaSpec;
import org.throng.proto.Board;
import org.throng.proto.Order;
import org.throng.proto.PopulationSpec;
import org.throng.proto.StepReport;

/** Roads, crossings and signals. Routes lead over the safe floor, so that nobody plans to step on to a road. */
public final class StreetFeature implements KeepOffRoadsFeature {
    /** The triangle of the safe ground under the agent; {@code NONE} on a road. */
    static final AgentColumn FOOTING = AgentColumn.ofInts("streets.footing");

    /** The crossing that the agent has stepped on to and may finish; {@code NONE} once it is on a pavement. */
    static final AgentColumn CROSSING = AgentColumn.ofInts("streets.crossing");

    /** 1 while it is on no safe route, so that kerbs must not hold it. */
    static final AgentColumn STRANDED = AgentColumn.ofInts("streets.stranded");

    /** Nobody stops to wait or talk this near to a crossing. */
    private static final float LANDING_METRES = 2.5f;

    /** How sharply people turn back from a road, as the tangent for each metre to the safe ground. */
    private static final float RETURNING = 6;

    private static final float RETURNING_IN_A_HURRY = 0.5f;

    private final World world;
    private final CrossingSignals signals;
    private final KerbPerception kerbs;
    private final List<RingEdge> roadEdges = new ArrayList<>();
    private final List<Integer> edgeLevels = new ArrayList<>();
    private final BoxIndex edgeIndex;

    private StreetFeature(World world) {
        this.world = world;
        signals = new CrossingSignals(world);
        kerbs = new KerbPerception(world, signals);
        for (AreaSpec road : world.spec().getStreets().getRoadsList()) {
            roadEdges.addAll(RingEdge.of(road.getRingsList()));
            edgeLevels.addAll(Collections.nCopies(roadEdges.size() - edgeLevels.size(), road.getLevel()));
        }
        edgeIndex = new BoxIndex(roadEdges.size(), edge -> roadEdges.get(edge).bounds());
        RoadFreeRouteCheck.check(world);
    }

    public static List<Feature> of(World world) {
        List<Feature> features = new ArrayList<>();
        if (world.spec().getPopulationsList().stream().anyMatch(PopulationSpec::hasManners)) {
            features.add(new TemperamentFeature(world));
        }
        if (world.spec().getStreets().getSafeGroundCount() > 0) {
            features.add(new StreetFeature(world));
        }
        return features;
    }

    public KerbPerception kerbs() {
        return kerbs;
    }

    /** The edges of roads within reach of the point, each with the road to its left. */
    List<RingEdge> kerbsNear(int level, float x, float y, float reach) {
        return Arrays.stream(edgeIndex.near(x, y, reach))
                .filter(edge -> edgeLevels.get(edge) == level)
                .mapToObj(roadEdges::get)
                .toList();
    }

    @Override
    public boolean locate(Agents agents, int agent, Board board, RouteStartPoint into) {
        int triangle = agents.ints(FOOTING)[agent];
        if (triangle == NavMesh.NONE) {
            return NearestPavement.find(world, this, agents, agent, board, into);
        }
        into.set(agents.x[agent], agents.y[agent], triangle, false);
        return true;
    }

    @Override
    public void setStranded(Agents agents, int agent, boolean isStranded) {
        agents.ints(STRANDED)[agent] = isStranded ? 1 : 0;
    }

    @Override
    public void leadBack(Agents agents, int agent, RouteStartPoint footing, NextRouteStretch bearing) {
        float pull = Temperament.of(agents, agent) == Temperament.HURRIED ? RETURNING_IN_A_HURRY : RETURNING;
        float backX = footing.x - agents.x[agent];
        float backY = footing.y - agents.y[agent];
        float length = PlaneGeometry.length(bearing.toX, bearing.toY) + 1e-3f;
        float distance = bearing.distance;
        bearing.straightTo(bearing.toX / length + pull * backX, bearing.toY / length + pull * backY);
        bearing.distance = distance + PlaneGeometry.length(backX, backY);
    }

    @Override
    public int safeTriangle(Agents agents, int agent) {
        return agents.ints(STRANDED)[agent] == 0 ? agents.ints(FOOTING)[agent] : NavMesh.NONE;
    }

    @Override
    public boolean isPlaceToStand(Agents agents, int agent) {
        return agents.ints(FOOTING)[agent] != NavMesh.NONE
                && agents.ints(CROSSING)[agent] == Agents.NONE
                && !kerbs.isNearCrossing(agents, agent, LANDING_METRES);
    }

    @Override
    public List<AgentColumn> columns() {
        return List.of(FOOTING, CROSSING, STRANDED);
    }

    @Override
    public void welcome(Agents agents, int agent) {
        agents.ints(FOOTING)[agent] =
                world.safeFloor().mesh().locate(agents.level[agent], agents.x[agent], agents.y[agent]);
        agents.ints(CROSSING)[agent] = Agents.NONE;
    }

    @Override
    public boolean steersWalkers() {
        return true;
    }

    @Override
    public RegionBehaviour behaviour(BoardAccess boardAccess) {
        return new StreetBehaviour(world, this, boardAccess);
    }

    @Override
    public void install(Board.Builder board) {
        board.setStreets(signals.at(board.getTick()));
    }

    @Override
    public void update(Board.Builder board, Collection<StepReport> reports, List<Order> orders) {
        install(board);
    }
}
