package org.throng.engine.board;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.BoardingRequest;
import org.throng.proto.Event;
import org.throng.proto.PlatformState;
import org.throng.proto.StepReport;
import org.throng.proto.TrainSpec;
import org.throng.proto.TrainStop;

/**
 * Runs the trains of one platform. A train comes at its time, once the one before has left. People get off through its
 * doors, then others get on, the nearest first, and it leaves at its time or when they are done.
 */
final class TrainOperation {
    /** A train that waits for people does so for those who are this near to a door. */
    private static final float NEARLY_ON_METRES = 5;

    private final World world;
    private final Board.Builder board;
    private final int platform;
    private final PlatformState.Builder state;
    private final double now;

    private TrainOperation(World world, Board.Builder board, int platform) {
        this.world = world;
        this.board = board;
        this.platform = platform;
        state = board.getFacilities().getPlatforms(platform).toBuilder();
        now = world.clock().secondsAt(board.getTick());
    }

    /** Brings the platforms up to the board's tick. */
    static void update(World world, Board.Builder board, List<Event> events, Collection<StepReport> reports) {
        if (world.platforms().count() == 0) {
            return;
        }
        if (board.getFacilities().getPlatformsCount() == 0) {
            install(world, board);
        }
        List<BoardingRequest> requests = reports.stream()
                .flatMap(report -> report.getFacilities().getBoardingList().stream())
                .sorted(Comparator.comparingDouble(BoardingRequest::getDistance)
                        .thenComparingInt(BoardingRequest::getAgent))
                .toList();
        for (int platform = 0; platform < world.platforms().count(); platform++) {
            TrainOperation trains = new TrainOperation(world, board, platform);
            trains.noteAlighting(events);
            if (world.clock().decidesAt(board.getTick())) {
                trains.run(requests);
            }
            board.getFacilitiesBuilder().setPlatforms(platform, trains.state);
        }
    }

    /** At the start, or where a checkpoint of release 0.1.0 goes on: trains that should have left have done so. */
    private static void install(World world, Board.Builder board) {
        for (int platform = 0; platform < world.platforms().count(); platform++) {
            long gone = world.platforms().trainsOf(platform).stream()
                    .takeWhile(train -> world.clock()
                                    .tickAt(world.spec()
                                            .getFacilities()
                                            .getTrains(train)
                                            .getDepartsSeconds())
                            <= board.getTick())
                    .count();
            board.getFacilitiesBuilder()
                    .addPlatformsBuilder()
                    .setCome((int) gone)
                    .addAllDoorFreeSeconds(Collections.nCopies(
                            world.platforms().doorsOf(platform).size(), 0.0));
        }
    }

    private TrainSpec train(int index) {
        return world.spec().getFacilities().getTrains(index);
    }

    private void noteAlighting(List<Event> events) {
        for (Event event : events) {
            if (event.getKind() == Event.Kind.RELEASED
                    && event.getOther() > 0
                    && train(event.getOther() - 1).getPlatform() == platform) {
                pass(world.platforms().doorOf(platform, event.getAgent()));
            }
        }
    }

    /** What a door has lost by waiting for the next tick it makes up, so that its flow is the one given. */
    private void pass(int door) {
        double start =
                Math.max(state.getDoorFreeSeconds(door), now - world.clock().decisionSeconds());
        state.setDoorFreeSeconds(door, start + world.platforms().headwaySeconds(platform));
    }

    private void run(List<BoardingRequest> requests) {
        state.clearHolders().clearDoorQueues();
        if (state.hasPresent()) {
            TrainStop.Builder stop = state.getPresentBuilder();
            List<BoardingRequest> own = requests.stream()
                    .filter(request -> request.getTrain() == stop.getTrain())
                    .toList();
            boolean wasBoarding = stop.getBoarding();
            stop.setBoarding(wasBoarding || !SourceReleaseQueues.isAnybodyOn(world, board, stop.getTrain()));
            letOn(stop, own);
            countQueues(own);
            if (wasBoarding && isDue(stop, own)) {
                state.setLast(stop.setDepartedTick(board.getTick()).build()).clearPresent();
            }
            return;
        }
        List<Integer> trains = world.platforms().trainsOf(platform);
        if (state.getCome() < trains.size()
                && world.clock().tickAt(train(trains.get(state.getCome())).getArrivesSeconds()) <= board.getTick()) {
            state.setPresent(TrainStop.newBuilder()
                            .setTrain(trains.get(state.getCome()))
                            .setArrivedTick(board.getTick()))
                    .setCome(state.getCome() + 1);
        }
    }

    private void countQueues(List<BoardingRequest> requests) {
        int[] queues = new int[world.platforms().doorsOf(platform).size()];
        requests.forEach(request -> queues[request.getDoor()]++);
        Arrays.stream(queues).forEach(state::addDoorQueues);
    }

    private void letOn(TrainStop.Builder stop, List<BoardingRequest> requests) {
        for (BoardingRequest request : requests) {
            if (request.getAtDoor()
                    && state.getDoorFreeSeconds(request.getDoor()) <= now
                    && !world.platforms().isFull(stop.build())) {
                pass(request.getDoor());
                stop.setBoarded(stop.getBoarded() + 1);
                state.addHolders(request.getAgent()).setHoldersTrain(stop.getTrain());
            }
        }
    }

    /** A train that is late still stands for as long as it was meant to. */
    private boolean isDue(TrainStop.Builder stop, List<BoardingRequest> requests) {
        TrainSpec train = train(stop.getTrain());
        double arrived = world.clock().secondsAt(stop.getArrivedTick());
        double late = Math.max(
                0,
                arrived - Math.max(0, train.getArrivesSeconds()) - world.clock().decisionSeconds());
        boolean waits = now
                        < arrived
                                + world.spec()
                                        .getFacilities()
                                        .getPlatforms(platform)
                                        .getLongestDwellSeconds()
                && !world.platforms().isFull(stop.build())
                && (requests.stream().anyMatch(request -> request.getDistance() < NEARLY_ON_METRES)
                        || hasJustOpened(stop));
        return board.getTick() >= world.clock().tickAt(train.getDepartsSeconds() + late) && !waits;
    }

    /** Those who wait notice only a moment after the last is off. */
    private boolean hasJustOpened(TrainStop.Builder stop) {
        return stop.getBoarded() == 0 && Collections.max(state.getDoorFreeSecondsList()) > now;
    }
}
