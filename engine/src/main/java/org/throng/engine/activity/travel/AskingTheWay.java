package org.throng.engine.activity.travel;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.routing.choice.GoalOrExplorationRouting;
import org.throng.engine.routing.knowledge.TravellerStateView;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.route.Route;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.passages.ConvexRooms;
import org.throng.proto.Event;
import org.throng.proto.StepSpec;
import org.throng.proto.Talk;

/** Asking the way. A visitor who has searched for long stops the nearest regular; the board lets each have one talk. */
final class AskingTheWay {
    /** 1 for somebody who looks as if they could be asked now. */
    static final AgentColumn HELPFUL = AgentColumn.ofInts("helpful").perceived();

    static final float RANGE_METRES = 2;
    private static final int DECISIONS_BETWEEN_TRIES = 3;

    private final WalkerCursor person;
    private final TravellerStateView memory;
    private final GoalOrExplorationRouting planning;
    private final Neighbours neighbours = new Neighbours();
    private final Map<Integer, Talk> talkOf = new HashMap<>();

    AskingTheWay(WalkerCursor person, GoalOrExplorationRouting planning) {
        this.person = person;
        this.planning = planning;
        memory = person.memory;
    }

    /** The talks that begin: the lowest id gets a helper whom several have asked. */
    static List<Talk> grant(List<Talk> wishes) {
        Set<Integer> taken = new HashSet<>();
        return wishes.stream()
                .sorted(Comparator.comparingInt(Talk::getAsker))
                .filter(wish -> taken.add(wish.getHelper()))
                .toList();
    }

    boolean hasTurn(Agents agents, int agent) {
        return person.hasTurn(agents.id[agent], DECISIONS_BETWEEN_TRIES);
    }

    /** On the frozen table, for somebody whose turn it is. */
    void seekHelper(CellIndex index) {
        if (!person.route.is(Route.Kind.EXPLORING)
                || !isFree()
                || person.secondsSince(memory.searchingSince()) < person.profile.getAsksAfterSeconds()) {
            return;
        }
        Agents agents = person.agents;
        int[] helpful = agents.ints(HELPFUL);
        neighbours.gatherAround(agents, index, person.level(), person.x(), person.y(), RANGE_METRES);
        int nearest = TravellerStateView.NONE;
        float least = Float.POSITIVE_INFINITY;
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float distance = PlaneGeometry.length(neighbours.dx[k], neighbours.dy[k]);
            if (helpful[other] == 1 && distance < least && person.canWalkStraightTo(agents.x[other], agents.y[other])) {
                least = distance;
                nearest = other;
            }
        }
        if (nearest != TravellerStateView.NONE) {
            World world = person.world;
            double seconds = world.chance()
                    .draw(
                            person.world.spec().getFacilities().getAsking().getSeconds(),
                            person.id(),
                            person.tick(),
                            RandomDrawPurpose.SERVICE);
            person.boardAccess
                    .report()
                    .getFacilitiesBuilder()
                    .addTalks(Talk.newBuilder()
                            .setAsker(person.id())
                            .setHelper(agents.id[nearest])
                            .setUntilTick(person.tick() + world.clock().tickAt(seconds))
                            .setX((person.x() + agents.x[nearest]) / 2)
                            .setY((person.y() + agents.y[nearest]) / 2));
        }
    }

    /** Call once on each decision tick. */
    void readBoard() {
        talkOf.clear();
        for (Talk talk : person.boardAccess.board().getFacilities().getTalksList()) {
            talkOf.put(talk.getAsker(), talk);
            talkOf.put(talk.getHelper(), talk);
        }
    }

    /** Begins the traveller's talk, if they have one. */
    void talk() {
        Talk talk = talkOf.isEmpty() ? null : talkOf.get(person.id());
        if (talk == null || !isFree()) {
            return;
        }
        person.pauseUntil(talk.getUntilTick(), talk.getX(), talk.getY());
        if (talk.getAsker() == person.id()) {
            person.announce(Event.Kind.ASKED, talk.getHelper());
            if (person.isUnderWay() && person.step().getKind() != StepSpec.Kind.BOARD) {
                planning.advise(person.world.spec().getFacilities().getAsking().getReach());
            }
            memory.setKnowsPlatform(true);
            person.discardRoute();
        }
    }

    boolean isHelpful() {
        return person.isRegular() && person.profile.getAnswers() && isFree();
    }

    private boolean isFree() {
        return person.room() != ConvexRooms.NONE
                && memory.turn() == TravellerStateView.Turn.COMING
                && !person.isPaused();
    }
}
