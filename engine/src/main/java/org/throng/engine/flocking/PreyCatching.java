package org.throng.engine.flocking;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.throng.engine.crowd.Agents;
import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.FlockMemberTable;
import org.throng.engine.flocking.senses.NearestNeighbours;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.TickClock;
import org.throng.proto.Catching;
import org.throng.proto.Claim;
import org.throng.proto.Event;
import org.throng.proto.FlocksBoard;
import org.throng.proto.FlocksReport;
import org.throng.proto.StepReport;

/**
 * Lets each prey be caught once, by one predator, wherever borders run. A predator claims the nearest prey in reach,
 * the board grants each prey to its nearest claimant, and in the next step the prey's own region takes it away.
 */
final class PreyCatching {
    private final BoardAccess boardAccess;
    private final TickClock clock;
    private final NearestNeighbours nearest;
    /** The catches to be carried out in this step, by the ids of the prey and of the predators. */
    private final Map<Integer, Claim> byPrey = new HashMap<>();

    private final Set<Integer> winners = new HashSet<>();

    PreyCatching(BoardAccess boardAccess, TickClock clock, FlockMemberTable members) {
        this.boardAccess = boardAccess;
        this.clock = clock;
        nearest = new NearestNeighbours(members);
    }

    /** The claims that the next board grants, in order of prey. {@code last} is the board that they were made under. */
    static Collection<Claim> grant(FlocksBoard last, List<FlocksReport> reports) {
        SortedMap<Integer, Claim> granted = new TreeMap<>();
        reports.stream()
                .flatMap(report -> report.getClaimsList().stream())
                .sorted(Comparator.comparingDouble(Claim::getDistance).thenComparingInt(Claim::getPredator))
                .forEachOrdered(claim -> granted.putIfAbsent(claim.getPrey(), claim));
        last.getCatchesList().forEach(taken -> granted.remove(taken.getPrey()));
        return granted.values();
    }

    void open() {
        byPrey.clear();
        winners.clear();
        for (Claim granted : boardAccess.board().getFlocks().getCatchesList()) {
            byPrey.put(granted.getPrey(), granted);
            winners.add(granted.getPredator());
        }
    }

    /** For a member of a flock that catches. Its clock column holds the tick at which its pause ends. */
    void hunt(FlockDefinition flock, Boid boid, Agents agents, int agent) {
        Catching catching = flock.steered.getCatching();
        if (winners.contains(boid.id)) {
            agents.waitsUntil[agent] = boardAccess.tick() + clock.tickAt(catching.getPauseSeconds());
        }
        boid.isResting = boardAccess.tick() < agents.waitsUntil[agent];
        if (!boid.isResting) {
            float range = (float) catching.getRange();
            nearest.gather(boid, flock.prey, 1, range, range / 4);
            if (nearest.count > 0) {
                boardAccess
                        .report()
                        .getFlocksBuilder()
                        .addClaims(Claim.newBuilder()
                                .setPredator(boid.id)
                                .setPrey(nearest.id(0))
                                .setDistance(nearest.distance[0]));
            }
        }
    }

    /** Takes away the own agents that were granted to a predator. */
    void carryOut(Agents agents) {
        for (int agent = 0; agent < agents.size() && !byPrey.isEmpty(); agent++) {
            Claim granted = agents.role[agent] == Agents.OWN ? byPrey.get(agents.id[agent]) : null;
            if (granted != null) {
                boardAccess.announce(Event.Kind.CAUGHT, agents, agent, Agents.NONE);
                StepReport.Builder report = boardAccess.report();
                report.getEventsBuilder(report.getEventsCount() - 1).setOther(granted.getPredator());
                agents.role[agent] = Agents.GONE;
            }
        }
    }
}
