package org.throng.engine.activity.travel;

import org.throng.engine.flocking.senses.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.passages.Atlas;
import org.throng.engine.world.passages.Crossing;
import org.throng.engine.world.passages.Leg;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.routing.shortest.Bearing;

/** The fine half of a plan: A* over the crossings between groups, each with the best {@link Cone} that reaches it. */
final class GroupSearch {
    /** An explorer is loath to pass a gate, behind which it may be hard to turn back, or to go to the wrong floor. */
    private static final float RELUCTANCE_SECONDS = 120;

    /** The way found, first crossing first. */
    final List<Crossing> way = new ArrayList<>();
    /** The target at which it ends; null if it ends at the horizon or at the unknown. */
    Targets.@Nullable Target target;

    float endX;
    float endY;

    private final Traveller traveller;
    private final Atlas atlas;
    private final FeltTime felt;
    private final Targets targets;
    private final Frontier frontier = new Frontier();
    private final Bearing bearing = new Bearing();
    private final Marks reached;
    private final Marks closed;
    private final Cone[] cones;
    private final Cone start = new Cone();
    private Cone trial = new Cone();
    private @Nullable Cone last;
    private @Nullable ZoneSearch coarse;
    private boolean explores;
    private float goalHeight;
    private float best;

    GroupSearch(Traveller traveller, FeltTime felt, Targets targets) {
        this.traveller = traveller;
        this.felt = felt;
        this.targets = targets;
        atlas = traveller.place.atlas;
        reached = new Marks(atlas.crossings().count());
        closed = new Marks(atlas.crossings().count());
        cones = new Cone[atlas.crossings().count()];
    }

    /** To the best target, within the coarse search's zones if one is given. Returns whether there is a way. */
    boolean toTargets(@Nullable ZoneSearch within) {
        coarse = within;
        explores = false;
        return run();
    }

    /** To the best group that has a way out which the traveller does not know, or to a target. */
    boolean toTheUnknown(float heightOfGoal) {
        goalHeight = heightOfGoal;
        coarse = null;
        explores = true;
        return run();
    }

    private boolean run() {
        frontier.clear();
        reached.clear();
        closed.clear();
        last = null;
        best = Float.POSITIVE_INFINITY;
        start.metres = start.turning = 0;
        start.restart(
                traveller.x(),
                traveller.y(),
                traveller.agents.headingX[traveller.row],
                traveller.agents.headingY[traveller.row]);
        finish(start, traveller.group(), traveller.triangle());
        for (Crossing exit : atlas.crossings().exits(traveller.group())) {
            relax(start, exit, exit.width());
        }
        while (frontier.leastCost() < best) {
            Crossing entry = atlas.crossings().get(frontier.removeLeast());
            if (!closed.add(entry.index())) {
                continue;
            }
            Cone cone = cones[entry.index()];
            if (explores ? leadsOn(entry.to()) : coarse != null && atlas.zoneOf(entry.to()) == coarse.horizon) {
                end(cone, cone.estimate, null, entry.landingX(), entry.landingY());
            } else {
                finish(cone, entry.to(), entry.landingTriangle());
                for (Leg leg : atlas.legs().throughGroup(entry)) {
                    relax(cone, leg.exit(), leg.width());
                }
            }
        }
        way.clear();
        for (Cone cone = last; cone != null && cone.crossing != null; cone = cone.before) {
            way.add(cone.crossing);
        }
        Collections.reverse(way);
        return last != null;
    }

    private boolean leadsOn(int group) {
        for (Crossing exit : atlas.crossings().exits(group)) {
            if (!felt.knows(exit.border()) && felt.fits(exit, exit.width())) {
                return true;
            }
        }
        return false;
    }

    private void relax(Cone from, Crossing exit, float width) {
        int index = exit.index();
        if (closed.has(index)
                || (coarse != null && !coarse.zones.has(atlas.zoneOf(exit.to())))
                || !felt.admits(exit, width)) {
            return;
        }
        Goals.Compass compass = targets.compass;
        Crossing.Trip trip = exit.trip();
        trial.copy(from);
        trial.pass(exit.leftX(), exit.leftY(), exit.rightX(), exit.rightY());
        if (compass != null && trip == null) {
            trial.reachOn(exit, compass.cornerX()[index], compass.cornerY()[index]);
        } else if (targets.count() == 1 && trip == null) {
            trial.reachOn(exit, targets.get(0).x, targets.get(0).y);
        } else {
            trial.reachOn(exit);
        }
        trial.extraSeconds += felt.through(exit.from(), from.crossing, exit, from.x, from.y, trial.x, trial.y, width)
                + felt.over(exit)
                + (explores ? reluctance(exit) : 0);
        if (trip != null) {
            trial.restart(
                    exit.landingX(),
                    exit.landingY(),
                    trip.exit().x(0, 1) - trip.exit().ax(),
                    trip.exit().y(0, 1) - trip.exit().ay());
        }
        trial.estimate = seconds(trial) + felt.leastPerMetre * metresLeft(index);
        if (reached.add(index) || trial.estimate < cones[index].estimate) {
            trial.crossing = exit;
            frontier.add(trial.estimate, index);
            Cone spare = cones[index];
            cones[index] = trial;
            trial = spare == null ? new Cone() : spare;
        }
    }

    private float reluctance(Crossing exit) {
        Crossing.Trip trip = exit.trip();
        boolean leadsOff = trip != null
                && Math.abs(trip.exit().height() - goalHeight)
                        > Math.abs(trip.entry().height() - goalHeight);
        return leadsOff || traveller.place.gateAt(exit.doorWay()) != null ? RELUCTANCE_SECONDS : 0;
    }

    private float metresLeft(int index) {
        Goals.Compass compass = targets.compass;
        if (compass == null) {
            return targets.count() == 1 && !explores
                    ? Plane.length(targets.get(0).x - trial.x, targets.get(0).y - trial.y)
                    : 0;
        }
        if (compass.metres()[index] == 0 || compass.metres()[index] == Float.POSITIVE_INFINITY) {
            return compass.metres()[index];
        }
        return Plane.length(compass.cornerX()[index] - trial.x, compass.cornerY()[index] - trial.y)
                + compass.metresFromCorner()[index];
    }

    private float seconds(Cone cone) {
        return Math.max(
                felt.leastPerMetre * cone.metres,
                felt.perMetre * cone.metres + felt.perTurn * cone.turning + cone.extraSeconds);
    }

    private void finish(Cone cone, int group, int triangle) {
        for (Targets.Target each = targets.firstIn(group); each != null; each = each.nextInGroup) {
            // The nearest part of an area will do, if the way to it is straight.
            boolean isStraight = each.area != Mind.NONE
                    && traveller
                            .bulletin
                            .openRouteTo(each.area, traveller.agents.kind[traveller.row])
                            .find(triangle, cone.x, cone.y, bearing)
                    && bearing.side == 0
                    && bearing.entry < 0
                    && atlas.isClear(triangle, cone.x, cone.y, cone.x + bearing.toX, cone.y + bearing.toY);
            float toX = isStraight ? cone.x + bearing.toX : each.x;
            float toY = isStraight ? cone.y + bearing.toY : each.y;
            trial.copy(cone);
            trial.pass(toX, toY, toX, toY);
            trial.reach(toX, toY);
            float width = cone.crossing == null ? Float.POSITIVE_INFINITY : cone.crossing.width();
            trial.extraSeconds += felt.through(group, cone.crossing, null, cone.x, cone.y, toX, toY, width);
            end(cone, seconds(trial) + each.seconds, each, toX, toY);
        }
    }

    private void end(Cone cone, float seconds, Targets.@Nullable Target reachedTarget, float x, float y) {
        if (seconds < best) {
            best = seconds;
            last = cone;
            target = reachedTarget;
            endX = x;
            endY = y;
        }
    }
}
