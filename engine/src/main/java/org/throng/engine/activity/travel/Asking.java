package org.throng.engine.activity.travel;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.throng.engine.world.chance.Purpose;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Column;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.activity.travel.Mind.Field;
import org.throng.engine.activity.travel.Mind.Mode;
import org.throng.engine.world.World;
import org.throng.proto.Event;
import org.throng.proto.StepSpec;
import org.throng.proto.Talk;

/** Asking the way. A visitor who has searched for long stops the nearest regular; the board lets each have one talk. */
final class Asking {
    /** 1 for somebody who looks as if they could be asked now. */
    static final Column HELPFUL = Column.ofInts("helpful").perceived();

    static final float RANGE_METRES = 2;
    private static final int DECISIONS_BETWEEN_TRIES = 3;

    private final Traveller traveller;
    private final Mind mind;
    private final Planning planning;
    private final Neighbours neighbours = new Neighbours();
    private final Map<Integer, Talk> talkOf = new HashMap<>();

    Asking(Traveller traveller, Planning planning) {
        this.traveller = traveller;
        this.planning = planning;
        mind = traveller.mind;
    }

    /** The talks that begin: the lowest id gets a helper whom several have asked. */
    static List<Talk> grant(List<Talk> wishes) {
        Set<Integer> taken = new HashSet<>();
        return wishes.stream()
                .sorted(Comparator.comparingInt(Talk::getAsker))
                .filter(wish -> taken.add(wish.getHelper()))
                .toList();
    }

    /** On the frozen table. */
    void seekHelper(CellIndex index) {
        if (mind.mode() != Mode.EXPLORING
                || !traveller.hasTurn(DECISIONS_BETWEEN_TRIES)
                || !isFree()
                || traveller.secondsSince(mind.get(Field.SEARCHING_SINCE)) < traveller.profile.getAsksAfterSeconds()) {
            return;
        }
        Agents agents = traveller.agents;
        int[] helpful = agents.ints(HELPFUL);
        neighbours.gatherAround(agents, index, traveller.level(), traveller.x(), traveller.y(), RANGE_METRES);
        int nearest = Mind.NONE;
        float least = Float.POSITIVE_INFINITY;
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float distance = Plane.length(neighbours.dx[k], neighbours.dy[k]);
            if (helpful[other] == 1
                    && distance < least
                    && traveller.canWalkStraightTo(agents.x[other], agents.y[other])) {
                least = distance;
                nearest = other;
            }
        }
        if (nearest != Mind.NONE) {
            World world = traveller.place.world;
            double seconds = world.chance()
                    .draw(
                            traveller.place.spec.getAsking().getSeconds(),
                            traveller.id(),
                            traveller.tick(),
                            Purpose.SERVICE);
            traveller
                    .bulletin
                    .report()
                    .getFacilitiesBuilder()
                    .addTalks(Talk.newBuilder()
                            .setAsker(traveller.id())
                            .setHelper(agents.id[nearest])
                            .setUntilTick(traveller.tick() + world.clock().tickAt(seconds))
                            .setX((traveller.x() + agents.x[nearest]) / 2)
                            .setY((traveller.y() + agents.y[nearest]) / 2));
        }
    }

    /** Call once on each decision tick. */
    void readBoard() {
        talkOf.clear();
        for (Talk talk : traveller.bulletin.board().getFacilities().getTalksList()) {
            talkOf.put(talk.getAsker(), talk);
            talkOf.put(talk.getHelper(), talk);
        }
    }

    /** Begins the traveller's talk, if they have one. */
    void talk() {
        Talk talk = talkOf.isEmpty() ? null : talkOf.get(traveller.id());
        if (talk == null || !isFree()) {
            return;
        }
        traveller.pauseUntil(talk.getUntilTick(), talk.getX(), talk.getY());
        if (talk.getAsker() == traveller.id()) {
            traveller.announce(Event.Kind.ASKED, talk.getHelper());
            if (traveller.isUnderWay() && traveller.step().getKind() != StepSpec.Kind.BOARD) {
                planning.advise(traveller.place.spec.getAsking().getReach());
            }
            mind.set(Field.KNOWS_PLATFORM, 1);
            mind.set(Mode.UNPLANNED);
        }
    }

    boolean isHelpful() {
        return traveller.isRegular() && traveller.profile.getAnswers() && isFree();
    }

    private boolean isFree() {
        return traveller.group() >= 0 && mind.turn() == Mind.Turn.COMING && !traveller.isPaused();
    }
}
