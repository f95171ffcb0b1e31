package org.throng.engine.activity.travel;

import org.jspecify.annotations.Nullable;
import org.throng.engine.world.passages.Crossing;
import org.throng.engine.world.passages.Leg;
import org.throng.engine.world.objects.Facility;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.world.links.Link;
import org.throng.engine.routing.shortest.Body;
import org.throng.engine.routing.shortest.RouteMap;
import org.throng.proto.ObjectState;
import org.throng.proto.ProfileSpec;

/** What each part of a way costs one traveller, in seconds as they feel them, from what they know. Reused. */
final class FeltTime {
    /** Live figures are trusted for so long after they were seen, and longer if they changed a plan. */
    private static final double TRUSTED_SECONDS = 30;

    private static final double REMEMBERED_SECONDS = 180;
    private static final float SECONDS_A_TURN = 3;
    /** However much a way is favoured, it costs this share of its walking time. */
    private static final float LEAST_SHARE = 0.1f;
    /** Leaving a plan costs this share more, and changing objects these seconds, so that nobody dithers. */
    private static final float CHANGE_SHARE = 0.1f;

    private static final float CHANGE_SECONDS = 2;
    private static final float MOST_CROWDING = 6;
    /** So many unseen borders in view make half a chance of discovery. */
    private static final float HALF_DISCOVERY = 6;

    /** Seconds for each metre, the least that a metre can cost, and seconds for a right angle. */
    float perMetre;

    float leastPerMetre;
    float perTurn;
    /** Whether gates count as walls. */
    boolean shunsGates;

    private final Traveller traveller;
    private final Place place;
    private final LiveFigures live;
    private final Marks fresh;
    private final Marks freshZones;
    private final Marks planned;
    private final Marks judged;
    private final float[] discoveries;
    private boolean knowsAll;
    private boolean hasPlan;
    private Body body = new Body(0, false);
    private float pace;
    private float density;
    private float narrowness;
    private float opposingFlow;
    private float discovery;

    FeltTime(Traveller traveller, LiveFigures live) {
        this.traveller = traveller;
        this.live = live;
        place = traveller.place;
        fresh = new Marks(place.crossings.borderCount());
        freshZones = new Marks(place.atlas.zoneCount());
        planned = new Marks(place.crossings.count());
        judged = new Marks(place.crossings.borderCount());
        discoveries = new float[place.crossings.borderCount()];
    }

    /** Takes on the present traveller's tastes and knowledge. */
    void adopt() {
        ProfileSpec profile = traveller.profile;
        adopt(profile, traveller.isRegular());
        Mind mind = traveller.mind;
        for (int look = 0; look < Mind.LOOKS; look++) {
            if (isTrusted(traveller, look)) {
                for (int border : place.atlas.sight().from(mind.lookBorder(look))) {
                    fresh.add(border);
                }
                freshZones.add(place.atlas.zoneOf(
                        place.crossings.over(mind.lookBorder(look)).from()));
            }
        }
        for (int k = mind.get(Mind.Field.CURSOR); k < mind.get(Mind.Field.LENGTH); k++) {
            hasPlan |= planned.add(mind.planned(k));
        }
    }

    /** Becomes somebody with the traveller's body who knows the place, and minds nothing but distance. */
    void adoptAdviser() {
        adopt(ProfileSpec.newBuilder().setDistance(1).build(), true);
    }

    static boolean isTrusted(Traveller traveller, int look) {
        return traveller.mind.lookBorder(look) != Mind.NONE
                && traveller.secondsSince(traveller.mind.lookTick(look))
                        < (look == Mind.LOOKS - 1 ? REMEMBERED_SECONDS : TRUSTED_SECONDS);
    }

    private void adopt(ProfileSpec profile, boolean knowsThePlace) {
        knowsAll = knowsThePlace;
        shunsGates = hasPlan = false;
        body = traveller.kind().body();
        pace = 1 / traveller.agents.freeSpeed[traveller.row];
        perMetre = pace * Math.max(LEAST_SHARE, (float) profile.getDistance());
        perTurn = SECONDS_A_TURN * (float) profile.getTurning();
        density = (float) profile.getDensity();
        narrowness = (float) profile.getNarrowness();
        opposingFlow = (float) profile.getOpposingFlow();
        discovery = (float) profile.getDiscovery();
        float favour = Math.min(0, MOST_CROWDING * density)
                + Math.min(0, narrowness)
                + Math.min(0, opposingFlow)
                + Math.min(0, discovery);
        leastPerMetre = Math.max(LEAST_SHARE * pace, perMetre + pace * favour);
        fresh.clear();
        freshZones.clear();
        planned.clear();
        judged.clear();
    }

    boolean knowsThePlace() {
        return knowsAll;
    }

    boolean knows(int border) {
        return knowsAll || traveller.mind.hasSeen(border) || traveller.mind.wasToldOf(border);
    }

    /** Whether the crossing leads into a zone of which they have live figures. */
    boolean hasFigures(Crossing entry) {
        return fresh.has(entry.border()) || freshZones.has(place.atlas.zoneOf(entry.to()));
    }

    boolean fits(Crossing crossing, float width) {
        Crossing.Trip trip = crossing.trip();
        return width >= 2 * body.radius() + 0.01f
                && (trip == null || trip.link().leads(trip.entry(), trip.exit(), body.radius(), body.isStepFree()));
    }

    /** Whether they know of the crossing and believe that they can pass, on a way no wider than this. */
    boolean admits(Crossing crossing, float width) {
        if (!fits(crossing, width) || !knows(crossing.border())) {
            return false;
        }
        if (crossing.doorWay() < 0) {
            return true;
        }
        Facility gate = place.gateAt(crossing.doorWay());
        return !traveller.mind.believesBarred(crossing.doorWay())
                && (gate == null || (!shunsGates && gate.service().suits(traveller.mind.words)));
    }

    /** On top of the distance, for a straight way through a group from one crossing, if any, to another, if any. */
    float through(
            int group,
            @Nullable Crossing entry,
            @Nullable Crossing exit,
            float fromX,
            float fromY,
            float toX,
            float toY,
            float width) {
        float metres = Plane.length(toX - fromX, toY - fromY);
        float value = narrowness * Leg.narrowness(width) + (exit == null ? 0 : discoveryAt(exit));
        if (entry == null || fresh.has(entry.border())) {
            if (density != 0 && live.densityIn(group) > 0) {
                int level =
                        entry == null ? traveller.level() : place.world.mesh().levelOf(entry.landingTriangle());
                float worst = live.worstDensity(level, fromX, fromY, toX, toY, metres);
                value += density * Math.min(MOST_CROWDING, worst * worst / 4);
            }
            value += opposingFlow
                    * Math.max(oncoming(entry), exit != null && fresh.has(exit.border()) ? oncoming(exit) : 0);
        }
        return beyondDistance(value, exit) * metres;
    }

    /** The same for a way through a zone of which they have no live figures. */
    float through(Leg leg) {
        return beyondDistance(narrowness * leg.narrowMetres() / leg.metres() + discoveryAt(leg.exit()), leg.exit())
                * leg.metres();
    }

    private float beyondDistance(float value, @Nullable Crossing exit) {
        float change = hasPlan && exit != null && !planned.has(exit.index()) ? CHANGE_SHARE * perMetre : 0;
        return Math.max(leastPerMetre - perMetre, pace * value) + change;
    }

    /** From 0 to 1, by those who head the other way for each metre of width. */
    private float oncoming(@Nullable Crossing crossing) {
        float people = crossing == null ? 0 : live.headingFor(crossing.reverse());
        return crossing == null || people == 0 ? 0 : people / (people + 2 * crossing.width());
    }

    private float discoveryAt(Crossing exit) {
        if (discovery == 0) {
            return 0;
        }
        if (judged.add(exit.border())) {
            int unseen = 0;
            for (int border : place.atlas.sight().from(exit.border())) {
                unseen += traveller.mind.hasSeen(border) ? 0 : 1;
            }
            discoveries[exit.border()] = discovery * unseen / (unseen + HALF_DISCOVERY);
        }
        return discoveries[exit.border()];
    }

    /** For the crossing itself: the ride, the gate, and the wait that they can see before it. */
    float over(Crossing crossing) {
        boolean seen = fresh.has(crossing.border());
        Facility gate = place.gateAt(crossing.doorWay());
        if (gate != null) {
            return use(gate, seen ? liveWaitSeconds(gate) : 0);
        }
        Crossing.Trip trip = crossing.trip();
        float ride = trip == null ? 0 : trip.metres() * perMetre;
        return seen && density > 0 ? ride + density * holdUpSeconds(crossing) : ride;
    }

    /** What those heading for a crossing need to get through, beyond the time in which they walk up to it. */
    float holdUpSeconds(Crossing crossing) {
        int people = live.headingFor(crossing.index());
        if (people == 0 || live.densityIn(crossing.from()) == 0) {
            return 0;
        }
        Crossing.Trip trip = crossing.trip();
        float speedShare =
                trip == null || trip.link().isLift() ? 1 : trip.link().speed(trip.exit()) / Link.STANDARD_SPEED;
        return Math.max(0, people / ((float) RouteMap.SPECIFIC_FLOW * crossing.width() * speedShare) - CHANGE_SECONDS);
    }

    float liveWaitSeconds(Facility object) {
        ObjectState state = traveller.stateOf(object);
        return object.waitSeconds(state) + live.comingBefore(traveller, object) * object.turnSeconds(state);
    }

    /** For an object's use after this wait. */
    float use(Facility object, float waitSeconds) {
        int present = traveller.mind.get(Mind.Field.OBJECT);
        float seconds = waitSeconds + (object.usable == null ? 0 : object.turnSeconds(object.spec.getStart()));
        // Each change makes the next one harder, so that a crowd cannot swing between two lines.
        float reluctance = 1 + traveller.mind.get(Mind.Field.CHANGES);
        return present == Mind.NONE || present == object.index
                ? seconds
                : seconds + reluctance * (CHANGE_SHARE * seconds + CHANGE_SECONDS);
    }
}
