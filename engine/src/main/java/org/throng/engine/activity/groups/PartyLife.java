package org.throng.engine.activity.groups;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.routing.footing.Sight;
import org.throng.engine.routing.route.Following;
import org.throng.engine.routing.route.Progress;
import org.throng.engine.routing.route.Route;
import org.throng.engine.world.Behaviour;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.Chance;
import org.throng.engine.world.chance.Purpose;
import org.throng.engine.world.geometry.Area;
import org.throng.engine.world.orders.EvacuationSteps;
import org.throng.engine.world.rosters.Roster;
import org.throng.proto.Activity;
import org.throng.proto.StepSpec;

/** {@link Companions} in one region. */
final class PartyLife implements Behaviour {
    /** A member who roams so long without a way to its leader gives the party up. */
    private static final double LOST_SECONDS = 40;

    /** One who roams heads for the point so far ahead of the leader. */
    private static final float LEADING_METRES = 2;

    /** Stands for a route that is not known, and keeps differences finite. */
    private static final float FARTHEST = 1e6f;

    private static final int MOST_UNANSWERED = 3;
    private static final int SPOT_ATTEMPTS = 6;

    private final World world;
    private final Bulletin bulletin;
    private final Sight sight;
    private final Formation formation;
    private final Berth berth;
    private final Meetings meetings;
    private final Party party = new Party();
    private final Route route = new Route();
    private final Mate caller = new Mate();
    private final List<Outlook> outlooks = new ArrayList<>();

    /** The rows that have an outlook on this tick; newcomers follow them. */
    private int perceived;

    PartyLife(World world, Bulletin bulletin) {
        this.world = world;
        this.bulletin = bulletin;
        sight = new Sight(world, bulletin);
        Halts halts = new Halts(world, bulletin, sight);
        formation = new Formation(world, bulletin, sight, halts);
        berth = new Berth(sight);
        meetings = new Meetings(world, bulletin, halts);
    }

    private boolean isMember(Agents agents, int agent) {
        return world.isOwnWalker(agents, agent)
                && agents.ints(Groups.GROUP)[agent] != 0
                && agents.ints(Companions.SIZE)[agent] > 0;
    }

    private boolean isSent(Agents agents, int agent) {
        return bulletin.errandOf(agents.id[agent]) != null;
    }

    /** In a queue and on a ride too, since the leader may be gone by the time that it walks again. */
    private static boolean headsForGoal(Agents agents, int agent) {
        return agents.goal[agent] != Agents.NONE
                && agents.activity[agent] != Activity.WAITING.number()
                && agents.activity[agent] != Activity.SETTLED.number();
    }

    private boolean roams(Agents agents, int agent) {
        return Groups.isUnderWay(agents, agent)
                && agents.goal[agent] != Agents.NONE
                && bulletin.stepOf(agents, agent).getKind() == StepSpec.Kind.ROAM;
    }

    @Override
    public void perceive(Agents agents, CellIndex index) {
        RollCall.listen(world, bulletin.board(), agents, false);
        if (!world.clock().decidesAt(bulletin.tick())) {
            return;
        }
        party.index(agents);
        perceived = agents.size();
        for (int agent = 0; agent < perceived; agent++) {
            if (agent == outlooks.size()) {
                outlooks.add(new Outlook());
            }
            outlooks.get(agent).count = 0;
            if (isMember(agents, agent)) {
                party.muster(agents, agent);
                outlooks.get(agent).conclude(party, agents, roams(agents, agent));
            }
            boolean walks = world.isOwnWalker(agents, agent);
            berth.perceive(agents, index, agent, walks);
            if (walks) {
                meetings.perceive(agents, index, agent);
            }
        }
    }

    @Override
    public void decide(Agents agents) {
        boolean hasHeard =
                RollCall.isAt(world.clock(), bulletin.tick() - world.clock().ticksPerDecision());
        int[] size = agents.ints(Companions.SIZE);
        for (int agent = 0; agent < perceived; agent++) {
            Outlook outlook = outlooks.get(agent);
            if (size[agent] > 0) {
                agents.ints(Following.SHOWN)[agent] = 0;
            }
            if (outlook.count > 0) {
                count(agents, agent, outlook.count, hasHeard);
                if (!meetings.talks(agents, agent) && parts(agents, agent, outlook)) {
                    agents.ints(Groups.GROUP)[agent] = 0;
                } else if (!outlook.leads && outlook.keepsStep && headsForGoal(agents, agent)) {
                    takeLeadersGoal(agents, agent, outlook);
                }
            }
            if (world.isOwnWalker(agents, agent) && agents.ints(Groups.GROUP)[agent] == 0 && size[agent] > 0) {
                beAlone(agents, agent);
            }
        }
        meetings.begin(agents);
    }

    /** The missing are given up only after some roll calls, since one who has just come answers only the next. */
    private static void count(Agents agents, int agent, int known, boolean hasHeard) {
        int[] size = agents.ints(Companions.SIZE);
        int[] unanswered = agents.ints(Companions.UNANSWERED);
        unanswered[agent] = known >= size[agent] ? 0 : unanswered[agent] + (hasHeard ? 1 : 0);
        if (unanswered[agent] >= MOST_UNANSWERED && known < size[agent]) {
            // They hope to meet again at the goal, and so do not choose another.
            agents.ints(Following.KEEPS_GOAL)[agent] = 1;
        }
        size[agent] = unanswered[agent] >= MOST_UNANSWERED ? known : Math.max(size[agent], known);
    }

    private boolean parts(Agents agents, int agent, Outlook outlook) {
        if (EvacuationSteps.shelters(agents.step[agent])) {
            return true;
        }
        if ((agents.ints(Companions.STATUS)[agent] & Mate.GUEST) == 0) {
            return agents.ints(Companions.LOST)[agent] * world.clock().decisionSeconds() > LOST_SECONDS;
        }
        boolean stays = agents.activity[agent] == Activity.WAITING.number()
                || agents.activity[agent] == Activity.SETTLED.number();
        return stays
                || agents.goal[agent] == Agents.NONE
                || outlook.count == 1
                || (agents.ints(Companions.LOST)[agent] > 0 && !outlook.seesLeader)
                || (Groups.isUnderWay(agents, agent)
                        && !Groups.mayHeadFor(bulletin, agents, agent, outlook.leaderGoal));
    }

    private void beAlone(Agents agents, int agent) {
        agents.ints(Companions.SIZE)[agent] = 1;
        agents.ints(Companions.STATUS)[agent] &= ~Mate.GUEST;
        agents.ints(Companions.LOST)[agent] = 0;
        agents.lists(RollCall.HEARD)[agent] = RollCall.NOBODY;
        outlooks.get(agent).count = 0;
    }

    private void takeLeadersGoal(Agents agents, int agent, Outlook outlook) {
        if (Groups.mayHeadFor(bulletin, agents, agent, outlook.leaderGoal)) {
            Groups.adopt(bulletin, agents, agent, outlook.leaderGoal, outlook.leaderPassage);
        }
        boolean isLost = roams(agents, agent)
                && !(outlook.leaderLevel == agents.level[agent]
                        && (roamTo(agents, agent, outlook, LEADING_METRES) || roamTo(agents, agent, outlook, 0)));
        int[] lost = agents.ints(Companions.LOST);
        lost[agent] = isLost ? lost[agent] + 1 : 0;
    }

    private boolean roamTo(Agents agents, int agent, Outlook outlook, float ahead) {
        float dx = outlook.toLeaderX + ahead * outlook.courseX;
        float dy = outlook.toLeaderY + ahead * outlook.courseY;
        if ((ahead > 0 && !outlook.seesLeader) || !sight.isClear(agents, agent, dx, dy)) {
            return false;
        }
        agents.spotX[agent] = agents.x[agent] + dx;
        agents.spotY[agent] = agents.y[agent] + dy;
        Progress.note(agents, agent, bulletin);
        return true;
    }

    @Override
    public void adjust(Agents agents) {
        for (int agent = 0; agent < perceived; agent++) {
            if (!world.isOwnWalker(agents, agent) || agents.pace[agent] == 0 || isSent(agents, agent)) {
                continue;
            }
            Outlook outlook = outlooks.get(agent);
            if (Groups.isUnderWay(agents, agent)) {
                walk(agents, agent, outlook);
            } else if (outlook.count > 1
                    && agents.goal[agent] != Agents.NONE
                    && agents.activity[agent] == Activity.WAITING.number()
                    && agents.ints(Companions.STAGE)[agent] / 2 != stage(agents, agent) / 2) {
                waitTogether(agents, agent);
            }
        }
    }

    private void walk(Agents agents, int agent, Outlook outlook) {
        boolean inCompany = outlook.count > 1;
        if (meetings.talks(agents, agent)) {
            meetings.talk(agents, agent, outlook);
        } else if (!inCompany || !formation.keepPlace(agents, agent, outlook, roams(agents, agent))) {
            if (inCompany) {
                formation.closeUp(agents, agent, outlook);
                formation.keepPace(agents, agent, outlook);
            }
            float spacing = inCompany && outlook.leads ? outlook.spacing : 0;
            if (agents.pace[agent] > 0) {
                berth.give(
                        agents,
                        agent,
                        inCompany ? spacing * outlook.toTheLeft : 0,
                        inCompany ? spacing * outlook.toTheRight : 0);
            }
        }
    }

    /** A wait has just begun. The members take places in a ring round a spot that all of them draw alike. */
    private void waitTogether(Agents agents, int agent) {
        Area area = world.area(agents.goal[agent]);
        Roster roster = world.arrivals().roster(world.kind(agents.kind[agent]).populationIndex());
        int id = agents.id[agent];
        long bits = world.chance().bits(roster.first(id), agents.step[agent], Purpose.WAIT_SPOT);
        double angle = 2 * Math.PI * (id - roster.first(id)) / roster.size(id);
        double ring = agents.radius[agent] * (1 + 0.55 * roster.size(id));
        for (int attempt = 0; attempt < SPOT_ATTEMPTS; attempt++) {
            Coordinate middle = area.spot(Chance.derive(bits, attempt));
            float x = (float) (middle.x + ring * StrictMath.cos(angle));
            float y = (float) (middle.y + ring * StrictMath.sin(angle));
            if (world.walls(area.level())
                            .hasRoom((float) middle.x, (float) middle.y, (float) ring + agents.radius[agent])
                    && sight.reaches(agents, agent, x, y)) {
                agents.spotX[agent] = area.contains(x, y) ? x : (float) middle.x;
                agents.spotY[agent] = area.contains(x, y) ? y : (float) middle.y;
                return;
            }
        }
    }

    private static int stage(Agents agents, int agent) {
        if (agents.step[agent] == Agents.NONE) {
            return Integer.MAX_VALUE;
        }
        int before = 2 * agents.step[agent];
        return agents.activity[agent] == Activity.WAITING.number() && agents.ints(Companions.STAGE)[agent] != before + 1
                ? before
                : before + 1;
    }

    /** Shows the others what has been decided. */
    @Override
    public void report(Agents agents) {
        if (!world.clock().decidesAt(bulletin.tick())) {
            return;
        }
        int[] status = agents.ints(Companions.STATUS);
        for (int agent = 0; agent < agents.size(); agent++) {
            if (!world.isOwnWalker(agents, agent) || agents.ints(Companions.SIZE)[agent] == 0) {
                continue;
            }
            boolean hasOutlook = agent < perceived && outlooks.get(agent).count > 0;
            boolean mayMeet = agents.ints(Companions.SIZE)[agent] == 1 || (hasOutlook && outlooks.get(agent).leads);
            int activity = agents.activity[agent];
            status[agent] = (status[agent] & Mate.GUEST)
                    | (activity == Activity.STUCK.number() || isSent(agents, agent)
                            ? Mate.OUT
                            : activity == Activity.WALKING.number() ? 0 : Mate.HELD)
                    | (agents.has(Route.COLUMN) && route.turnTo(agents, agent).isSearch() ? Mate.SEARCHES : 0)
                    | (mayMeet ? meetings.readiness(agents, agent) : 0);
            agents.ints(Companions.STAGE)[agent] = stage(agents, agent);
            agents.floats(Companions.REMAINING)[agent] = Math.min(FARTHEST, agents.remaining[agent]);
            agents.floats(Companions.SPEED)[agent] = agents.freeSpeed[agent];
            if (hasOutlook && outlooks.get(agent).misses && RollCall.isAt(world.clock(), bulletin.tick())) {
                RollCall.call(
                        bulletin,
                        agents.ints(Groups.GROUP)[agent],
                        agents.id[agent],
                        caller.see(agents, agent).pack());
            }
        }
    }
}
