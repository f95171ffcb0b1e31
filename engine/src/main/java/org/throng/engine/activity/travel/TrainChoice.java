package org.throng.engine.activity.travel;

import java.util.List;
import java.util.stream.IntStream;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.knowledge.TravellerStateView;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.orders.EvacuationSteps;
import org.throng.engine.world.passages.ConvexRooms;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.StepSpec;
import org.throng.proto.TrainSpec;

/** Which train the current walker makes for, and how much time they have to spare for it. */
final class TrainChoice {
    /** People allow so much on top of the walk when they choose a train. */
    private static final double MARGIN_SECONDS = 45;

    private final WalkerCursor person;
    private final TravellerStateView memory;
    private final FacilitiesSpec spec;
    private final NextRouteStretch bearing = new NextRouteStretch();

    TrainChoice(WalkerCursor person) {
        this.person = person;
        memory = person.memory;
        spec = person.world.spec().getFacilities();
    }

    /** For a BOARD step: the first that they can catch with ease, or else at all. NONE if all have gone. */
    int choose(StepSpec step, int stepIndex) {
        int before = memory.train();
        List<Integer> trains = step.getTrainsList().stream()
                .filter(train -> !person.world
                        .platforms()
                        .hasLeft(train, person.boardAccess.board().getFacilities()))
                .filter(train -> before == TravellerStateView.NONE || goAlike(step, train, before))
                .toList();
        if (trains.isEmpty()) {
            return TravellerStateView.NONE;
        }
        double[] walks = IntStream.range(0, spec.getPlatformsCount())
                .mapToDouble(this::walkSeconds)
                .toArray();
        List<Integer> easy = trains.stream()
                .filter(train ->
                        secondsUntil(train) > walks[spec.getTrains(train).getPlatform()] + MARGIN_SECONDS)
                .toList();
        List<Integer> choice = easy.isEmpty() ? trains : easy;
        World world = person.world;
        double luck = world.chance().uniform(world.decider(person.id()), stepIndex, RandomDrawPurpose.TRAIN);
        List<String> ways = choice.stream()
                .map(train -> wayOf(step, train))
                .distinct()
                .sorted()
                .toList();
        String way = ways.get((int) (luck * ways.size()));
        return choice.stream()
                .filter(train -> wayOf(step, train).equals(way))
                .findFirst()
                .orElseThrow();
    }

    /** Whether somebody on the BOARD step would as soon take the one train as the other. */
    boolean goAlike(StepSpec step, int train, int other) {
        return wayOf(step, train).equals(wayOf(step, other));
    }

    private String wayOf(StepSpec step, int train) {
        TrainSpec own = spec.getTrains(train);
        return step.getAnyDestination() ? spec.getPlatforms(own.getPlatform()).getName() : own.getDestination();
    }

    /** What is left beyond the walk before the train for which they are bound leaves; infinite if there is none. */
    double secondsToSpare() {
        int train = memory.train();
        List<StepSpec> journey = person.kind().population().getJourneyList();
        int step = person.agents.step[person.row];
        while (train == TravellerStateView.NONE && step != Agents.NONE && !EvacuationSteps.includes(step)) {
            StepSpec next = journey.get(step);
            if (next.getKind() == StepSpec.Kind.BOARD) {
                train = choose(next, step);
                break;
            }
            step = next.getNextCount() == 0 ? Agents.NONE : next.getNext(branchOf(next, step));
        }
        return train == TravellerStateView.NONE
                ? Double.POSITIVE_INFINITY
                : secondsUntil(train) - walkSeconds(spec.getTrains(train).getPlatform());
    }

    private int branchOf(StepSpec step, int index) {
        return step.getKind() == StepSpec.Kind.BRANCH
                ? person.world
                        .chance()
                        .pick(step.getSharesList(), person.world.decider(person.id()), index, RandomDrawPurpose.BRANCH)
                : 0;
    }

    private double secondsUntil(int train) {
        return spec.getTrains(train).getDepartsSeconds() - person.world.clock().secondsAt(person.tick());
    }

    /** From a link, where no map leads on, it counts as nothing. */
    private double walkSeconds(int platform) {
        boolean found = person.boardAccess
                .openRouteTo(spec.getPlatforms(platform).getWaitingArea(), person.agents.kind[person.row])
                .find(person.agents.triangle[person.row], person.x(), person.y(), bearing);
        return found
                ? bearing.distance / person.agents.freeSpeed[person.row]
                : person.room() == ConvexRooms.NONE ? 0 : Double.POSITIVE_INFINITY;
    }
}
