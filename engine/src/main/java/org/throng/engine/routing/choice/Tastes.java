package org.throng.engine.routing.choice;

import org.throng.engine.routing.queues.Densities;
import org.throng.engine.routing.queues.ExpectedWaits;
import org.throng.proto.LevelSpec;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.routing.knowledge.Person;
import org.throng.engine.world.geometry.Plane;
import org.throng.proto.ProfileSpec;
import org.throng.engine.world.chance.Purpose;
import org.throng.proto.RoutingSpec;
/** How the person in hand feels about the length, bends, width, crowds and climbs of a way, in seconds. Reused. */
final class Tastes {
    private static final float SECONDS_A_TURN = 3;

    /** However much a way is favoured, it costs this share of its walking time. */
    private static final float LEAST_SHARE = 0.1f;

    /** A way that is this wide does not feel narrow. */
    private static final float AMPLE_METRES = 4;

    /** Those who come the other way within this time are felt. */
    private static final float ONCOMING_SECONDS = 15;

    /** People mind a climb more or less than the average, by up to this share. */
    private static final float EFFORT_SPREAD = 0.75f;

    /** Seconds for each metre, and the least that a metre can cost. */
    float perMetre;

    float leastPerMetre;

    /** What a second of waiting is to them; 0 if they heed no queue. */
    float perWaitSecond;

    private final Person person;
    private final Awareness awareness;
    private final ExpectedWaits waits;
    private final Densities densities;
    private ProfileSpec profile = Person.PLAIN;
    private boolean hasProfile;
    private float pace;
    private float perTurn;
    private float perMetreUp;
    private float perMetreDown;

    Tastes(Person person, Awareness awareness, ExpectedWaits waits) {
        this.person = person;
        this.awareness = awareness;
        this.waits = waits;
        densities = new Densities(person.world, person.bulletin);
    }

    /** Takes on the present person's. */
    void adopt() {
        RoutingSpec routing = RouteChoiceFeature.routingOf(person.kind());
        if (routing.getMethod() != RoutingSpec.Method.QUICKEST) {
            adoptNone(0);
            return;
        }
        adopt(person.profile, person.hasMind());
        perWaitSecond = (float) Math.max(1, profile.getDensity());
        double luck = person.world.chance().uniform(person.world.decider(person.id()), 0, Purpose.EFFORT);
        float effort = (float) (profile.getDistance() * (1 + EFFORT_SPREAD * (2 * luck - 1)));
        perMetreUp = effort * (float) routing.getClimbingSeconds();
        perMetreDown = effort * (float) routing.getDescendingSeconds();
    }

    /** Minds nothing but the walk, and waits by the given weight. */
    void adoptNone(float weightOfWaits) {
        adopt(Person.PLAIN, false);
        perWaitSecond = weightOfWaits;
        perMetreUp = perMetreDown = 0;
    }

    private void adopt(ProfileSpec weights, boolean isProfile) {
        profile = weights;
        hasProfile = isProfile;
        pace = 1 / person.agents.freeSpeed[person.row];
        perMetre = pace * Math.max(LEAST_SHARE, (float) weights.getDistance());
        perTurn = SECONDS_A_TURN * (float) weights.getTurning();
        double favour = Math.min(0, Densities.MOST_DISCOMFORT * weights.getDensity())
                + Math.min(0, weights.getNarrowness())
                + Math.min(0, weights.getOpposingFlow())
                + Math.min(0, weights.getDiscovery());
        leastPerMetre = Math.max(LEAST_SHARE * pace, perMetre + pace * (float) favour);
    }

    float seconds(PartialWay way) {
        float queuing = way.crowdSeconds < 0
                ? way.waitSeconds + way.crowdSeconds
                : Math.max(way.waitSeconds, way.crowdSeconds);
        return Math.max(
                leastPerMetre * way.metres,
                perMetre * way.metres + perTurn * way.turning + way.extraSeconds + queuing);
    }

    /** For a ride on a link, and the effort of it where people walk. */
    float ride(Passage.Trip trip) {
        boolean isCarried = trip.link().isLift() || trip.link().kind() == LevelSpec.Kind.ESCALATOR;
        float rise = trip.exit().height() - trip.entry().height();
        return trip.metres() * perMetre + (isCarried ? 0 : rise > 0 ? rise * perMetreUp : -rise * perMetreDown);
    }

    /** Adds what a profile feels on the way through a room, from the end of one way to that of the next. */
    void cross(PartialWay from, PartialWay to, @Nullable Passage exit) {
        if (!hasProfile) {
            return;
        }
        Passage entry = from.passage;
        float metres = Plane.length(to.x - from.x, to.y - from.y);
        float width = person.world.passages().rooms().breadth(entry == null ? person.room() : entry.to());
        double value = profile.getNarrowness() * Math.max(0, 1 - width / AMPLE_METRES);
        if (exit != null && profile.getDiscovery() != 0) {
            value += profile.getDiscovery() * awareness.discoveryAt(exit);
        }
        if (entry == null || awareness.hasSeenLately(entry)) {
            int level = entry == null ? person.level() : person.world.passages().mesh().levelOf(entry.landingTriangle());
            to.crowdSeconds += (float) profile.getDensity()
                    * pace
                    * metres
                    * densities.discomfort(level, from.x, from.y, to.x, to.y, metres);
            value += profile.getOpposingFlow() * Math.max(oncoming(entry), oncoming(exit));
        }
        to.extraSeconds += Math.max(leastPerMetre - perMetre, pace * (float) value) * metres;
    }

    /** From 0 to 1, by those who come the other way for each metre of width. */
    private float oncoming(@Nullable Passage passage) {
        if (passage == null || !awareness.hasSeenLately(passage)) {
            return 0;
        }
        float people = waits.oncoming(passage, ONCOMING_SECONDS);
        return people / (people + 2 * passage.width());
    }
}
