package org.throng.engine.activity.travel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.throng.engine.board.ClosureOrders;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.knowledge.TravellerGoal;
import org.throng.engine.routing.knowledge.TravellerStateView;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.objects.InteractiveObject;
import org.throng.engine.world.objects.InteractiveObjects;
import org.throng.engine.world.objects.ObjectQueueMerge;
import org.throng.engine.world.objects.ObjectSettingOrders;
import org.throng.proto.Board;
import org.throng.proto.FacilitiesBoard;
import org.throng.proto.FacilitiesReport;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.ObjectLedger;
import org.throng.proto.ObjectState;
import org.throng.proto.Order;
import org.throng.proto.PopulationSpec;
import org.throng.proto.StartingValue;
import org.throng.proto.StepReport;
import org.throng.proto.StepSpec;
import org.throng.proto.Travelling;

/** The feature of travellers, who have profiles and knowledge of their own, and of the objects and trains that they use. */
public final class TravellerFeature implements Feature {
    private final World world;
    private final InteractiveObjects objects;
    private final FacilitiesSpec spec;

    private TravellerFeature(World world) {
        this.world = world;
        objects = world.facilities();
        spec = world.spec().getFacilities();
    }

    public static List<Feature> of(World world) {
        return world.spec().getFacilities().hasAtlas() ? List.of(new TravellerFeature(world)) : List.of();
    }

    /** The rooms that can be reached from these, with every gate open and set to its first direction. */
    public BitSet reachableFrom(BitSet rooms) {
        return world.passages().reachable(rooms, passage -> {
            InteractiveObject gate = objects.gateAt(passage.doorWay());
            return gate == null
                    || InteractiveObject.takes(
                            gate.spec.getStart().toBuilder().setClosed(false).build(), passage.doorWay() % 2);
        });
    }

    /** What each person carries from region to region, on top of what any walker does. */
    public int bytesOfMind() {
        return Integer.BYTES * new TravellerStateView(world).blank().length;
    }

    @Override
    public List<AgentColumn> columns() {
        List<AgentColumn> columns = new ArrayList<>(List.of(TravellerStateView.COLUMN, AskingTheWay.HELPFUL));
        if (spec.getPlatformsCount() > 0) {
            columns.addAll(List.of(TrainBoarding.HAS_PLACE, TrainDoorChoice.COLUMN));
        }
        if (spec.getNeedsCount() > 0) {
            columns.add(TravellerNeeds.COLUMN);
        }
        return columns;
    }

    @Override
    public float range() {
        return AskingTheWay.RANGE_METRES;
    }

    @Override
    public boolean steersWalkers() {
        return true;
    }

    @Override
    public RegionBehaviour behaviour(BoardAccess boardAccess) {
        return new TravellerBehaviour(world, boardAccess);
    }

    @Override
    public void welcome(Agents agents, int agent) {
        PopulationSpec population = world.kind(agents.kind[agent]).population();
        if (!population.hasTravelling()) {
            return;
        }
        Travelling travelling = population.getTravelling();
        int decider = world.decider(agents.id[agent]);
        TravellerStateView memory = new TravellerStateView(world);
        agents.lists(TravellerStateView.COLUMN)[agent] = memory.blank();
        int profile = travelling.getProfiles(
                world.chance().pick(travelling.getSharesList(), decider, 0, RandomDrawPurpose.PROFILE));
        memory.setProfile(profile);
        for (StartingValue start : travelling.getVariablesList()) {
            boolean has =
                    world.chance().uniform(decider, start.getVariable(), RandomDrawPurpose.VARIABLE) < start.getShare();
            memory.words[start.getVariable()] = has ? start.getValue() : 0;
        }
        boolean isRegular = spec.getProfiles(profile).getKnowsThePlace();
        boolean boards = population.getJourneyList().stream().anyMatch(step -> step.getKind() == StepSpec.Kind.BOARD);
        memory.setKnowsPlatform(isRegular
                || !boards
                || objects.offering(TravellerGoal.DEPARTURES).isEmpty());
        // Which way a gate is meant to be passed shows from either side.
        for (InteractiveObject gate : objects.gates()) {
            for (int side = 0; side < 2; side++) {
                memory.believeBarred(
                        2 * gate.spec.getTraversable().getDoor() + side,
                        !InteractiveObject.takes(gate.spec.getStart(), side));
            }
        }
    }

    @Override
    public void upgrade(Agents agents, int agent) {
        int[][] memories = agents.lists(TravellerStateView.COLUMN);
        if (memories[agent].length > 0) {
            boolean keepsOpenings = spec.getAtlas().getGroupOfTriangleCount()
                    == world.passages().mesh().triangleCount();
            memories[agent] = new TravellerStateView(world).upgraded(memories[agent], keepsOpenings);
        }
    }

    @Override
    public void install(Board.Builder board) {
        FacilitiesBoard.Builder facilities = FacilitiesBoard.newBuilder();
        spec.getObjectsList()
                .forEach(object ->
                        facilities.addObjects(object.getStart()).addLedgers(ObjectLedger.getDefaultInstance()));
        ObjectQueueMerge.update(
                spec,
                facilities,
                0,
                List.of(),
                IntStream.range(0, spec.getObjectsCount())
                        .filter(object -> spec.getObjects(object).getCounters() > 0)
                        .boxed()
                        .toList());
        board.setFacilities(facilities);
        shutGates(board);
    }

    @Override
    public void update(Board.Builder board, Collection<StepReport> reports, List<Order> orders) {
        if (world.clock().decidesAt(board.getTick()) || !orders.isEmpty()) {
            FacilitiesBoard.Builder next = board.getFacilities().toBuilder();
            List<FacilitiesReport> shares =
                    reports.stream().map(StepReport::getFacilities).toList();
            ObjectQueueMerge.update(
                    spec,
                    next,
                    board.getTick(),
                    shares.stream()
                            .flatMap(share -> share.getRequestsList().stream())
                            .toList(),
                    obey(orders, next));
            if (world.clock().decidesAt(board.getTick())) {
                next.clearTalks()
                        .addAllTalks(AskingTheWay.grant(shares.stream()
                                .flatMap(share -> share.getTalksList().stream())
                                .toList()));
                next.setQuestions(next.getQuestions() + next.getTalksCount());
                next.setMissedTrains(next.getMissedTrains()
                        + shares.stream()
                                .mapToInt(FacilitiesReport::getMissedTrains)
                                .sum());
            }
            board.setFacilities(next);
        }
        shutGates(board);
    }

    /** Returns the objects that have changed. */
    private Set<Integer> obey(List<Order> orders, FacilitiesBoard.Builder board) {
        Set<Integer> changed = new TreeSet<>();
        for (Order order : orders) {
            if (order.getKind().equals(ObjectSettingOrders.KIND)) {
                SortedMap<Integer, ObjectState> states = ObjectSettingOrders.apply(spec, board.getObjectsList(), order);
                states.forEach(board::setObjects);
                changed.addAll(states.keySet());
            } else if (ClosureOrders.KINDS.contains(order.getKind())) {
                changed.addAll(ClosureOrders.read(world.spec(), order).gates());
            }
        }
        return changed;
    }

    /** A closed gate's door shuts once its last user is through, and that of a gate which is thrown open holds nobody. */
    private void shutGates(Board.Builder board) {
        for (int gate = objects.fixtures().size(); gate < objects.count(); gate++) {
            ObjectState state = board.getFacilities().getObjects(gate);
            if (state.getThrownOpen() || (state.getClosed() && state.getUser() == 0)) {
                board.getGatesBuilder(spec.getObjects(gate).getTraversable().getDoor())
                        .setFlow(state.getThrownOpen() ? Double.POSITIVE_INFINITY : 0);
            }
        }
    }
}
