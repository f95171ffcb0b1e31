package org.throng.engine.activity.travel;

import org.jspecify.annotations.Nullable;
import org.throng.engine.world.passages.Atlas;
import org.throng.engine.world.passages.Crossing;
import org.throng.engine.world.passages.Leg;
import org.throng.engine.world.geometry.Plane;

/**
 * The first, coarse half of a plan: A* between the middles of borders, across whole zones where the traveller has no
 * live figures. It yields the zones worth refining, and the one at which refining may stop.
 */
final class ZoneSearch {
    /** A plan is refined at least this far ahead. */
    private static final float HORIZON_METRES = 90;
    /** Zones on ways that cost up to so much more than the best are refined too. */
    private static final float LEEWAY = 1.1f;

    /** Those worth refining. */
    final Marks zones;
    /** The first zone of the way that lies beyond the horizon, or NONE. */
    int horizon;

    private final Traveller traveller;
    private final Atlas atlas;
    private final FeltTime felt;
    private final Targets targets;
    private final Frontier frontier = new Frontier();
    private final Marks reached;
    private final Marks closed;
    private final float[] seconds;
    private final float[] metres;
    private final float[] lastX;
    private final float[] lastY;
    private final int[] before;

    ZoneSearch(Traveller traveller, FeltTime felt, Targets targets) {
        this.traveller = traveller;
        this.felt = felt;
        this.targets = targets;
        atlas = traveller.place.atlas;
        int count = atlas.crossings().count();
        zones = new Marks(atlas.zoneCount());
        reached = new Marks(count);
        closed = new Marks(count);
        seconds = new float[count];
        metres = new float[count];
        lastX = new float[count];
        lastY = new float[count];
        before = new int[count];
    }

    /** Returns whether it found a way. */
    boolean run(Goals.Compass compass) {
        frontier.clear();
        reached.clear();
        closed.clear();
        zones.clear();
        int home = atlas.zoneOf(traveller.group());
        zones.add(home);
        float best = finish(traveller.group(), traveller.x(), traveller.y());
        int last = Mind.NONE;
        for (Crossing exit : atlas.crossings().exits(traveller.group())) {
            relax(null, Leg.straight(traveller.x(), traveller.y(), exit, exit.width()), true, compass);
        }
        while (frontier.leastCost() < best) {
            Crossing entry = atlas.crossings().get(frontier.removeLeast());
            if (!closed.add(entry.index())) {
                continue;
            }
            int zone = atlas.zoneOf(entry.to());
            zones.add(zone);
            float whole = seconds[entry.index()] + finish(entry.to(), entry.landingX(), entry.landingY());
            if (whole < best) {
                best = whole;
                last = entry.index();
            }
            boolean byGroups = zone == home || targets.lieIn(zone) || felt.hasFigures(entry);
            for (Leg leg :
                    byGroups ? atlas.legs().throughGroup(entry) : atlas.legs().throughZone(entry)) {
                relax(entry, leg, byGroups, compass);
            }
        }
        while (frontier.leastCost() < LEEWAY * best) {
            zones.add(atlas.zoneOf(atlas.crossings().get(frontier.removeLeast()).to()));
        }
        findHorizon(last, home);
        return best < Float.POSITIVE_INFINITY;
    }

    private float finish(int group, float x, float y) {
        float least = Float.POSITIVE_INFINITY;
        for (Targets.Target target = targets.firstIn(group); target != null; target = target.nextInGroup) {
            least = Math.min(least, target.seconds + felt.perMetre * Plane.length(target.x - x, target.y - y));
        }
        return least;
    }

    private void relax(@Nullable Crossing entry, Leg leg, boolean isInGroup, Goals.Compass compass) {
        Crossing exit = leg.exit();
        int index = exit.index();
        if (closed.has(index) || !felt.admits(exit, leg.width())) {
            return;
        }
        float start = entry == null ? 0 : seconds[entry.index()];
        if (reached.has(index) && start + felt.leastPerMetre * leg.metres() >= seconds[index]) {
            return;
        }
        float turning = leg.turning()
                + (entry == null
                        ? 0
                        : Leg.turn(lastX[entry.index()], lastY[entry.index()], leg.firstX(), leg.firstY()));
        float taste = isInGroup
                ? felt.through(
                        exit.from(),
                        entry,
                        exit,
                        entry == null ? traveller.x() : entry.landingX(),
                        entry == null ? traveller.y() : entry.landingY(),
                        exit.middleX(),
                        exit.middleY(),
                        leg.width())
                : felt.through(leg);
        float cost = start
                + Math.max(
                        felt.leastPerMetre * leg.metres(),
                        felt.perMetre * leg.metres() + taste + felt.perTurn * turning)
                + felt.over(exit);
        if (reached.add(index) || cost < seconds[index]) {
            seconds[index] = cost;
            metres[index] = leg.metres() + (entry == null ? 0 : metres[entry.index()]);
            lastX[index] = leg.lastX();
            lastY[index] = leg.lastY();
            before[index] = entry == null ? Mind.NONE : entry.index();
            frontier.add(cost + felt.leastPerMetre * compass.metres()[index], index);
        }
    }

    private void findHorizon(int last, int home) {
        horizon = Mind.NONE;
        for (int index = last; index != Mind.NONE && metres[index] > HORIZON_METRES; index = before[index]) {
            Crossing crossing = atlas.crossings().get(index);
            int zone = atlas.zoneOf(crossing.to());
            // Which gate or target is best is for the fine search to say.
            if (zone != home && zone != atlas.zoneOf(crossing.from()) && !targets.lieIn(zone)) {
                horizon = zone;
            }
        }
    }
}
