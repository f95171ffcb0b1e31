package org.throng.engine.region;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.throng.engine.activity.evacuation.AssistedEvacuation;
import org.throng.engine.activity.journeys.AlarmResponse;
import org.throng.engine.activity.journeys.JourneyProgression;
import org.throng.engine.activity.journeys.Roaming;
import org.throng.engine.activity.sources.SourceRelease;
import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.crowd.AgentHasher;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.GhostBlockCodec;
import org.throng.engine.crowd.RowList;
import org.throng.engine.region.partition.Partition;
import org.throng.engine.region.partition.QuadtreeLeaf;
import org.throng.engine.routing.Wayfinding;
import org.throng.engine.walking.motion.CrowdLookahead;
import org.throng.engine.walking.motion.Locomotion;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.proto.Activity;
import org.throng.proto.AgentBlock;
import org.throng.proto.Board;
import org.throng.proto.Border;
import org.throng.proto.StepReport;

/**
 * Steps the agents in one leaf of the quadtree. Not thread-safe.
 *
 * <p>A region starts empty and gets its agents from {@link BorderPacking#deal}. After a step it answers for all the agents
 * that it stepped, also those that have just left it, so the {@link #poses} and {@link #save} of all regions at one
 * tick hold everybody once.
 */
public final class Region {
    /** What a step yields: a report for the board, and a border for each neighbour, by its code. */
    public record Outcome(StepReport report, Map<Long, Border> borders) {}

    private final World world;
    private final QuadtreeLeaf leaf;
    private final BoardAccess boardAccess;
    private final CellIndex index;
    private final JourneyProgression journeys;
    private final Wayfinding wayfinding;
    private final Locomotion locomotion;
    private final CrowdLookahead lookahead;
    private final SourceRelease sources;
    private final BorderPacking borders;
    private final AgentHasher hasher = new AgentHasher();
    private final RowList rows = new RowList();
    private final List<RegionBehaviour> behaviours;
    private Agents agents;

    public Region(World world, Partition partition, QuadtreeLeaf leaf) {
        this.world = world;
        this.leaf = leaf;
        boardAccess = new BoardAccess(world);
        index = new CellIndex(world.bounds(), world.spec().getLevelsCount(), world.range());
        agents = new Agents(0, world.columns());
        behaviours = world.features().stream()
                .map(feature -> feature.behaviour(boardAccess))
                .toList();
        Roaming roaming = new Roaming(world, boardAccess);
        journeys = new JourneyProgression(world, boardAccess, behaviours, roaming);
        wayfinding = new Wayfinding(world, boardAccess, behaviours, roaming);
        locomotion = new Locomotion(world, boardAccess);
        lookahead = new CrowdLookahead(world, boardAccess);
        sources = new SourceRelease(world, boardAccess, leaf);
        borders = new BorderPacking(world, partition.neighbours(leaf));
    }

    /** Steps from the board's tick to the next, given every neighbour's border of the board's tick, in any order. */
    public Outcome step(Board board, Collection<Border> arrivals) {
        boardAccess.open(board);
        receive(arrivals);
        agents = index.sort(agents);
        boardAccess.report().setStepped(countOwn());
        int newcomers = sources.admit(agents, index);
        behaviours.forEach(behaviour -> behaviour.perceive(agents, index));
        if (world.clock().decidesAt(boardAccess.tick())) {
            lookahead.look(agents, index);
            journeys.perceive(agents, index);
        }
        locomotion.plan(agents, index);
        // From here on nobody looks at anybody else, so the table may change.
        locomotion.move(agents);
        behaviours.forEach(behaviour -> behaviour.move(agents));
        agents = agents.withRoomFor(newcomers);
        sources.release(agents);
        if (world.clock().decidesAt(boardAccess.tick())) {
            behaviours.forEach(behaviour -> behaviour.decide(agents));
            journeys.decide(agents);
            wayfinding.route(agents);
            behaviours.forEach(behaviour -> behaviour.adjust(agents));
        }
        behaviours.forEach(behaviour -> behaviour.report(agents));
        return new Outcome(report(), borders.from(leaf, agents));
    }

    /** For the frame of the tick just reached. */
    public FrameAgents poses() {
        return FrameAgents.of(
                world,
                agents,
                rows,
                behaviours.stream()
                        .flatMap(behaviour -> behaviour.minds(agents).stream())
                        .toList());
    }

    /** For a checkpoint of the tick just reached. */
    public AgentBlock save() {
        return AgentBlockCodec.pack(agents, rows.listPresent(agents));
    }

    /** The same, in blocks of at most so many. */
    public List<AgentBlock> save(int mostPerBlock) {
        return AgentBlockCodec.packPresent(agents, mostPerBlock);
    }

    private void receive(Collection<Border> arrivals) {
        byte[] role = agents.role;
        for (int agent = 0; agent < agents.size(); agent++) {
            if (role[agent] != Agents.OWN) {
                role[agent] = role[agent] == Agents.EMIGRANT ? Agents.GHOST : Agents.GONE;
            }
        }
        int count = 0;
        for (Border border : arrivals) {
            count += border.getMigrants().getCount() + border.getGhosts().getCount();
        }
        agents = agents.withRoomFor(count);
        for (Border border : arrivals) {
            AgentBlockCodec.unpack(border.getMigrants(), agents);
            GhostBlockCodec.unpack(border.getGhosts(), agents);
        }
    }

    private int countOwn() {
        int own = 0;
        for (int agent = 0; agent < agents.size(); agent++) {
            own += agents.role[agent] == Agents.OWN ? 1 : 0;
        }
        return own;
    }

    private StepReport report() {
        int present = 0;
        int stuck = 0;
        int settled = 0;
        int sheltered = 0;
        for (int agent = 0; agent < agents.size(); agent++) {
            if (agents.isPresent(agent)) {
                present++;
                stuck += agents.activity[agent] == Activity.STUCK.number() ? 1 : 0;
                if (agents.activity[agent] == Activity.SETTLED.number()) {
                    settled++;
                    sheltered += AlarmResponse.isInRefuge(world, agents, agent)
                            ? AssistedEvacuation.headsOf(agents, agent)
                            : 0;
                }
            }
        }
        StepReport.Builder report = boardAccess
                .report()
                .setPresent(present)
                .setStuck(stuck)
                .setSettled(settled)
                .setSheltered(sheltered);
        if (world.clock().takesFrameAt(boardAccess.tick())) {
            report.setHash(
                    hasher.hash(agents, boardAccess.tick() / world.clock().ticksPerFrame()));
        }
        return report.build();
    }
}
