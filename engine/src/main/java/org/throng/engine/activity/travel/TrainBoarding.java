package org.throng.engine.activity.travel;

import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.knowledge.TravellerStateView;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.JourneyDirective;
import org.throng.engine.world.objects.TrainPlatforms;
import org.throng.proto.Activity;
import org.throng.proto.Event;
import org.throng.proto.FacilitiesBoard;
import org.throng.proto.FacilitiesReport;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.PlatformState;
import org.throng.proto.StepSpec;
import org.throng.proto.TrainDoor;
import org.throng.proto.TrainStop;

/** Catching a train: waiting beside one of its doors, getting on through it, and taking the next if it is full or gone. */
final class TrainBoarding {
    /** 1 while the agent has a place to wait in. */
    static final AgentColumn HAS_PLACE = AgentColumn.ofInts("boarding.hasPlace");

    private static final float AT_DOOR_METRES = 0.7f;
    private static final float STANDS_METRES = 0.3f;

    private final WalkerCursor person;
    private final TravellerStateView memory;
    private final FacilitiesSpec spec;
    private final TrainPlatforms platforms;
    private final TrainChoice choice;
    private final TrainDoorChoice doors;
    private final PlatformWaitingPlaces places;

    TrainBoarding(WalkerCursor person, TrainChoice choice) {
        this.person = person;
        this.choice = choice;
        doors = new TrainDoorChoice(person);
        places = new PlatformWaitingPlaces(person);
        memory = person.memory;
        spec = person.world.spec().getFacilities();
        platforms = person.world.platforms();
    }

    private FacilitiesBoard board() {
        return person.boardAccess.board().getFacilities();
    }

    /** The step that leads to the chosen train's platform. If none is left they go to that of the last, and stay. */
    int choose(StepSpec step) {
        int before = memory.train();
        int train = choice.choose(step, person.agents.step[person.row]);
        memory.setTrain(train);
        person.agents.ints(HAS_PLACE)[person.row] = 0;
        doors.forget();
        int headedFor = train != TravellerStateView.NONE
                ? train
                : before != TravellerStateView.NONE ? before : step.getTrains(step.getTrainsCount() - 1);
        return step.getNext(spec.getTrains(headedFor).getPlatform());
    }

    /** For somebody on one of the steps that follow the choice: the step to begin now, or to carry on. */
    JourneyDirective carryOn(StepSpec step) {
        Agents agents = person.agents;
        boolean isOnPlatform = step.getKind() == StepSpec.Kind.EXIT;
        if (memory.train() == TravellerStateView.NONE) {
            boolean hasPlace = isOnPlatform && agents.ints(HAS_PLACE)[person.row] == 1 && agents.pace[person.row] == 0;
            return hasPlace
                    ? JourneyDirective.begin(Agents.NONE)
                    : isOnPlatform ? JourneyDirective.HOLD : JourneyDirective.CARRY_ON;
        }
        if (isOnPlatform && getsOn()) {
            return JourneyDirective.HOLD;
        }
        if (platforms.hasLeft(memory.train(), board())) {
            miss(isOnPlatform);
            return JourneyDirective.begin(step.getBoarding());
        }
        if (!isOnPlatform) {
            return JourneyDirective.CARRY_ON;
        }
        takeTrainThatIsThere(step);
        TrainStop stop = platforms.stopOf(memory.train(), board());
        boolean isOpen = stop != null && stop.getBoarding() && !platforms.isFull(stop);
        if (agents.activity[person.row] == Activity.WAITING.number()) {
            return isOpen ? JourneyDirective.begin(agents.step[person.row]) : JourneyDirective.HOLD;
        }
        if (isOpen) {
            askToGetOn();
        }
        return JourneyDirective.HOLD;
    }

    private int platform() {
        return spec.getTrains(memory.train()).getPlatform();
    }

    private boolean getsOn() {
        PlatformState state = board().getPlatformsCount() == 0 ? null : board().getPlatforms(platform());
        if (state == null || !state.getHoldersList().contains(person.id())) {
            return false;
        }
        person.announce(Event.Kind.ARRIVED, state.getHoldersTrain() + 1);
        person.agents.role[person.row] = Agents.GONE;
        return true;
    }

    private void miss(boolean isOnPlatform) {
        person.announce(Event.Kind.MISSED, memory.train());
        if (isOnPlatform) {
            person.announce(Event.Kind.LEFT_BEHIND, memory.train());
        }
        FacilitiesReport.Builder report = person.boardAccess.report().getFacilitiesBuilder();
        report.setMissedTrains(report.getMissedTrains() + 1);
    }

    /** Somebody who has come early takes an earlier train. */
    private void takeTrainThatIsThere(StepSpec step) {
        if (board().getPlatformsCount() > 0 && board().getPlatforms(platform()).hasPresent()) {
            int there = board().getPlatforms(platform()).getPresent().getTrain();
            StepSpec boarding = person.kind().population().getJourney(step.getBoarding());
            if (there != memory.train()
                    && choice.goAlike(boarding, /* train= */ there, /* other= */ memory.train())
                    && boarding.getTrainsList().contains(there)) {
                memory.setTrain(there);
            }
        }
    }

    private TrainDoor door() {
        return platforms.doorsOf(platform()).get(doors.chosen(platform()));
    }

    private void askToGetOn() {
        doors.reconsider(platform());
        float distance = TrainDoorChoice.distance(person, door());
        person.boardAccess
                .report()
                .getFacilitiesBuilder()
                .addBoardingBuilder()
                .setTrain(memory.train())
                .setDoor(doors.chosen(platform()))
                .setAgent(person.id())
                .setDistance(distance)
                .setAtDoor(distance < AT_DOOR_METRES + person.agents.impatience[person.row] / 2);
    }

    private boolean isGettingOn() {
        StepSpec step = person.step();
        return step.hasBoarding()
                && step.getKind() == StepSpec.Kind.EXIT
                && person.isUnderWay()
                && memory.train() != TravellerStateView.NONE;
    }

    /** Leads somebody who is getting on to their door, if they see it. */
    boolean guide(NextRouteStretch bearing) {
        if (!isGettingOn()) {
            return false;
        }
        TrainDoor door = door();
        boolean isInSight = person.canWalkStraightTo(door.getX(), door.getY());
        if (isInSight) {
            bearing.straightTo(door.getX() - person.x(), door.getY() - person.y());
        }
        return isInSight;
    }

    /** After they have a wish: sends them to a place to wait in, or makes them stand at a door or before a full train. */
    void settle() {
        Agents agents = person.agents;
        StepSpec step = person.step();
        if (isGettingOn()) {
            TrainStop stop = platforms.stopOf(memory.train(), board());
            if (stop == null || platforms.isFull(stop) || TrainDoorChoice.distance(person, door()) < STANDS_METRES) {
                agents.stand(person.row);
            }
            StuckDetection.note(agents, person.row, person.boardAccess);
        } else if (step.hasBoarding()
                && step.getKind() == StepSpec.Kind.EXIT
                && agents.activity[person.row] == Activity.WAITING.number()
                && agents.ints(HAS_PLACE)[person.row] == 0) {
            agents.ints(HAS_PLACE)[person.row] = 1;
            places.pick(step);
        }
    }
}
