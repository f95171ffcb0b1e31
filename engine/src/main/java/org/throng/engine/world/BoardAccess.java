package org.throng.engine.world;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.shortest.ShortestPathMap;
import org.throng.engine.routing.shortest.ShortestPathMapCache;
import org.throng.engine.world.links.LevelLinks;
import org.throng.engine.world.orders.EvacuationSteps;
import org.throng.engine.world.walls.DoorAndLinkStates;
import org.throng.proto.Activity;
import org.throng.proto.Board;
import org.throng.proto.Errand;
import org.throng.proto.Event;
import org.throng.proto.QuotaState;
import org.throng.proto.Request;
import org.throng.proto.StepReport;
import org.throng.proto.StepSpec;

/** The board of one tick as a region reads it, and the report that the region writes in return. */
public final class BoardAccess {
    private final World world;
    private final ShortestPathMapCache[] routesOfKind;
    private final ShortestPathMapCache[] openRoutesOfKind;
    private final ShortestPathMapCache[] safeRoutesOfKind;
    private final StepReport.Builder report = StepReport.newBuilder();
    private Board board = Board.getDefaultInstance();
    private final int[] motivationOfKind;
    private final StepSpec[][] journeys;
    private final EvacuationSteps evacuationSteps;
    private int tick;
    private int decision;
    private DoorAndLinkStates doors;
    private LevelLinks links;
    private int closedDoorsCode = new BitSet().hashCode();

    public BoardAccess(World world) {
        this.world = world;
        motivationOfKind = new int[world.kindCount()];
        journeys = IntStream.range(0, world.kindCount())
                .mapToObj(kind -> world.kind(kind).population().getJourneyList().toArray(StepSpec[]::new))
                .toArray(StepSpec[][]::new);
        evacuationSteps = new EvacuationSteps(world.spec());
        links = world.links();
        doors = DoorAndLinkStates.allOpen(world.spec().getDoorsCount());
        openRoutesOfKind = IntStream.range(0, world.kindCount())
                .mapToObj(kind -> world.routes(world.kind(kind).body()))
                .toArray(ShortestPathMapCache[]::new);
        routesOfKind = openRoutesOfKind.clone();
        safeRoutesOfKind = new ShortestPathMapCache[routesOfKind.length];
        Arrays.setAll(
                safeRoutesOfKind,
                kind -> world.safeFloor().routes(world.kind(kind).body()));
    }

    /** Turns to the board of the tick that is to be stepped, with a blank report. */
    public void open(Board next) {
        board = next;
        tick = next.getTick() + 1;
        decision = tick / world.clock().ticksPerDecision();
        report.clear();
        for (int kind = 0; kind < motivationOfKind.length; kind++) {
            motivationOfKind[kind] = next.getMotivationsCount() == 0
                    ? world.kind(kind).population().getMotivationValue()
                    : next.getMotivationsValue(world.kind(kind).populationIndex());
        }

        if (!doors.holdOn(next)) {
            DoorAndLinkStates now = DoorAndLinkStates.on(next, world.spec().getDoorsCount());
            doors = now;
            Arrays.setAll(
                    routesOfKind, kind -> world.floor().routes(world.kind(kind).body(), now));
            Arrays.setAll(
                    safeRoutesOfKind,
                    kind -> world.safeFloor().routes(world.kind(kind).body(), now));
            links = world.links().in(now.linkModes());
            closedDoorsCode = now.closed().hashCode()
                    + next.getLinkModesValueList().hashCode()
                    - List.of().hashCode();
        }
    }

    public Board board() {
        return board;
    }

    /** The tick that this step leads to. */
    public int tick() {
        return tick;
    }

    /** The number of that tick among those on which people decide. */
    public int decision() {
        return decision;
    }

    public DoorAndLinkStates doors() {
        return doors;
    }

    /** In the modes that they have now. */
    public LevelLinks links() {
        return links;
    }

    /** Of the smoke now, in 1/m. */
    public float extinctionAt(int level, float x, float y) {
        return world.conditions()
                .smoke()
                .extinctionAt(level, x, y, world.clock().secondsAt(tick()));
    }

    /** The step of its journey, or of an evacuation, that the agent is on. It must have one. */
    public StepSpec stepOf(Agents agents, int agent) {
        return step(agents.kind[agent], agents.step[agent]);
    }

    private StepSpec step(int kind, int step) {
        return EvacuationSteps.includes(step) ? evacuationSteps.get(step, board) : journeys[kind][step];
    }

    /** Those of the evacuation's step to a refuge. */
    public List<Integer> refuges() {
        return evacuationSteps.get(EvacuationSteps.TO_REFUGE, board).getAreasList();
    }

    /** Whether the agent makes for an area that anybody may enter, or for a spot in it, in order to stand there. */
    public boolean goesToStand(Agents agents, int agent) {
        if (agents.goal[agent] == Agents.NONE || world.area(agents.goal[agent]).capacity() > 0) {
            return false;
        }
        if (agents.activity[agent] == Activity.WAITING.number() || agents.step[agent] == Agents.NONE) {
            return agents.activity[agent] == Activity.WAITING.number();
        }
        StepSpec step = stepOf(agents, agent);
        return step.getKind() == StepSpec.Kind.VISIT
                && !world.seats().isSoughtBy(agents.id[agent], step)
                && (step.getNext(0) == Agents.NONE
                        || step(agents.kind[agent], step.getNext(0)).getKind() == StepSpec.Kind.WAIT);
    }

    /** The number of the kind's {@code Motivation} now. */
    public int motivationOf(int kind) {
        return motivationOfKind[kind];
    }

    /** A number that changes when a door or a link opens or closes. */
    public int closedDoorsCode() {
        return closedDoorsCode;
    }

    /** Off the roads, with the doors as they are now. */
    public ShortestPathMap safeRouteTo(int area, int kind) {
        return safeRoutesOfKind[kind].toArea(area);
    }

    /** With the doors as they are now. */
    public ShortestPathMap routeTo(int area, int kind) {
        return routesOfKind[kind].toArea(area);
    }

    /** As if every door were open. */
    public ShortestPathMap openRouteTo(int area, int kind) {
        return openRoutesOfKind[kind].toArea(area);
    }

    public boolean isHolder(int gate, int id) {
        return board.getGates(gate).getHoldersList().contains(id);
    }

    /** Whether a door or a link that closes after so many people lets this one pass. Asks for that at the next decision. */
    public boolean claim(int passage, int id, float distance) {
        for (QuotaState quota : board.getQuotasList()) {
            if (quota.getPassage() == passage && !quota.getEnded()) {
                request(Request.Kind.CLAIM, passage, id, distance);
                return quota.getHoldersList().contains(id);
            }
        }
        return true;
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
        report.addEvents(event(kind, agents, agent, area).setOther(other));
    }

    /** Of the agent, where it stands now. */
    public Event.Builder event(Event.Kind kind, Agents agents, int agent, int area) {
        return Event.newBuilder()
                .setKind(kind)
                .setTick(tick())
                .setAgent(agents.id[agent])
                .setLevel(agents.level[agent])
                .setX(agents.x[agent])
                .setY(agents.y[agent])
                .setArea(area);
    }
}
