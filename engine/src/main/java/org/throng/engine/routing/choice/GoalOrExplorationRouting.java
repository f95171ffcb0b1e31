package org.throng.engine.routing.choice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.engine.routing.knowledge.ObjectSightingBits;
import org.throng.engine.routing.knowledge.TravellerGoal;
import org.throng.engine.routing.knowledge.TravellerPerception;
import org.throng.engine.routing.knowledge.TravellerStateView;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.route.LeaderFollowing;
import org.throng.engine.routing.route.Route;
import org.throng.engine.world.World;
import org.throng.engine.world.objects.InteractiveObject;
import org.throng.engine.world.passages.Passage;
import org.throng.proto.Errand;
import org.throng.proto.Seat;

/** Looks for a way for the current walker: to their goal if they know one, else as far as they were told, else into the unknown. */
public final class GoalOrExplorationRouting {
    /** So near the end of a search, they have reached it. */
    static final float THERE_METRES = 1.5f;

    /** What it seems worth to go and see what an object is. */
    private static final float UNIDENTIFIED_SECONDS = 10;

    final RouteCosts costs;
    final RouteSearchTargets targets;
    final RouteSearch search;

    private final WalkerCursor person;
    private final World world;
    private final GoalRoomsAndDistances goals;
    private final TravellerStateView memory;

    public GoalOrExplorationRouting(RouteChoiceFeature feature, WalkerCursor person) {
        this.person = person;
        world = person.world;
        memory = person.memory;
        goals = feature.goals;
        costs = new RouteCosts(feature, person, new TravellerPerception(person, feature.sightlines));
        targets = new RouteSearchTargets(world.passages().rooms().count());
        search = new RouteSearch(person, costs, targets);
    }

    /** Leaves the way in {@link #search}, and says where it leads. */
    Route.Kind find(@Nullable Passage via) {
        TravellerGoal any = TravellerGoal.of(person);
        boolean keepsGoal = any.areas().size() > 1 && LeaderFollowing.keepsGoal(person.agents, person.row);
        TravellerGoal own = keepsGoal ? TravellerGoal.area(person.goal()) : any;
        costs.adopt();
        // With no target there is no search, and the last person's effort must not pass for this one's.
        search.effort = 0;
        if (toGoal(own, via)) {
            return Route.Kind.WHOLE;
        }
        if (!person.isRegular() && toHint(via)) {
            return Route.Kind.ADVISED;
        }
        if (!person.isRegular() && toTheUnknown(own, via)) {
            return Route.Kind.EXPLORING;
        }
        if (person.hasMemory()) {
            // With nothing left to try, they find out how things stand.
            TravellerPerception.learnDoors(person);
            world.facilities().offering(any.offer()).forEach(object -> TravellerPerception.inspect(person, object, 0));
            costs.knowledge.setKnowsThePlace(true);
        }
        return (person.hasMemory() || keepsGoal) && toGoal(any, via) ? Route.Kind.WHOLE : Route.Kind.LOST;
    }

    /** Tells a traveller so many metres of the shortest way to their goal. Returns whether any of it was news. */
    public boolean advise(double reachMetres) {
        TravellerPerception.learnDoors(person);
        costs.adopt();
        costs.preferences.adoptNone(false);
        costs.knowledge.setKnowsThePlace(true);
        if (!toGoal(TravellerGoal.of(person), null)) {
            return false;
        }
        boolean news = false;
        double metres = 0;
        float x = person.x();
        float y = person.y();
        for (Passage passage : search.way) {
            news |= memory.hearOf(passage.opening()) && !memory.hasSeen(passage.opening());
            memory.setToldPassage(passage.index());
            metres += passage.distanceFrom(x, y);
            if (metres > reachMetres) {
                return news;
            }
            x = passage.landingX();
            y = passage.landingY();
        }
        if (search.object != Route.NONE) {
            news |= ObjectSightingBits.stage(memory.sighting(search.object)) < ObjectSightingBits.IDENTIFIED;
            memory.setSighting(
                    search.object,
                    ObjectSightingBits.atLeast(memory.sighting(search.object), ObjectSightingBits.IDENTIFIED));
        }
        return news;
    }

    private boolean toGoal(TravellerGoal destination, @Nullable Passage via) {
        targets.clear();
        Errand errand = destination.errand();
        if (errand != null) {
            int room = world.passages().rooms().at(errand.getLevel(), errand.getX(), errand.getY());
            targets.add(room, errand.getX(), errand.getY());
            return search.toTargets(via);
        }
        if (person.seeksSeat()) {
            Seat seat = world.seats().seatOf(person.id());
            int area = world.seats().areaOf(person.id());
            int room = world.passages().rooms().at(world.area(area).level(), seat.getX(), seat.getY());
            targets.add(room, seat.getX(), seat.getY());
            targets.compass = goals.compass(
                    TravellerGoal.area(area),
                    person.kind().body(),
                    person.boardAccess.doors().linkModes());
            return knowsOf(room) && search.toTargets(via);
        }
        for (int area : destination.areas()) {
            for (GoalRoomsAndDistances.Anchor anchor : goals.anchors(area)) {
                if (knowsOf(anchor.room())) {
                    targets.add(anchor.room(), anchor.x(), anchor.y()).area = area;
                }
            }
        }
        for (InteractiveObject object : world.facilities().offering(destination.offer())) {
            if (object.hasOwnLine() && seemsOfUse(object, destination.offer())) {
                targets.add(object.spotRoom, object.spotX, object.spotY).object = object.index;
            }
        }
        targets.compass = targets.count() == 0
                ? null
                : goals.compass(
                        destination,
                        person.kind().body(),
                        person.boardAccess.doors().linkModes());
        return search.toTargets(via);
    }

    private boolean seemsOfUse(InteractiveObject object, String offer) {
        int sighting = memory.sighting(object.index);
        return (costs.knowledge.knowsThePlace() || ObjectSightingBits.stage(sighting) >= ObjectSightingBits.IDENTIFIED)
                && ObjectSightingBits.expectedWaitSeconds(sighting, person.seconds()) < Float.POSITIVE_INFINITY
                && object.interactionFor(offer).suits(memory.words);
    }

    private boolean knowsOf(int room) {
        boolean knows = costs.knowledge.knowsThePlace() || room == person.room();
        Passage[] exits = world.passages().exits(room);
        for (int k = 0; k < exits.length && !knows; k++) {
            knows = costs.knowledge.knows(exits[k]);
        }
        return knows;
    }

    private boolean toHint(@Nullable Passage via) {
        int told = memory.toldPassage();
        Passage hint = told == TravellerStateView.NONE ? null : world.passages().get(told);
        if (hint != null && hint.to() != person.room() && !isAt(hint)) {
            targets.clear();
            targets.add(hint.to(), hint.landingX(), hint.landingY());
            if (search.toTargets(via)) {
                return true;
            }
        }
        memory.setToldPassage(TravellerStateView.NONE);
        return false;
    }

    /** Being in the room beyond is no test by itself: that may be a sliver, which one step passes over. */
    private boolean isAt(Passage hint) {
        return person.level() == world.passages().mesh().levelOf(hint.landingTriangle())
                && person.distanceTo(hint.landingX(), hint.landingY()) < THERE_METRES;
    }

    private boolean toTheUnknown(TravellerGoal destination, @Nullable Passage via) {
        targets.clear();
        for (InteractiveObject object : destination.offer().isEmpty()
                ? List.<InteractiveObject>of()
                : world.facilities().fixtures()) {
            if (ObjectSightingBits.stage(memory.sighting(object.index)) == ObjectSightingBits.VISIBLE) {
                targets.add(object.spotRoom, object.spotX, object.spotY).seconds = UNIDENTIFIED_SECONDS;
            }
        }
        // People know roughly on which floor to look.
        int level = !destination.areas().isEmpty()
                ? world.area(person.goal()).level()
                : world.facilities().offering(destination.offer()).stream()
                        .mapToInt(object -> object.spec.getLevel())
                        .findFirst()
                        .orElse(person.level());
        return search.toTheUnknown(via, (float) world.spec().getLevels(level).getElevation());
    }
}
