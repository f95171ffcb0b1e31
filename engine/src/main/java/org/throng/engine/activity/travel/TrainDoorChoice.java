package org.throng.engine.activity.travel;

import java.util.List;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.proto.PlatformState;
import org.throng.proto.TrainDoor;

/** The door of a train that the current walker makes for: the nearest, unless they would get on sooner at another. */
final class TrainDoorChoice {
    /** One more than the door's position; 0 until they have chosen. */
    static final AgentColumn COLUMN = AgentColumn.ofInts("boarding.door");

    private static final int DECISIONS_BETWEEN_GLANCES = 20;
    private static final double WORTH_CHANGING_SECONDS = 3;

    /** Those who stand within a distance of a door are this many times its square: half a disc at 4 a square metre. */
    private static final double AHEAD_PER_SQUARE_METRE = 2 * Math.PI;

    private final WalkerCursor person;

    TrainDoorChoice(WalkerCursor person) {
        this.person = person;
    }

    static int nearest(WalkerCursor person, List<TrainDoor> doors) {
        int nearest = 0;
        for (int door = 1; door < doors.size(); door++) {
            nearest = distance(person, doors.get(door)) < distance(person, doors.get(nearest)) ? door : nearest;
        }
        return nearest;
    }

    static float distance(WalkerCursor person, TrainDoor door) {
        return person.distanceTo(door.getX(), door.getY());
    }

    void forget() {
        person.agents.ints(COLUMN)[person.row] = 0;
    }

    int chosen(int platform) {
        int[] chosen = person.agents.ints(COLUMN);
        if (chosen[person.row] == 0) {
            chosen[person.row] = 1 + nearest(person, person.world.platforms().doorsOf(platform));
        }
        return chosen[person.row] - 1;
    }

    void reconsider(int platform) {
        PlatformState state = person.boardAccess.board().getFacilities().getPlatforms(platform);
        if (state.getDoorQueuesCount() == 0 || !person.hasTurn(DECISIONS_BETWEEN_GLANCES)) {
            return;
        }
        List<TrainDoor> doors = person.world.platforms().doorsOf(platform);
        double headway = person.world.platforms().headwaySeconds(platform);
        float speed = person.agents.freeSpeed[person.row];
        int own = chosen(platform);
        double metres = distance(person, doors.get(own));
        double ahead = Math.min(state.getDoorQueues(own) - 1, AHEAD_PER_SQUARE_METRE * metres * metres);
        double best = metres / speed + ahead * headway - WORTH_CHANGING_SECONDS;
        for (int door = 0; door < doors.size(); door++) {
            double seconds = distance(person, doors.get(door)) / speed + state.getDoorQueues(door) * headway;
            if (door != own
                    && seconds < best
                    && person.canWalkStraightTo(
                            doors.get(door).getX(), doors.get(door).getY())) {
                best = seconds;
                person.agents.ints(COLUMN)[person.row] = door + 1;
            }
        }
    }
}
