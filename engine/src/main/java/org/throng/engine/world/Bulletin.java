package org.throng.engine.world;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.shortest.RouteMap;
import org.throng.engine.routing.shortest.Routes;
import org.throng.engine.world.walls.Doors;
import org.throng.proto.Board;
import org.throng.proto.Errand;
import org.throng.proto.Event;
import org.throng.proto.Request;
import org.throng.proto.StepReport;

/** The board of one tick as a region reads it, and the report that the region writes in return. */
public final class Bulletin {
    private final World world;
    private final Routes[] routesOfKind;
    private final Routes[] openRoutesOfKind;
    private final Routes[] safeRoutesOfKind;
    private final StepReport.Builder report = StepReport.newBuilder();
    private Board board = Board.getDefaultInstance();
    private final int[] motivationOfKind;
    private Doors doors;
    private int closedDoorsCode = new BitSet().hashCode();

    public Bulletin(World world) {
        this.world = world;
        motivationOfKind = new int[world.kindCount()];
        doors = Doors.allOpen(world.spec().getDoorsCount());
        openRoutesOfKind = IntStream.range(0, world.kindCount())
                .mapToObj(kind -> world.routes(world.kind(kind).body()))
                .toArray(Routes[]::new);
        routesOfKind = openRoutesOfKind.clone();
        safeRoutesOfKind = new Routes[routesOfKind.length];
        Arrays.setAll(
                safeRoutesOfKind,
                kind -> world.safeFloor().routes(world.kind(kind).body()));
    }

    /** Turns to the board of the tick that is to be stepped, with a blank report. */
    public void open(Board next) {
        board = next;
        report.clear();
        for (int kind = 0; kind < motivationOfKind.length; kind++) {
            motivationOfKind[kind] = next.getMotivationsCount() == 0
                    ? world.kind(kind).population().getMotivationValue()
                    : next.getMotivationsValue(world.kind(kind).populationIndex());
        }

        Doors now = Doors.on(next, world.spec().getDoorsCount());
        if (!now.equals(doors)) {
            doors = now;
            Arrays.setAll(
                    routesOfKind, kind -> world.floor().routes(world.kind(kind).body(), now));
            Arrays.setAll(
                    safeRoutesOfKind,
                    kind -> world.safeFloor().routes(world.kind(kind).body(), now));
            closedDoorsCode = now.closed().hashCode();
        }
    }

    public Board board() {
        return board;
    }

    /** The tick that this step leads to. */
    public int tick() {
        return board.getTick() + 1;
    }

    public Doors doors() {
        return doors;
    }

    /** The number of the kind's {@code Motivation} now. */
    public int motivationOf(int kind) {
        return motivationOfKind[kind];
    }

    /** A number that changes when a door opens or closes. */
    public int closedDoorsCode() {
        return closedDoorsCode;
    }

    /** Off the roads, with the doors as they are now. */
    public RouteMap safeRouteTo(int area, int kind) {
        return safeRoutesOfKind[kind].toArea(area);
    }

    /** With the doors as they are now. */
    public RouteMap routeTo(int area, int kind) {
        return routesOfKind[kind].toArea(area);
    }

    /** As if every door were open. */
    public RouteMap openRouteTo(int area, int kind) {
        return openRoutesOfKind[kind].toArea(area);
    }

    public boolean isHolder(int gate, int id) {
        return board.getGates(gate).getHoldersList().contains(id);
    }

    public StepReport.Builder report() {
        return report;
    }

    public void request(Request.Kind kind, int gate, int id, float distance) {
        report.addRequests(
                Request.newBuilder().setKind(kind).setGate(gate).setAgent(id).setDistance(distance));
    }

    /** The place to which the operator has sent this person, if any. */
    public @Nullable Errand errandOf(int id) {
        for (int k = 0; k < board.getErrandsCount(); k++) {
            if (board.getErrands(k).getAgent() == id) {
                return board.getErrands(k);
            }
        }
        return null;
    }

    public void announce(Event.Kind kind, Agents agents, int agent, int area) {
        announce(kind, agents, agent, area, 0);
    }

    public void announce(Event.Kind kind, Agents agents, int agent, int area, int other) {
        report.addEvents(Event.newBuilder()
                .setKind(kind)
                .setTick(tick())
                .setAgent(agents.id[agent])
                .setLevel(agents.level[agent])
                .setX(agents.x[agent])
                .setY(agents.y[agent])
                .setArea(area)
                .setOther(other));
    }
}
