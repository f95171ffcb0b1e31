package org.throng.engine.activity.evacuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.proto.Assignment;
import org.throng.proto.AssistanceBoard;
import org.throng.proto.AssistanceReport;
import org.throng.proto.AssistanceSpec;
import org.throng.proto.Board;
import org.throng.proto.Errand;
import org.throng.proto.HelpCall;
import org.throng.proto.Tally;

/** The board's side of {@link AssistedEvacuation}, for one decision tick: who fetches whom, and who may go home. */
final class AssistantDispatch {
    /** Nobody more is sent to somebody whom assistants have failed to reach so often. */
    private static final int MOST_FAILURES = 3;

    /** A metre of height is as far as so many on the level. */
    private static final double CLIMBING = 5;

    private record Pair(HelpCall assistant, HelpCall person, double metres) {}

    private final World world;
    private final Board.Builder board;
    private final List<AssistanceReport> reports;
    private final List<Assignment> assignments = new ArrayList<>();
    private final SortedMap<Integer, Integer> failures = new TreeMap<>();

    AssistantDispatch(World world, Board.Builder board, List<AssistanceReport> reports) {
        this.world = world;
        this.board = board;
        this.reports = reports;
        Tally stored = board.getAssistance().getFailures();
        IntStream.range(0, stored.getKeysCount()).forEach(k -> failures.put(stored.getKeys(k), stored.getValues(k)));
    }

    void update() {
        List<Integer> prepared = all(AssistanceReport::getPreparedList);
        List<Integer> failed = all(AssistanceReport::getFailedList);
        List<HelpCall> calls = byId(all(AssistanceReport::getCallsList));
        for (Assignment assignment : board.getAssistance().getAssignmentsList()) {
            int person = assignment.getPerson().getAgent();
            if (failed.contains(assignment.getAssistant())) {
                failures.merge(person, 1, Integer::sum);
            } else if (!assignment.getPrepared()) {
                assignments.add(assignment.toBuilder()
                        .setPrepared(prepared.contains(assignment.getAssistant()))
                        .setPerson(calls.stream()
                                .filter(call -> call.getAgent() == person)
                                .findFirst()
                                .orElse(assignment.getPerson()))
                        .build());
            }
        }
        AssistanceBoard.Builder next = board.getAssistanceBuilder().clearDismissed();
        List<HelpCall> offers = byId(all(AssistanceReport::getOffersList));
        assign(offers, calls);
        offers.stream()
                .filter(offer -> isFree(offer) && calls.stream().noneMatch(call -> mayFetch(offer, call)))
                .forEachOrdered(offer -> next.addDismissed(offer.getAgent()));
        next.clearAssignments()
                .addAllAssignments(assignments)
                .setFailures(Tally.newBuilder().addAllKeys(failures.keySet()).addAllValues(failures.values()));
    }

    private <T> List<T> all(Function<AssistanceReport, List<T>> part) {
        return reports.stream().flatMap(report -> part.apply(report).stream()).toList();
    }

    private static List<HelpCall> byId(List<HelpCall> calls) {
        return calls.stream()
                .sorted(Comparator.comparingInt(HelpCall::getAgent))
                .toList();
    }

    /** The nearest pairs first. */
    private void assign(List<HelpCall> offers, List<HelpCall> calls) {
        List<Pair> pairs = offers.stream()
                .flatMap(offer -> calls.stream()
                        .filter(call -> call.getReady() && mayFetch(offer, call))
                        .map(call -> new Pair(offer, call, metresBetween(offer, call))))
                .sorted(Comparator.comparingDouble(Pair::metres))
                .toList();
        for (Pair pair : pairs) {
            if (isFree(pair.assistant()) && mayFetch(pair.assistant(), pair.person())) {
                send(pair.assistant(), pair.person());
            }
        }
    }

    private void send(HelpCall assistant, HelpCall person) {
        assignments.add(Assignment.newBuilder()
                .setAssistant(assistant.getAgent())
                .setPerson(person)
                .build());
        board.addErrands(Errand.newBuilder()
                .setAgent(assistant.getAgent())
                .setLevel(person.getLevel())
                .setX(person.getX())
                .setY(person.getY())
                .setTick(board.getTick())
                .setFetches(true)
                .setWaitSeconds(world.chance()
                        .draw(
                                serviceOf(assistant).getPreparationSeconds(),
                                person.getAgent(),
                                0,
                                RandomDrawPurpose.PREPARATION)));
    }

    private AssistanceSpec serviceOf(HelpCall assistant) {
        return world.spec().getPopulations(assistant.getPopulation()).getAssistance();
    }

    private boolean isFree(HelpCall assistant) {
        return assignments.stream().noneMatch(each -> each.getAssistant() == assistant.getAgent());
    }

    private boolean mayFetch(HelpCall assistant, HelpCall person) {
        return serviceOf(assistant).getPopulationsList().contains(person.getPopulation())
                && failures.getOrDefault(person.getAgent(), 0) < MOST_FAILURES
                && assignments.stream().noneMatch(each -> each.getPerson().getAgent() == person.getAgent());
    }

    private double metresBetween(HelpCall one, HelpCall other) {
        double rise = world.spec().getLevels(one.getLevel()).getElevation()
                - world.spec().getLevels(other.getLevel()).getElevation();
        return PlaneGeometry.length(one.getX() - other.getX(), one.getY() - other.getY()) + CLIMBING * Math.abs(rise);
    }
}
