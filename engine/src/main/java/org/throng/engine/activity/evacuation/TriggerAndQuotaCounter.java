package org.throng.engine.activity.evacuation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.engine.activity.journeys.SeatedState;
import org.throng.engine.board.OrderTriggers;
import org.throng.engine.board.PassageQuotas;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.proto.LineSpec;
import org.throng.proto.Request;
import org.throng.proto.TriggerSpec;
import org.throng.proto.WorldSpec;

/** Counts people in areas, over lines and on to links, for the world's triggers and quotas. */
public final class TriggerAndQuotaCounter implements Feature {
    /** What is counted for one request to the board: a line, the level of a link, or some areas. */
    private record Counter(
            Request.Kind kind, int gate, @Nullable LineSpec line, int linkLevel, List<ScenarioArea> areas) {}

    private final World world;
    private final List<Counter> counters = new ArrayList<>();

    private TriggerAndQuotaCounter(World world) {
        this.world = world;
        WorldSpec spec = world.spec();
        for (int passage : PassageQuotas.passages(world)) {
            boolean isDoor = passage < spec.getDoorsCount();
            counters.add(new Counter(
                    Request.Kind.PASSED,
                    passage,
                    isDoor ? spec.getDoors(passage).getLine() : null,
                    isDoor
                            ? Agents.NONE
                            : spec.getLinks(passage - spec.getDoorsCount()).getLevel(),
                    List.of()));
        }
        for (int index = 0; index < spec.getTriggersCount(); index++) {
            TriggerSpec trigger = spec.getTriggers(index);
            counters.add(new Counter(
                    Request.Kind.COUNTED,
                    index,
                    trigger.hasLine() ? trigger.getLine() : null,
                    trigger.hasLink() ? spec.getLinks(trigger.getLink()).getLevel() : Agents.NONE,
                    trigger.getAreasList().stream().map(ScenarioArea::new).toList()));
        }
    }

    public static List<Feature> of(World world) {
        TriggerAndQuotaCounter counts = new TriggerAndQuotaCounter(world);
        return counts.counters.isEmpty() ? List.of() : List.of(counts);
    }

    @Override
    public RegionBehaviour behaviour(BoardAccess boardAccess) {
        return new Counting(boardAccess);
    }

    private final class Counting implements RegionBehaviour {
        private final BoardAccess boardAccess;

        /** Where each row was before this tick's step. */
        private float[] fromX = new float[0];

        private float[] fromY = new float[0];
        private int[] fromLevel = new int[0];

        Counting(BoardAccess boardAccess) {
            this.boardAccess = boardAccess;
        }

        @Override
        public void perceive(Agents agents, CellIndex index) {
            if (fromX.length < agents.size()) {
                fromX = new float[agents.capacity()];
                fromY = new float[agents.capacity()];
                fromLevel = new int[agents.capacity()];
            }
            System.arraycopy(agents.x, 0, fromX, 0, agents.size());
            System.arraycopy(agents.y, 0, fromY, 0, agents.size());
            System.arraycopy(agents.level, 0, fromLevel, 0, agents.size());
        }

        @Override
        public void move(Agents agents) {
            for (Counter counter : counters) {
                boolean isDue = counter.kind() == Request.Kind.PASSED
                        || (!boardAccess.board().getTriggers(counter.gate()).hasTick()
                                && (counter.areas().isEmpty()
                                        || OrderTriggers.countsAt(world.clock(), boardAccess.tick())));
                int people = 0;
                for (int agent = 0; isDue && agent < agents.size(); agent++) {
                    people += world.isOwnWalker(agents, agent) ? count(counter, agents, agent) : 0;
                }
                if (people != 0) {
                    boardAccess
                            .report()
                            .addRequests(Request.newBuilder()
                                    .setKind(counter.kind())
                                    .setGate(counter.gate())
                                    .setPlaces(people));
                }
            }
        }

        private int count(Counter counter, Agents agents, int agent) {
            LineSpec line = counter.line();
            int level = agents.level[agent];
            if (line != null) {
                return level == line.getLevel() || fromLevel[agent] == line.getLevel()
                        ? crossing(line, fromX[agent], fromY[agent], agents.x[agent], agents.y[agent])
                        : 0;
            }
            for (ScenarioArea area : counter.areas()) {
                if (area.level() == level && SeatedState.isIn(world, area, agents, agent)) {
                    return 1;
                }
            }
            return level == counter.linkLevel() && fromLevel[agent] != level ? 1 : 0;
        }
    }

    /** 1 for a step from the line's left to its right, -1 for one back, and 0 for one that does not cross it. */
    private static int crossing(LineSpec line, float fromX, float fromY, float toX, float toY) {
        double alongX = line.getX1() - line.getX0();
        double alongY = line.getY1() - line.getY0();
        boolean wasLeft = PlaneGeometry.cross(alongX, alongY, fromX - line.getX0(), fromY - line.getY0()) > 0;
        boolean isLeft = PlaneGeometry.cross(alongX, alongY, toX - line.getX0(), toY - line.getY0()) > 0;
        double along = (toX - line.getX0()) * alongX + (toY - line.getY0()) * alongY;
        return wasLeft == isLeft || along < 0 || along > alongX * alongX + alongY * alongY ? 0 : wasLeft ? 1 : -1;
    }
}
