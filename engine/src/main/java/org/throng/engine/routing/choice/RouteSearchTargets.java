package org.throng.engine.routing.choice;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.engine.routing.route.Route;
import org.throng.engine.world.passages.ConvexRooms;

/** The points at any of which a way may end. Reused. */
final class RouteSearchTargets {
    /** One of them. It stands for an area, for an object, or for neither. */
    static final class Target {
        float x;
        float y;
        int area;
        int object;

        /** What it costs on top of the way and the wait. */
        float seconds;

        @Nullable
        Target nextInRoom;
    }

    /** Points towards the nearest, if it is known. */
    GoalRoomsAndDistances.@Nullable Compass compass;

    private final List<Target> pool = new ArrayList<>();
    private final ClearableIntSet rooms;
    private final Target[] firstInRoom;
    private int count;

    RouteSearchTargets(int roomCount) {
        rooms = new ClearableIntSet(roomCount);
        firstInRoom = new Target[roomCount];
    }

    void clear() {
        count = 0;
        compass = null;
        rooms.clear();
    }

    /** One that lies in no room is passed over. */
    Target add(int room, float x, float y) {
        if (count == pool.size()) {
            pool.add(new Target());
        }
        Target target = pool.get(count);
        target.x = x;
        target.y = y;
        target.seconds = 0;
        target.area = target.object = Route.NONE;
        if (room != ConvexRooms.NONE) {
            target.nextInRoom = rooms.add(room) ? null : firstInRoom[room];
            firstInRoom[room] = target;
            count++;
        }
        return target;
    }

    int count() {
        return count;
    }

    Target get(int index) {
        return pool.get(index);
    }

    @Nullable
    Target firstIn(int room) {
        return rooms.has(room) ? firstInRoom[room] : null;
    }
}
