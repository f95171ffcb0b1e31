package org.throng.engine.activity.groups;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.routing.footing.StraightWalkTest;
import org.throng.engine.routing.route.LeaderFollowing;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.orders.EvacuationSteps;
import org.throng.engine.world.rosters.PartyMembership;
import org.throng.proto.Activity;
import org.throng.proto.StepSpec;

/** {@link PartyFeature} in one region. */
final class PartyBehaviour implements RegionBehaviour {
    /** A member who roams so long without a way to its leader gives the party up. */
    private static final double LOST_SECONDS = 40;

    /** One who roams heads for the point so far ahead of the leader. */
    private static final float LEADING_METRES = 2;

    /** Stands for a route that is not known, and keeps differences finite. */
    private static final float FARTHEST = 1e6f;

    private static final int MOST_UNANSWERED = 3;
    private static final int SPOT_ATTEMPTS = 6;

    private final World world;
    private final BoardAccess boardAccess;
    private final StraightWalkTest sight;
    private final PartyFormation formation;
    private final PartyAvoidance partyAvoidance;
    private final AcquaintanceMeetings meetings;
    private final PartyAsSeenByMember party = new PartyAsSeenByMember();
    private final Route route = new Route();
    private final KnownPartyMemberState caller = new KnownPartyMemberState();
    private final List<PartyMemberAssessment> assessments = new ArrayList<>();

    /** The rows that have an assessment on this tick; newcomers follow them. */
    private int perceived;

    PartyBehaviour(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
        sight = new StraightWalkTest(world, boardAccess);
        MayStopHereCheck stoppingPlaces = new MayStopHereCheck(world, boardAccess, sight);
        formation = new PartyFormation(world, boardAccess, sight, stoppingPlaces);
        partyAvoidance = new PartyAvoidance(sight);
        meetings = new AcquaintanceMeetings(world, boardAccess, stoppingPlaces);
    }

    private boolean isMember(Agents agents, int agent) {
        return world.isOwnWalker(agents, agent)
                && agents.ints(GroupAndPartySharedRules.GROUP)[agent] != 0
                && agents.ints(PartyFeature.SIZE)[agent] > 0;
    }

    private boolean isSent(Agents agents, int agent) {
        return boardAccess.errandOf(agents.id[agent]) != null;
    }

    /** In a queue and on a ride too, since the leader may be gone by the time that it walks again. */
    private static boolean headsForGoal(Agents agents, int agent) {
        return agents.goal[agent] != Agents.NONE
                && agents.activity[agent] != Activity.WAITING.number()
                && agents.activity[agent] != Activity.SETTLED.number();
    }

    private boolean roams(Agents agents, int agent) {
        return GroupAndPartySharedRules.isUnderWay(agents, agent)
                && agents.goal[agent] != Agents.NONE
                && boardAccess.stepOf(agents, agent).getKind() == StepSpec.Kind.ROAM;
    }

    @Override
    public void perceive(Agents agents, CellIndex index) {
        SeparatedMemberReports.listen(world, boardAccess.board(), agents, false);
        if (!world.clock().decidesAt(boardAccess.tick())) {
            return;
        }
        party.index(agents);
        perceived = agents.size();
        for (int agent = 0; agent < perceived; agent++) {
            if (agent == assessments.size()) {
                assessments.add(new PartyMemberAssessment());
            }
            assessments.get(agent).count = 0;
            if (isMember(agents, agent)) {
                party.muster(agents, agent);
                assessments.get(agent).conclude(party, agents, roams(agents, agent));
            }
            boolean walks = world.isOwnWalker(agents, agent);
            partyAvoidance.perceive(agents, index, agent, walks);
            if (walks) {
                meetings.perceive(agents, index, agent);
            }
        }
    }

    @Override
    public void decide(Agents agents) {
        boolean hasHeard = SeparatedMemberReports.isAt(
                world.clock(), boardAccess.tick() - world.clock().ticksPerDecision());
        int[] size = agents.ints(PartyFeature.SIZE);
        for (int agent = 0; agent < perceived; agent++) {
            PartyMemberAssessment assessment = assessments.get(agent);
            if (size[agent] > 0) {
                agents.ints(LeaderFollowing.SHOWN)[agent] = 0;
            }
            if (assessment.count > 0) {
                count(agents, agent, assessment.count, hasHeard);
                if (!meetings.talks(agents, agent) && parts(agents, agent, assessment)) {
                    agents.ints(GroupAndPartySharedRules.GROUP)[agent] = 0;
                } else if (!assessment.leads && assessment.keepsStep && headsForGoal(agents, agent)) {
                    takeLeadersGoal(agents, agent, assessment);
                }
            }
            if (world.isOwnWalker(agents, agent)
                    && agents.ints(GroupAndPartySharedRules.GROUP)[agent] == 0
                    && size[agent] > 0) {
                beAlone(agents, agent);
            }
        }
        meetings.begin(agents);
    }

    /** The missing are given up only after some roll calls, since one who has just come answers only the next. */
    private static void count(Agents agents, int agent, int known, boolean hasHeard) {
        int[] size = agents.ints(PartyFeature.SIZE);
        int[] unanswered = agents.ints(PartyFeature.UNANSWERED);
        unanswered[agent] = known >= size[agent] ? 0 : unanswered[agent] + (hasHeard ? 1 : 0);
        if (unanswered[agent] >= MOST_UNANSWERED && known < size[agent]) {
            // They hope to meet again at the goal, and so do not choose another.
            agents.ints(LeaderFollowing.KEEPS_GOAL)[agent] = 1;
        }
        size[agent] = unanswered[agent] >= MOST_UNANSWERED ? known : Math.max(size[agent], known);
    }

    private boolean parts(Agents agents, int agent, PartyMemberAssessment assessment) {
        if (EvacuationSteps.shelters(agents.step[agent])) {
            return true;
        }
        if ((agents.ints(PartyFeature.STATUS)[agent] & KnownPartyMemberState.GUEST) == 0) {
            return agents.ints(PartyFeature.LOST)[agent] * world.clock().decisionSeconds() > LOST_SECONDS;
        }
        boolean stays = agents.activity[agent] == Activity.WAITING.number()
                || agents.activity[agent] == Activity.SETTLED.number();
        return stays
                || agents.goal[agent] == Agents.NONE
                || assessment.count == 1
                || (agents.ints(PartyFeature.LOST)[agent] > 0 && !assessment.seesLeader)
                || (GroupAndPartySharedRules.isUnderWay(agents, agent)
                        && !GroupAndPartySharedRules.mayHeadFor(boardAccess, agents, agent, assessment.leaderGoal));
    }

    private void beAlone(Agents agents, int agent) {
        agents.ints(PartyFeature.SIZE)[agent] = 1;
        agents.ints(PartyFeature.STATUS)[agent] &= ~KnownPartyMemberState.GUEST;
        agents.ints(PartyFeature.LOST)[agent] = 0;
        agents.lists(SeparatedMemberReports.HEARD)[agent] = SeparatedMemberReports.NOBODY;
        assessments.get(agent).count = 0;
    }

    private void takeLeadersGoal(Agents agents, int agent, PartyMemberAssessment assessment) {
        if (GroupAndPartySharedRules.mayHeadFor(boardAccess, agents, agent, assessment.leaderGoal)) {
            GroupAndPartySharedRules.adopt(boardAccess, agents, agent, assessment.leaderGoal, assessment.leaderPassage);
        }
        boolean isLost = roams(agents, agent)
                && !(assessment.leaderLevel == agents.level[agent]
                        && (roamTo(agents, agent, assessment, LEADING_METRES) || roamTo(agents, agent, assessment, 0)));
        int[] lost = agents.ints(PartyFeature.LOST);
        lost[agent] = isLost ? lost[agent] + 1 : 0;
    }

    private boolean roamTo(Agents agents, int agent, PartyMemberAssessment assessment, float ahead) {
        float dx = assessment.toLeaderX + ahead * assessment.courseX;
        float dy = assessment.toLeaderY + ahead * assessment.courseY;
        if ((ahead > 0 && !assessment.seesLeader) || !sight.isClear(agents, agent, dx, dy)) {
            return false;
        }
        agents.spotX[agent] = agents.x[agent] + dx;
        agents.spotY[agent] = agents.y[agent] + dy;
        StuckDetection.note(agents, agent, boardAccess);
        return true;
    }

    @Override
    public void adjust(Agents agents) {
        for (int agent = 0; agent < perceived; agent++) {
            if (!world.isOwnWalker(agents, agent) || agents.pace[agent] == 0 || isSent(agents, agent)) {
                continue;
            }
            PartyMemberAssessment assessment = assessments.get(agent);
            if (GroupAndPartySharedRules.isUnderWay(agents, agent)) {
                walk(agents, agent, assessment);
            } else if (assessment.count > 1
                    && agents.goal[agent] != Agents.NONE
                    && agents.activity[agent] == Activity.WAITING.number()
                    && agents.ints(PartyFeature.STAGE)[agent] / 2 != stage(agents, agent) / 2) {
                waitTogether(agents, agent);
            }
        }
    }

    private void walk(Agents agents, int agent, PartyMemberAssessment assessment) {
        boolean inCompany = assessment.count > 1;
        if (meetings.talks(agents, agent)) {
            meetings.talk(agents, agent, assessment);
        } else if (!inCompany || !formation.keepPlace(agents, agent, assessment, roams(agents, agent))) {
            if (inCompany) {
                formation.closeUp(agents, agent, assessment);
                formation.keepPace(agents, agent, assessment);
            }
            float spacing = inCompany && assessment.leads ? assessment.spacing : 0;
            if (agents.pace[agent] > 0) {
                partyAvoidance.give(
                        agents,
                        agent,
                        inCompany ? spacing * assessment.toTheLeft : 0,
                        inCompany ? spacing * assessment.toTheRight : 0);
            }
        }
    }

    /** A wait has just begun. The members take places in a ring round a spot that all of them draw alike. */
    private void waitTogether(Agents agents, int agent) {
        ScenarioArea area = world.area(agents.goal[agent]);
        PartyMembership roster =
                world.arrivals().roster(world.kind(agents.kind[agent]).populationIndex());
        int id = agents.id[agent];
        long bits = world.chance().bits(roster.first(id), agents.step[agent], RandomDrawPurpose.WAIT_SPOT);
        double angle = 2 * Math.PI * (id - roster.first(id)) / roster.size(id);
        double ring = agents.radius[agent] * (1 + 0.55 * roster.size(id));
        for (int attempt = 0; attempt < SPOT_ATTEMPTS; attempt++) {
            Coordinate middle = area.spot(KeyedRandom.derive(bits, attempt));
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
        return agents.activity[agent] == Activity.WAITING.number()
                        && agents.ints(PartyFeature.STAGE)[agent] != before + 1
                ? before
                : before + 1;
    }

    /** Shows the others what has been decided. */
    @Override
    public void report(Agents agents) {
        if (!world.clock().decidesAt(boardAccess.tick())) {
            return;
        }
        int[] status = agents.ints(PartyFeature.STATUS);
        for (int agent = 0; agent < agents.size(); agent++) {
            if (!world.isOwnWalker(agents, agent) || agents.ints(PartyFeature.SIZE)[agent] == 0) {
                continue;
            }
            boolean hasAssessment = agent < perceived && assessments.get(agent).count > 0;
            boolean mayMeet =
                    agents.ints(PartyFeature.SIZE)[agent] == 1 || (hasAssessment && assessments.get(agent).leads);
            int activity = agents.activity[agent];
            status[agent] = (status[agent] & KnownPartyMemberState.GUEST)
                    | (activity == Activity.STUCK.number() || isSent(agents, agent)
                            ? KnownPartyMemberState.OUT
                            : activity == Activity.WALKING.number() ? 0 : KnownPartyMemberState.HELD)
                    | (agents.has(Route.COLUMN) && route.turnTo(agents, agent).isSearch()
                            ? KnownPartyMemberState.SEARCHES
                            : 0)
                    | (mayMeet ? meetings.readiness(agents, agent) : 0);
            agents.ints(PartyFeature.STAGE)[agent] = stage(agents, agent);
            agents.floats(PartyFeature.REMAINING)[agent] = Math.min(FARTHEST, agents.remaining[agent]);
            agents.floats(PartyFeature.SPEED)[agent] = agents.freeSpeed[agent];
            if (hasAssessment
                    && assessments.get(agent).misses
                    && SeparatedMemberReports.isAt(world.clock(), boardAccess.tick())) {
                SeparatedMemberReports.call(
                        boardAccess,
                        agents.ints(GroupAndPartySharedRules.GROUP)[agent],
                        agents.id[agent],
                        caller.see(agents, agent).pack());
            }
        }
    }
}
