package org.throng.engine.routing.choice;

import org.jspecify.annotations.Nullable;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.queues.DensityGrid;
import org.throng.engine.routing.queues.ExpectedWaits;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.links.LevelLink;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.world.passages.Passages;
import org.throng.proto.ProfileSpec;
import org.throng.proto.RoutingSpec;
import org.throng.proto.SmokeField;

/** How the current walker feels about the length, bends, width, crowds and climbs of a way, in seconds. Reused. */
final class RouteDiscomfortCosts {
    private static final float SECONDS_A_TURN = 3;

    /** However much a way is favoured, it costs this share of its walking time. */
    private static final float LEAST_SHARE = 0.1f;

    /** A way that is this wide does not feel narrow. */
    private static final float AMPLE_METRES = 4;

    /** Those who come the other way within this time are felt. */
    private static final float ONCOMING_SECONDS = 15;

    /** People mind a climb more or less than the average, by up to this share. */
    private static final float EFFORT_SPREAD = 0.6f;

    /** The ground and the smoke along a way are looked at so often. */
    private static final float SAMPLE_METRES = 1.5f;

    private static final ProfileSpec INDIFFERENT =
            ProfileSpec.newBuilder().setDistance(1).build();

    /** Seconds for each metre, and the least that a metre can cost. */
    float perMetre;

    float leastPerMetre;

    /** What a second of walking or waiting is to them. */
    float perSecond;

    boolean heedsQueues;

    private final WalkerCursor person;
    private final PassageBeliefs knowledge;
    private final ExpectedWaits waits;
    private final DensityGrid densities;
    private ProfileSpec profile = WalkerCursor.PLAIN;
    private boolean heedsSmoke;
    private float pace;
    private float perTurn;
    private float perMetreUp;
    private float perMetreDown;

    RouteDiscomfortCosts(WalkerCursor person, PassageBeliefs knowledge, ExpectedWaits waits) {
        this.person = person;
        this.knowledge = knowledge;
        this.waits = waits;
        densities = new DensityGrid(person.world, person.boardAccess);
    }

    /** Takes on the present person's. */
    void adopt() {
        RoutingSpec routing = RouteChoiceFeature.routingOf(person.kind());
        if (routing.getMethod() != RoutingSpec.Method.QUICKEST) {
            adoptNone(false);
            return;
        }
        adopt(person.profile);
        heedsQueues = true;
        heedsSmoke = person.world.spec().hasSmoke();
        double luck = person.world.chance().uniform(person.world.decider(person.id()), 0, RandomDrawPurpose.EFFORT);
        float effort = perSecond * (float) (1 + EFFORT_SPREAD * (2 * luck - 1));
        perMetreUp = effort * (float) routing.getClimbingSeconds();
        perMetreDown = effort * (float) routing.getDescendingSeconds();
    }

    /** Minds nothing but the walk, and queues if asked. */
    void adoptNone(boolean withQueues) {
        adopt(INDIFFERENT);
        heedsQueues = withQueues;
        heedsSmoke = false;
        perMetreUp = perMetreDown = 0;
    }

    private void adopt(ProfileSpec weights) {
        profile = weights;
        pace = 1 / person.agents.freeSpeed[person.row];
        perSecond = Math.max(LEAST_SHARE, (float) weights.getDistance());
        perMetre = pace * perSecond;
        perTurn = SECONDS_A_TURN * (float) weights.getTurning();
        double favour = Math.min(0, DensityGrid.MOST_DISCOMFORT * weights.getDensity())
                + Math.min(0, weights.getNarrowness())
                + Math.min(0, weights.getOpposingFlow())
                + Math.min(0, weights.getDiscovery());
        leastPerMetre = Math.max(LEAST_SHARE * pace, perMetre + pace * (float) favour);
    }

    float seconds(PartialRoute way) {
        float wait = way.waitSeconds + way.overtakenSeconds;
        float queuing = perSecond * wait + (float) profile.getDensity() * Math.max(0, way.crowdSeconds - wait);
        return Math.max(
                leastPerMetre * way.metres, perMetre * way.metres + perTurn * way.turning + way.extraSeconds + queuing);
    }

    /** For a ride on a link, and the effort of it where people walk. */
    float ride(Passage.Trip trip, Passage passage) {
        float rise = trip.exit().height() - trip.entry().height();
        float smoke = heedsSmoke && knowledge.knowsQueueAt(passage)
                ? smokeShare(
                        trip.link().spec().getLevel(),
                        (trip.entry().x(0.5f, -0.1f) + trip.exit().x(0.5f, -0.1f)) / 2,
                        (trip.entry().y(0.5f, -0.1f) + trip.exit().y(0.5f, -0.1f)) / 2)
                : 0;
        return trip.metres() * (perMetre + pace * smoke) + trip.effortMetres() * (rise > 0 ? perMetreUp : perMetreDown);
    }

    /** Adds what they feel on the way through a room, from the end of one way to that of the next. */
    void cross(PartialRoute from, PartialRoute to, @Nullable Passage exit) {
        Passage entry = from.passage;
        Passages passages = person.world.passages();
        float metres = PlaneGeometry.length(to.x - from.x, to.y - from.y);
        if (profile.getDensity() != 0 && (entry == null || !person.hasMemory() || knowledge.hasSeenLately(entry))) {
            int level = entry == null ? person.level() : passages.mesh().levelOf(entry.landingTriangle());
            float discomfort = densities.discomfort(level, from.x, from.y, to.x, to.y, metres);
            to.crowdSeconds += pace * metres * discomfort;
        }
        if (person.world.conditions().slowsAnybody() && heedsQueues && metres > 0) {
            hinder(from, to, metres);
        }
        double value = 0;
        if (profile.getNarrowness() != 0) {
            float width = passages.rooms().breadth(entry == null ? person.room() : entry.to());
            value += profile.getNarrowness() * Math.max(0, 1 - width / AMPLE_METRES);
        }
        if (profile.getDiscovery() != 0 && exit != null) {
            value += profile.getDiscovery() * knowledge.discoveryAt(exit);
        }
        if (profile.getOpposingFlow() != 0) {
            value += profile.getOpposingFlow() * Math.max(oncoming(entry), oncoming(exit));
        }
        to.extraSeconds += Math.max(leastPerMetre - perMetre, pace * (float) value) * metres;
    }

    /** Adds the time that the ground takes, and what smoke is felt to. */
    private void hinder(PartialRoute from, PartialRoute to, float metres) {
        Passage entry = from.passage;
        int level =
                entry == null ? person.level() : person.world.passages().mesh().levelOf(entry.landingTriangle());
        boolean knowsSmoke = heedsSmoke && (entry == null || knowledge.knowsQueueAt(entry));
        int samples = 1 + (int) (metres / SAMPLE_METRES);
        float slower = 0;
        float smoke = 0;
        for (int sample = 0; sample < samples; sample++) {
            float along = (sample + 0.5f) / samples;
            float x = from.x + along * (to.x - from.x);
            float y = from.y + along * (to.y - from.y);
            slower += 1
                            / person.world
                                    .conditions()
                                    .groundShare(level, x, y, (to.x - from.x) / metres, (to.y - from.y) / metres)
                    - 1;
            smoke += knowsSmoke ? smokeShare(level, x, y) : 0;
        }
        to.extraSeconds += (perMetre * slower + pace * smoke) * metres / samples;
        to.delaySeconds += slower * metres / samples / LevelLink.STANDARD_SPEED;
    }

    /** By what share a metre there seems longer for its smoke. */
    private float smokeShare(int level, float x, float y) {
        float extinction = person.boardAccess.extinctionAt(level, x, y);
        return 1 / SmokeField.speedShare(extinction)
                - 1
                + (float) person.world.spec().getSmoke().getAvoidance() * extinction * extinction;
    }

    /** From 0 to 1, by those who come the other way for each metre of width. */
    private float oncoming(@Nullable Passage passage) {
        if (passage == null || !knowledge.hasSeenLately(passage)) {
            return 0;
        }
        float people = waits.oncoming(passage, ONCOMING_SECONDS);
        return people / (people + 2 * passage.width());
    }
}
