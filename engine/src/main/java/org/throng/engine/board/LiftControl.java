package org.throng.engine.board;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.throng.engine.world.TickClock;
import org.throng.engine.world.World;
import org.throng.engine.world.links.LevelLink;
import org.throng.engine.world.links.LevelLinks;
import org.throng.engine.world.links.LinkMouth;
import org.throng.proto.Board;
import org.throng.proto.LiftState;
import org.throng.proto.Request;

/**
 * Runs the lifts by collective control: a car keeps its direction while a passenger or a call lies that way. At a
 * stop people get out first, then the nearest get in as far as there is room. Callers and passengers report on every
 * decision tick, so the board need remember neither. The cars of a bank share their calls: the nearest answer, as many as
 * the callers need.
 */
final class LiftControl {
    private static final double LEAST_DWELL_SECONDS = 2;

    /** The door closes after so long even if somebody who was let in has not managed to. */
    private static final double MOST_DWELL_SECONDS = 15;

    private final LevelLink link;
    private final TickClock clock;
    private final LiftState.Builder car;
    private final int tick;
    private final List<Request> calls;
    private final List<Request> aboard;

    /** The stops whose calls it is to answer. */
    private final TreeSet<Integer> answered = new TreeSet<>();

    private LiftControl(LevelLink link, TickClock clock, Board.Builder board, List<Request> requests) {
        this.link = link;
        this.clock = clock;
        car = board.getLiftsBuilder(link.lift());
        tick = board.getTick();
        calls = only(Request.Kind.CALL, requests, link);
        aboard = only(Request.Kind.ABOARD, requests, link);
    }

    private static List<Request> only(Request.Kind kind, List<Request> requests, LevelLink link) {
        return requests.stream()
                .filter(request -> request.getKind() == kind && request.getGate() == link.lift())
                .sorted(Comparator.comparingDouble(Request::getDistance).thenComparingInt(Request::getAgent))
                .toList();
    }

    static void install(World world, Board.Builder board) {
        world.links().all().stream()
                .filter(LevelLink::isLift)
                .forEach(link -> board.addLifts(LiftState.newBuilder()
                        .setLevel(link.spec().getLevel())
                        .setHeight(link.mouths().get(0).height())));
    }

    static void update(World world, Board.Builder board, List<Request> requests) {
        if (!world.clock().decidesAt(board.getTick())) {
            return;
        }
        LevelLinks links = world.links().in(board.getLinkModesList());
        for (List<LevelLink> bank : world.links().banks()) {
            List<LiftControl> cars = bank.stream()
                    .map(link -> new LiftControl(links.all().get(link.index()), world.clock(), board, requests))
                    .toList();
            bank.get(0).mouths().forEach(stop -> dispatch(cars, stop));
            cars.forEach(LiftControl::run);
        }
    }

    private static void dispatch(List<LiftControl> cars, LinkMouth stop) {
        List<Request> callers = cars.stream()
                .flatMap(each -> each.calls.stream())
                .filter(call -> call.getFromStop() == stop.stop())
                .toList();
        if (callers.isEmpty()) {
            return;
        }
        int places = callers.stream().mapToInt(Request::getPlaces).sum();
        List<LiftControl> nearestFirst = cars.stream()
                .filter(each -> !each.link.isClosed())
                .sorted(Comparator.comparingDouble(each -> each.metresTo(stop)))
                .toList();
        for (LiftControl each : nearestFirst) {
            int room = each.room();
            if (places > 0 && callers.stream().anyMatch(call -> call.getPlaces() <= room)) {
                each.answered.add(stop.stop());
                places -= room;
            }
        }
    }

    /** At once if the stop lies on its way, and else by way of the farthest stop to which it is bound. */
    private double metresTo(LinkMouth stop) {
        double direct = stop.height() - car.getHeight();
        return IntStream.concat(IntStream.of(car.getTarget()), aboard.stream().mapToInt(Request::getToStop))
                .mapToDouble(bound -> link.mouths().get(bound).height() - car.getHeight())
                .map(rise -> Math.abs(direct) + (rise * direct < 0 ? 2 * Math.abs(rise) : 0))
                .max()
                .orElseThrow();
    }

    private void run() {
        car.setFreePlaces(0);
        if (car.getStop() != car.getTarget()) {
            travel();
        } else if (aboard.stream().noneMatch(passenger -> passenger.getToStop() == car.getStop())) {
            letIn();
            boolean boarding =
                    car.getHoldersCount() > 0 || aboard.stream().anyMatch(passenger -> passenger.getDistance() < 0);
            if (elapsedSeconds() >= (boarding ? MOST_DWELL_SECONDS : LEAST_DWELL_SECONDS)) {
                setOff();
            }
        } else {
            car.setSinceTick(tick);
        }
    }

    private double elapsedSeconds() {
        return clock.secondsAt(tick - car.getSinceTick());
    }

    private void travel() {
        LinkMouth from = link.mouths().get(car.getStop());
        LinkMouth to = link.mouths().get(car.getTarget());
        double door = link.spec().getDoorSeconds();
        double seconds = link.travelSeconds(from, to);
        double share = Math.max(0, Math.min(1, (elapsedSeconds() - door) / (seconds - 2 * door)));
        car.setHeight((float) (from.height() + share * (to.height() - from.height())));
        if (elapsedSeconds() >= seconds) {
            car.setStop(car.getTarget()).setSinceTick(tick);
        }
    }

    private int room() {
        return link.spec().getCapacity()
                - aboard.stream().mapToInt(Request::getPlaces).sum();
    }

    private void letIn() {
        List<Integer> before = List.copyOf(car.getHoldersList());
        car.clearHolders();
        List<Request> here = calls.stream()
                .filter(call -> call.getFromStop() == car.getStop())
                .sorted(Comparator.comparing(call -> !before.contains(call.getAgent())))
                .toList();
        int room = room();
        for (Request call : here) {
            if (call.getPlaces() <= room) {
                room -= call.getPlaces();
                car.addHolders(call.getAgent())
                        .setSinceTick(before.contains(call.getAgent()) ? car.getSinceTick() : tick);
            }
        }
        car.setFreePlaces(room);
    }

    /** An empty car goes to the call that is farthest from its way out. It fills up on the way back, and waits there. */
    private void keepEvacuationStops(NavigableSet<Integer> wanted) {
        int out = link.spec().getEvacuation().getStop();
        if (aboard.isEmpty()) {
            int farthest = wanted.stream()
                    .max(Comparator.comparingInt(stop -> Math.abs(stop - out)))
                    .orElse(out);
            wanted.clear();
            wanted.add(farthest);
        } else if (aboard.stream().allMatch(passenger -> passenger.getToStop() == out)) {
            wanted.removeIf(stop -> (stop - car.getStop()) * (out - stop) < 0);
        }
    }

    private void setOff() {
        TreeSet<Integer> wanted = new TreeSet<>(answered);
        aboard.forEach(passenger -> wanted.add(passenger.getToStop()));
        if (link.evacuates()) {
            keepEvacuationStops(wanted);
        }
        Integer above = wanted.higher(car.getStop());
        Integer below = wanted.lower(car.getStop());
        Integer next = below == null || (car.getGoingUp() && above != null) ? above : below;
        if (next != null) {
            car.setTarget(next)
                    .setGoingUp(next > car.getStop())
                    .setSinceTick(tick)
                    .setFreePlaces(0)
                    .clearHolders();
        }
    }
}
