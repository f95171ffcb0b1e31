package org.throng.engine.activity.travel;

import java.util.List;
import org.throng.engine.world.passages.Crossing;
import org.throng.engine.world.objects.Facility;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.activity.Progress;
import org.throng.engine.activity.travel.Mind.Field;
import org.throng.engine.activity.travel.Mind.Mode;
import org.throng.proto.Errand;

/** Makes a traveller's plan: to their goal if they know a way, else as far as they were told, else into the unknown. */
final class Planning {
    /** What it seems worth to go and see what an object is. */
    private static final float UNIDENTIFIED_SECONDS = 10;

    /** So near the end of a plan, they have reached it. */
    static final float THERE_METRES = 1.5f;

    private final Traveller traveller;
    private final Place place;
    private final Mind mind;
    private final FeltTime felt;
    private final Targets targets;
    private final ZoneSearch zones;
    private final GroupSearch groups;

    Planning(Traveller traveller, FeltTime felt) {
        this.traveller = traveller;
        this.felt = felt;
        place = traveller.place;
        mind = traveller.mind;
        targets = new Targets(place.atlas);
        zones = new ZoneSearch(traveller, felt, targets);
        groups = new GroupSearch(traveller, felt, targets);
    }

    void plan() {
        Quest quest = Quest.of(traveller);
        felt.adopt();
        Mode mode = toGoal(quest)
                ? Mode.ROUTE
                : traveller.isRegular()
                        ? Mode.LOST
                        : toHint() ? Mode.HINTED : toTheUnknown(quest) ? Mode.EXPLORING : Mode.LOST;
        if (mode == Mode.LOST) {
            // With nothing left to try, they find out how things stand.
            Senses.learnDoors(traveller);
            place.goals.offering(quest.offer()).forEach(object -> Senses.inspect(traveller, object, 0));
            felt.adoptAdviser();
            mode = toGoal(quest) ? Mode.ROUTE : Mode.LOST;
        }
        if (mode != Mode.EXPLORING || mind.mode() != Mode.EXPLORING) {
            mind.set(Field.SEARCHING_SINCE, traveller.tick());
        }
        mind.set(mode);
        mind.set(Field.PLANNED_TICK, traveller.tick());
        int before = mind.get(Field.OBJECT);
        mind.set(Field.OBJECT, Mind.NONE);
        if (mode == Mode.LOST) {
            mind.set(Field.CURSOR, 0);
            mind.set(Field.LENGTH, 0);
        } else {
            adopt(quest, mode);
        }
        boolean hasChanged = mind.get(Field.OBJECT) != before && LiveFigures.isComing(traveller);
        mind.set(Field.CHANGES, before == Mind.NONE ? 0 : mind.get(Field.CHANGES) + (hasChanged ? 1 : 0));
    }

    /** Plans to a place in a line, which is no change of mind. Returns whether there is a way. */
    boolean planTo(int group, float x, float y) {
        felt.adoptAdviser();
        felt.shunsGates = true;
        aimAt(group, x, y);
        if (!groups.toTargets(null)) {
            return false;
        }
        keep(groups.way.size(), x, y, group);
        return true;
    }

    /** Tells the traveller so many metres of the shortest way to their goal. Returns whether any of it was news. */
    boolean advise(double reachMetres) {
        Quest quest = Quest.of(traveller);
        Senses.learnDoors(traveller);
        felt.adoptAdviser();
        aimAt(quest);
        if (!groups.toTargets(null)) {
            return false;
        }
        boolean news = false;
        double metres = 0;
        float x = traveller.x();
        float y = traveller.y();
        for (Crossing crossing : groups.way) {
            news |= mind.hearOf(crossing.border()) && !mind.hasSeen(crossing.border());
            mind.set(Field.HINT, crossing.index());
            metres += Plane.distanceToSegment(
                    x, y, crossing.leftX(), crossing.leftY(), crossing.rightX(), crossing.rightY());
            if (metres > reachMetres) {
                return news;
            }
            x = crossing.landingX();
            y = crossing.landingY();
        }
        Targets.Target target = groups.target;
        if (target != null && target.object != Mind.NONE) {
            news |= Sighting.stage(mind.sighting(target.object)) < Sighting.IDENTIFIED;
            mind.setSighting(target.object, Sighting.atLeast(mind.sighting(target.object), Sighting.IDENTIFIED));
        }
        return news;
    }

    private boolean toGoal(Quest quest) {
        aimAt(quest);
        Goals.Compass compass = targets.compass;
        if (targets.count() == 0) {
            return false;
        }
        return (compass != null && felt.knowsThePlace() && zones.run(compass) && groups.toTargets(zones))
                || groups.toTargets(null);
    }

    private boolean toHint() {
        Crossing hint = mind.get(Field.HINT) == Mind.NONE ? null : place.crossings.get(mind.get(Field.HINT));
        if (hint != null && hint.to() != traveller.group() && !isAt(hint)) {
            aimAt(hint.to(), hint.landingX(), hint.landingY());
            if (groups.toTargets(null)) {
                return true;
            }
        }
        mind.set(Field.HINT, Mind.NONE);
        return false;
    }

    /** Being in the group beyond is no test by itself: that may be a sliver, which one step passes over. */
    private boolean isAt(Crossing hint) {
        return traveller.level() == place.world.mesh().levelOf(hint.landingTriangle())
                && traveller.distanceTo(hint.landingX(), hint.landingY()) < THERE_METRES;
    }

    private boolean toTheUnknown(Quest quest) {
        targets.clear();
        for (Facility object : quest.offer().isEmpty() ? List.<Facility>of() : place.fixtures) {
            if (Sighting.stage(mind.sighting(object.index)) == Sighting.VISIBLE) {
                targets.add(object.spotGroup, object.spotX, object.spotY).seconds = UNIDENTIFIED_SECONDS;
            }
        }
        // People know roughly on which floor to look.
        int level = !quest.areas().isEmpty()
                ? place.world.area(quest.areas().get(0)).level()
                : place.goals.offering(quest.offer()).stream()
                        .mapToInt(object -> object.spec.getLevel())
                        .findFirst()
                        .orElse(traveller.level());
        return groups.toTheUnknown((float) place.world.spec().getLevels(level).getElevation());
    }

    private void aimAt(int group, float x, float y) {
        targets.clear();
        targets.add(group, x, y);
    }

    private void aimAt(Quest quest) {
        Errand errand = quest.errand();
        if (errand != null) {
            aimAt(place.atlas.groupAt(errand.getLevel(), errand.getX(), errand.getY()), errand.getX(), errand.getY());
            return;
        }
        targets.clear();
        for (int area : quest.areas()) {
            for (Goals.Anchor anchor : place.goals.anchors(area)) {
                if (knowsOf(anchor.group())) {
                    targets.add(anchor.group(), anchor.x(), anchor.y()).area = area;
                }
            }
        }
        place.goals.offering(quest.offer()).forEach(object -> aimAt(object, quest.offer()));
        targets.compass =
                quest.offer().isEmpty() ? place.goals.toAreas(quest.areas()) : place.goals.toOffer(quest.offer());
    }

    private void aimAt(Facility object, String offer) {
        int sighting = mind.sighting(object.index);
        float wait = Sighting.expectedWaitSeconds(sighting, traveller.seconds());
        if ((felt.knowsThePlace() || Sighting.stage(sighting) >= Sighting.IDENTIFIED)
                && wait < Float.POSITIVE_INFINITY
                && object.interactionFor(offer).suits(mind.words)) {
            Targets.Target target = targets.add(object.spotGroup, object.spotX, object.spotY);
            target.object = object.index;
            target.seconds = felt.use(object, wait);
        }
    }

    private boolean knowsOf(int group) {
        boolean knows = felt.knowsThePlace() || group == traveller.group();
        Crossing[] exits = place.crossings.exits(group);
        for (int k = 0; k < exits.length && !knows; k++) {
            knows = felt.knows(exits[k].border());
        }
        return knows;
    }

    /** Keeps the way up to its first gate, after which they plan again. */
    private void adopt(Quest quest, Mode mode) {
        Targets.Target target = groups.target;
        if (target != null && target.area != Mind.NONE && target.area != traveller.agents.goal[traveller.row]) {
            Progress.restart(traveller.agents, traveller.row, target.area, traveller.bulletin);
        }
        for (int k = 0; k < groups.way.size(); k++) {
            Crossing crossing = groups.way.get(k);
            Facility gate = place.gateAt(crossing.doorWay());
            if (gate != null) {
                headFor(gate, crossing.doorWay() % 2, k);
                return;
            }
        }
        if (target != null
                && target.object != Mind.NONE
                && place.facilities.get(target.object).isUsedFor(quest.offer())) {
            headFor(place.facilities.get(target.object), 0, groups.way.size());
        } else if (target == null && mode == Mode.ROUTE) {
            keep(groups.way.size(), groups.endX, groups.endY, Mind.NONE);
        } else {
            keep(
                    groups.way.size(),
                    groups.endX,
                    groups.endY,
                    groups.way.isEmpty()
                            ? traveller.group()
                            : groups.way.get(groups.way.size() - 1).to());
        }
    }

    /** Ends the plan at the back of the object's line, if that lies in one of the groups on the way. */
    private void headFor(Facility object, int side, int length) {
        mind.set(Field.OBJECT, object.index);
        mind.set(Field.SIDE, side);
        int back = Facility.waiting(traveller.stateOf(object), side);
        int kept = length;
        while (kept > 0 && groups.way.get(kept - 1).to() != object.placeGroup(side, back)) {
            kept--;
        }
        kept = kept == 0 && traveller.group() != object.placeGroup(side, back) ? length : kept;
        keep(
                kept,
                object.placeX(side, back),
                object.placeY(side, back),
                kept == 0 ? traveller.group() : groups.way.get(kept - 1).to());
    }

    private void keep(int length, float endX, float endY, int endGroup) {
        int kept = Math.min(length, Mind.MOST_CROSSINGS);
        for (int k = 0; k < kept; k++) {
            mind.words[mind.planAt + k] = groups.way.get(k).index();
        }
        mind.set(Field.CURSOR, 0);
        mind.set(Field.LENGTH, kept);
        mind.setFloat(Field.END_X, kept < length ? groups.way.get(kept).middleX() : endX);
        mind.setFloat(Field.END_Y, kept < length ? groups.way.get(kept).middleY() : endY);
        mind.set(Field.END_GROUP, kept < length ? Mind.NONE : endGroup);
    }
}
