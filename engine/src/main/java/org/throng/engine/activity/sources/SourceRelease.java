package org.throng.engine.activity.sources;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.region.partition.QuadtreeLeaf;
import org.throng.engine.walking.CollisionGuard;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.Event;
import org.throng.proto.SourceState;
import org.throng.proto.TrainDoor;

/**
 * Lets those whom the board has called step onto the floor. Each tries one random spot a tick. Every region works out
 * the same spots, and the one that holds a spot decides whether it is free.
 */
public final class SourceRelease {
    /** The part of a train door's width in which people's centres pass. */
    private static final double DOOR_METRES = 1;

    private final Set<List<Integer>> doorsInUse = new HashSet<>();
    private final World world;
    private final BoardAccess boardAccess;
    private final QuadtreeLeaf leaf;
    private final Neighbours neighbours = new Neighbours();
    private final List<EnteringPerson> trying = new ArrayList<>();
    private final List<EnteringPerson> admitted = new ArrayList<>();

    public SourceRelease(World world, BoardAccess boardAccess, QuadtreeLeaf leaf) {
        this.world = world;
        this.boardAccess = boardAccess;
        this.leaf = leaf;
    }

    /** Finds who has room, judged on the frozen table. Returns how many. */
    public int admit(Agents agents, CellIndex index) {
        trying.clear();
        admitted.clear();
        doorsInUse.clear();
        for (int population = 0; population < boardAccess.board().getSourcesCount(); population++) {
            SourceState source = boardAccess.board().getSources(population);
            boolean alights = world.arrivals().alights(population);
            for (int place = 0; place < source.getWaitingCount(); place++) {
                int id = source.getWaiting(place);
                int train = alights ? world.arrivals().trainOf(population, id) : -1;
                EnteringPerson newcomer = train < 0
                        ? ReleaseSpots.onTick(world, population, source, id, boardAccess.tick())
                        : atDoor(population, id, train);
                if (newcomer == null) {
                    continue;
                }
                if (leaf.contains(newcomer.x(), newcomer.y())
                        && hasRoom(newcomer, agents, index)
                        && newcomer.footing(world) != NavMesh.NONE) {
                    admitted.add(newcomer);
                }
                trying.add(newcomer);
            }
        }
        return admitted.size();
    }

    /** Somewhere across their door of the train, if it is their turn there. */
    private @Nullable EnteringPerson atDoor(int population, int id, int train) {
        int platform = world.spec().getFacilities().getTrains(train).getPlatform();
        int door = world.platforms().doorOf(platform, id);
        boolean isFree =
                boardAccess.board().getFacilities().getPlatforms(platform).getDoorFreeSeconds(door)
                        <= world.clock().secondsAt(boardAccess.tick());
        if (!isFree || !doorsInUse.add(List.of(platform, door))) {
            return null;
        }
        TrainDoor place = world.platforms().doorsOf(platform).get(door);
        double aside =
                DOOR_METRES * (world.chance().uniform(id, boardAccess.tick(), RandomDrawPurpose.START_SPOT) - 0.5);
        return EnteringPerson.at(
                world,
                population,
                id,
                new Coordinate(place.getX() + aside * place.getAwayY(), place.getY() - aside * place.getAwayX()));
    }

    private boolean hasRoom(EnteringPerson newcomer, Agents agents, CellIndex index) {
        // Whoever stands near may take one more step before the newcomer appears.
        float step = world.longestStride();
        neighbours.gatherAround(agents, index, newcomer.level(), newcomer.x(), newcomer.y(), world.range());
        return isFree(newcomer, agents, step)
                && trying.stream()
                        .noneMatch(earlier -> earlier.level() == newcomer.level()
                                && newcomer.isCloserThan(
                                        newcomer.radius() + earlier.radius(), earlier.x(), earlier.y()));
    }

    private boolean isFree(EnteringPerson newcomer, Agents agents, float step) {
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float contact = newcomer.radius() + agents.radius[other];
            if (newcomer.isCloserThan(
                    Math.max(contact, CollisionGuard.core(contact) + step), agents.x[other], agents.y[other])) {
                return false;
            }
        }
        return true;
    }

    /** Appends those admitted. There must be room. */
    public void release(Agents agents) {
        for (EnteringPerson newcomer : admitted) {
            int agent = newcomer.enter(world, agents, newcomer.footing(world));
            AgentKind kind = world.kind(newcomer.kind());
            int train = world.arrivals().alights(kind.populationIndex())
                    ? world.arrivals().trainOf(kind.populationIndex(), newcomer.id())
                    : -1;
            boardAccess.announce(
                    Event.Kind.RELEASED, agents, agent, kind.population().getFromArea(), train + 1);
        }
    }
}
