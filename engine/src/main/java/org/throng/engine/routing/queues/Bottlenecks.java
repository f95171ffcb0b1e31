package org.throng.engine.routing.queues;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.links.LevelLink;
import org.throng.engine.world.mesh.Triangulator;
import org.throng.engine.world.objects.InteractiveObject;
import org.throng.engine.world.passages.ConvexRooms;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.world.passages.Passages;
import org.throng.proto.LevelSpec;
import org.throng.proto.ObjectState;
import org.throng.proto.StepSpec;

/**
 * The places at which a queue can form, each with its capacity: narrow passages, doors and links, objects, and exits
 * with a short edge. They are numbered in that order, a passage by its own index. Immutable.
 */
public final class Bottlenecks {
    public static final int NONE = -1;

    /** The load of one adult. */
    public static final int ADULT = 10;

    private static final float ADULT_RADIUS = 0.18f;

    /** People a second and metre of width, as the default model walks: through a short opening, and along a corridor. */
    private static final float DOOR_FLOW = 2.25f;

    private static final float CORRIDOR_FLOW = 1.75f;
    private static final float CORRIDOR_METRES = 3;

    /** A room that is no more than so many times as broad as its opening continues it. */
    private static final float CORRIDOR_BREADTH = 1.3f;

    /** Widths that differ by less are the same. */
    private static final float SAME_WIDTH_METRES = 0.01f;

    /** An escalator a metre wide takes somebody every so many seconds, plus the time in which it moves so many metres. */
    private static final float BOARDING_SECONDS = 0.26f;

    private static final float BOARDING_METRES = 0.187f;

    /** What each passenger adds to a lift's round trip, getting in and out. */
    private static final float LIFT_SECONDS_EACH = 1.5f;

    private final World world;
    private final Passages passages;
    private final int[] ofPassage;
    private final int[] opposite;
    private final float[] capacities;
    private final int[] loadOfKind;

    public Bottlenecks(World world) {
        this.world = world;
        passages = world.passages();
        capacities = new float[ofArea(world.spec().getAreasCount())];
        opposite = new int[capacities.length];
        Arrays.fill(opposite, NONE);
        ofPassage = new int[passages.count()];
        Arrays.setAll(ofPassage, index -> find(passages.get(index)));
        world.spec().getPopulationsList().stream()
                .flatMap(population -> population.getJourneyList().stream())
                .filter(step -> step.getKind() == StepSpec.Kind.EXIT && step.getAreasCount() > 1)
                .flatMap(step -> step.getAreasList().stream())
                .distinct()
                .forEach(area -> capacities[ofArea(area)] = exitCapacity(world.area(area)));
        if (world.evacuationExits().size() > 1) {
            world.evacuationExits().forEach(area -> capacities[ofArea(area)] = exitCapacity(world.area(area)));
        }
        loadOfKind = IntStream.range(0, world.kindCount())
                .mapToObj(world::kind)
                .mapToInt(
                        kind -> Math.round(ADULT * kind.model().headway() * Math.max(1, kind.radius() / ADULT_RADIUS)))
                .toArray();
    }

    private int find(Passage passage) {
        InteractiveObject gate = world.facilities().gateAt(passage.doorWay());
        if (gate != null) {
            return ofObject(gate.index);
        }
        Passage.Trip trip = passage.trip();
        if (trip != null) {
            return trip.link().isLift() ? findBank(passage, trip) : findFlight(passage, trip);
        }
        Passage back = passages.get(passage.reverse());
        if (passage.doorWay() < 0
                && (passage.width() >= Triangulator.WIDEST_MEASURED_METRES || standsFor(passage) != passage.index())) {
            opposite[passage.index()] = back.index();
            return NONE;
        }
        opposite[passage.index()] = standsFor(back);
        float metres = corridorMetres(passage.from(), passage) + corridorMetres(passage.to(), passage);
        float flow = DOOR_FLOW + (CORRIDOR_FLOW - DOOR_FLOW) * Math.min(1, metres / CORRIDOR_METRES);
        capacities[passage.index()] = flow
                * passage.width()
                * world.conditions()
                        .groundShare(
                                passage.level(),
                                passage.middleX(),
                                passage.middleY(),
                                (passage.leftY() - passage.rightY()) / passage.width(),
                                (passage.rightX() - passage.leftX()) / passage.width());
        return passage.index();
    }

    /** In a corridor one passage stands for all: a narrower one further on, or else the first. */
    private int standsFor(Passage passage) {
        if (passage.doorWay() >= 0) {
            return passage.index();
        }
        Passage next = onward(passage);
        if (next != null && next.width() < passage.width() - SAME_WIDTH_METRES) {
            return next.index();
        }
        Passage before = onward(passages.get(passage.reverse()));
        return before != null && before.width() <= passage.width() + SAME_WIDTH_METRES
                ? before.reverse()
                : passage.index();
    }

    /** The passage through which all who take this one must go on, if a corridor leads to one. */
    private @Nullable Passage onward(Passage passage) {
        Passage[] exits = passages.exits(passage.to());
        if (exits.length != 2 || !continues(passage.to(), passage)) {
            return null;
        }
        Passage next = exits[exits[0].index() == passage.reverse() ? 1 : 0];
        return next.trip() == null ? next : null;
    }

    private boolean continues(int room, Passage passage) {
        return passages.rooms().breadth(room) < CORRIDOR_BREADTH * passage.width();
    }

    private float corridorMetres(int room, Passage passage) {
        return continues(room, passage) ? passages.rooms().squareMetres(room) / passage.width() : 0;
    }

    private int findFlight(Passage passage, Passage.Trip trip) {
        Passage back =
                passages.trip(trip.link(), trip.exit().stop(), trip.entry().stop());
        opposite[passage.index()] = back == null ? NONE : back.index();
        capacities[passage.index()] = flightCapacity(trip);
        return passage.index();
    }

    private static float flightCapacity(Passage.Trip trip) {
        float width = Math.min(trip.entry().width(), trip.exit().width());
        float speed = trip.link().speed(trip.exit());
        return trip.link().kind() == LevelSpec.Kind.ESCALATOR
                ? width
                        / (BOARDING_SECONDS + BOARDING_METRES / speed)
                        * sidesShare(trip.link().spec().getWalkingShare())
                : width * CORRIDOR_FLOW * speed / LevelLink.STANDARD_SPEED;
    }

    /** Where an escalator has a side for walking, the side that more people want sets its flow. */
    private static float sidesShare(double walking) {
        return walking == 0 ? 1 : (float) (0.5 / Math.max(walking, 1 - walking));
    }

    /** All who go up with one bank share a queue, wherever they get in, and so do all who go down. */
    private int findBank(Passage passage, Passage.Trip trip) {
        List<LevelLink> bank = world.links().bankOf(trip.link());
        int top = trip.link().mouths().size() - 1;
        boolean goesUp = trip.exit().stop() > trip.entry().stop();
        Passage whole = passages.trip(bank.get(0), goesUp ? 0 : top, goesUp ? top : 0);
        int bottleneck = (whole == null ? passage : whole).index();
        capacities[bottleneck] =
                (float) bank.stream().mapToDouble(Bottlenecks::liftCapacity).sum();
        return bottleneck;
    }

    private static double liftCapacity(LevelLink lift) {
        int places = lift.spec().getCapacity();
        double oneWay = lift.travelSeconds(
                lift.mouths().get(0), lift.mouths().get(lift.mouths().size() - 1));
        return places / (2 * oneWay + places * LIFT_SECONDS_EACH);
    }

    /** By the part of its outline that can be walked over; 0 if that is so long that it holds nobody up. */
    private float exitCapacity(ScenarioArea exit) {
        double metres = 0;
        for (RingEdge piece : exit.outline()) {
            Coordinate middle = piece.at(0.5);
            double out = ADULT_RADIUS / piece.length();
            double x = middle.x + out * (piece.by() - piece.ay());
            double y = middle.y - out * (piece.bx() - piece.ax());
            metres += passages.rooms().at(exit.level(), x, y) == ConvexRooms.NONE ? 0 : piece.length();
        }
        return metres < Triangulator.WIDEST_MEASURED_METRES ? (float) (DOOR_FLOW * metres) : 0;
    }

    public int count() {
        return capacities.length;
    }

    /** Whether the world has a narrow passage, a door, a link or a choice of small exits. */
    public boolean limitsAnybody() {
        return IntStream.range(0, count()).anyMatch(bottleneck -> capacities[bottleneck] > 0);
    }

    /** The bottleneck for which those queue who take the passage, or {@code NONE}. */
    public int of(Passage passage) {
        return ofPassage[passage.index()];
    }

    public int ofObject(int object) {
        return passages.count() + object;
    }

    /** That of an area, or {@code NONE}. */
    public int ofExit(int area) {
        return capacities[ofArea(area)] > 0 ? ofArea(area) : NONE;
    }

    private int ofArea(int area) {
        return ofObject(world.facilities().count()) + area;
    }

    /** The object that the bottleneck is, if it is one. */
    public @Nullable InteractiveObject object(int bottleneck) {
        int object = bottleneck - ofObject(0);
        return object >= 0 && object < world.facilities().count()
                ? world.facilities().get(object)
                : null;
    }

    public boolean isLift(int bottleneck) {
        Passage.Trip trip =
                bottleneck < passages.count() ? passages.get(bottleneck).trip() : null;
        return trip != null && trip.link().isLift();
    }

    /** The same place, passed the other way, or {@code NONE}. */
    public int opposite(int bottleneck) {
        return opposite[bottleneck];
    }

    /** Adults a second. */
    public float capacity(int bottleneck, BoardAccess boardAccess) {
        InteractiveObject object = object(bottleneck);
        if (object != null) {
            ObjectState state = boardAccess.board().getFacilities().getObjects(object.index);
            return state.getThrownOpen()
                    ? CORRIDOR_FLOW * (float) object.spec.getWidth()
                    : 1 / object.turnSeconds(state);
        }
        Passage.Trip trip =
                bottleneck < passages.count() ? passages.get(bottleneck).trip() : null;
        if (trip != null && trip.link().kind() == LevelSpec.Kind.ESCALATOR) {
            return flightCapacity(trip.among(boardAccess.links()));
        }
        return Math.min(capacities[bottleneck], meteredFlow(bottleneck, boardAccess));
    }

    /** What somebody of the kind adds to its queue. Objects, metered doors and treads count heads. */
    public int load(int bottleneck, int kind, BoardAccess boardAccess) {
        Passage.Trip trip =
                bottleneck < passages.count() ? passages.get(bottleneck).trip() : null;
        return object(bottleneck) != null
                        || (trip != null && trip.link().kind() == LevelSpec.Kind.STAIR)
                        || meteredFlow(bottleneck, boardAccess) < capacities[bottleneck]
                ? ADULT
                : loadOfKind[kind];
    }

    private float meteredFlow(int bottleneck, BoardAccess boardAccess) {
        int doorWay = bottleneck < passages.count() ? passages.get(bottleneck).doorWay() : NONE;
        return doorWay >= 0 && boardAccess.doors().isMetered(doorWay / 2)
                ? boardAccess.doors().flows().get(doorWay / 2).floatValue()
                : Float.POSITIVE_INFINITY;
    }
}
