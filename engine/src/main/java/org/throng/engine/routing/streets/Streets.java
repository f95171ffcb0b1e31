package org.throng.engine.routing.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Column;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.engine.world.geometry.Outline;
import org.throng.engine.routing.footing.SafeGround;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.Behaviour;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.Feature;
import org.throng.engine.world.World;
import org.throng.proto.AreaSpec;
import org.throng.proto.Board;
import org.throng.proto.Order;
import org.throng.proto.PopulationSpec;
import org.throng.proto.SafeGroundSpec;
import org.throng.proto.StepReport;
import org.throng.proto.WorldSpec;

/**
 * Roads, crossings and signals. Routes are found in a second world that has only the safe ground, the pavements and
 * the crossings, so that nobody plans to step on to a road.
 */
public final class Streets implements SafeGround {
    /** The triangle of the safe ground under the agent; {@code NONE} on a road. */
    static final Column FOOTING = Column.ofInts("streets.footing");

    /** The crossing that the agent has stepped on to and may finish; {@code NONE} once it is on a pavement. */
    static final Column CROSSING = Column.ofInts("streets.crossing");

    /** 1 while it is on no safe route, so that kerbs must not hold it. */
    static final Column STRANDED = Column.ofInts("streets.stranded");

    /** Nobody stops to wait or talk this near to a crossing. */
    private static final float LANDING_METRES = 2.5f;

    private final World world;
    private final World safeWorld;
    private final Signals signals;
    private final Kerbs kerbs;
    private final List<Outline> roadEdges = new ArrayList<>();
    private final List<Integer> edgeLevels = new ArrayList<>();
    private final BoxIndex edgeIndex;

    private Streets(World world) {
        this.world = world;
        WorldSpec.Builder safe = world.spec().toBuilder().clearStreets();
        for (SafeGroundSpec ground : world.spec().getStreets().getSafeGroundList()) {
            safe.getLevelsBuilder(ground.getLevel())
                    .clearRings()
                    .addAllRings(ground.getRingsList())
                    .setMesh(ground.getMesh());
        }
        safeWorld = new World(safe.build(), plain -> List.of());
        signals = new Signals(world);
        kerbs = new Kerbs(world, signals);
        for (AreaSpec road : world.spec().getStreets().getRoadsList()) {
            roadEdges.addAll(Outline.of(road.getRingsList()));
            edgeLevels.addAll(Collections.nCopies(roadEdges.size() - edgeLevels.size(), road.getLevel()));
        }
        edgeIndex = new BoxIndex(roadEdges.size(), edge -> roadEdges.get(edge).bounds());
        SafeWays.check(world, safeWorld);
    }

    public static List<Feature> of(World world) {
        List<Feature> features = new ArrayList<>();
        if (world.spec().getPopulationsList().stream().anyMatch(PopulationSpec::hasManners)) {
            features.add(new Temperaments(world));
        }
        if (world.spec().getStreets().getSafeGroundCount() > 0) {
            features.add(new Streets(world));
        }
        return features;
    }

    public Kerbs kerbs() {
        return kerbs;
    }

    /** The edges of roads within reach of the point, each with the road to its left. */
    List<Outline> kerbsNear(int level, float x, float y, float reach) {
        return Arrays.stream(edgeIndex.near(x, y, reach))
                .filter(edge -> edgeLevels.get(edge) == level)
                .mapToObj(roadEdges::get)
                .toList();
    }

    @Override
    public World safeWorld() {
        return safeWorld;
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
    public List<Column> columns() {
        return List.of(FOOTING, CROSSING, STRANDED);
    }

    @Override
    public void welcome(Agents agents, int agent) {
        agents.ints(FOOTING)[agent] = safeWorld.mesh().locate(agents.level[agent], agents.x[agent], agents.y[agent]);
        agents.ints(CROSSING)[agent] = Agents.NONE;
    }

    @Override
    public Behaviour behaviour(Bulletin bulletin) {
        return new StreetLife(world, this, bulletin);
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
