package org.throng.engine.routing.knowledge;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.footing.KeepOffRoadsFeature;
import org.throng.engine.routing.footing.RouteStartPoint;
import org.throng.engine.routing.route.Route;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.objects.InteractiveObject;
import org.throng.engine.world.passages.ConvexRooms;
import org.throng.proto.Activity;
import org.throng.proto.Event;
import org.throng.proto.ObjectRequest;
import org.throng.proto.ObjectState;
import org.throng.proto.ProfileSpec;
import org.throng.proto.StepSpec;

/** The own walker who is being dealt with: their row, footing and traits. Reused from one to the next. */
public final class WalkerCursor {
    /** The tastes and knowledge of somebody without a profile. */
    public static final ProfileSpec PLAIN = ProfileSpec.newBuilder()
            .setDistance(1)
            .setDensity(1)
            .setKnowsThePlace(true)
            .build();

    private static final float NOTICED_METRES = 2;

    public final World world;
    public final BoardAccess boardAccess;
    public final Route route = new Route();
    public final RouteStartPoint footing = new RouteStartPoint();

    /** Of no use unless {@link #hasMemory}. */
    public final TravellerStateView memory;

    public Agents agents = new Agents(0, List.of());
    public int row;
    public ProfileSpec profile = PLAIN;

    private final @Nullable KeepOffRoadsFeature ground;
    private final boolean hasTravellers;
    private final ProfileSpec[] profiles;
    /** For each profile, that of half its field of view. */
    private final double[] leastCosines;

    private int room;

    public WalkerCursor(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
        memory = new TravellerStateView(world);
        profiles = world.spec().getFacilities().getProfilesList().toArray(ProfileSpec[]::new);
        leastCosines = Arrays.stream(profiles)
                .mapToDouble(each ->
                        each.getFieldOfView() >= 360 ? -2 : StrictMath.cos(Math.toRadians(each.getFieldOfView() / 2)))
                .toArray();
        ground = world.feature(KeepOffRoadsFeature.class).orElse(null);
        hasTravellers = world.columns().contains(TravellerStateView.COLUMN);
    }

    public WalkerCursor turnTo(Agents agents, int row) {
        this.agents = agents;
        this.row = row;
        route.turnTo(agents, row);
        if (hasTravellers) {
            memory.words = agents.lists(TravellerStateView.COLUMN)[row];
            profile = hasMemory() ? profiles[memory.profile()] : PLAIN;
        }
        room = footing.locate(agents, row, ground, boardAccess.board())
                ? world.passages().rooms().of(footing.triangle)
                : ConvexRooms.NONE;
        return this;
    }

    public boolean hasMemory() {
        return memory.words.length > 0;
    }

    public int id() {
        return agents.id[row];
    }

    public float x() {
        return agents.x[row];
    }

    public float y() {
        return agents.y[row];
    }

    public int level() {
        return agents.level[row];
    }

    public int goal() {
        return agents.goal[row];
    }

    /** That of their footing; {@code NONE} on a link, and without a footing. */
    public int room() {
        return room;
    }

    public AgentKind kind() {
        return world.kind(agents.kind[row]);
    }

    public boolean isRegular() {
        return profile.getKnowsThePlace();
    }

    public int tick() {
        return boardAccess.tick();
    }

    public int seconds() {
        return (int) world.clock().secondsAt(tick());
    }

    public double secondsSince(int tick) {
        return world.clock().secondsAt(tick() - tick);
    }

    /** Whether they are on their way somewhere. */
    public boolean isUnderWay() {
        return agents.activity[row] != Activity.WAITING.number() && agents.activity[row] != Activity.SETTLED.number();
    }

    /** Whether they stand in an object's line, or have their turn. */
    public boolean isInLine() {
        return hasMemory() && memory.turn() != TravellerStateView.Turn.COMING;
    }

    /** The step that they are on, or will take after their wait. Blank at the journey's end. */
    public StepSpec step() {
        return agents.step[row] == Agents.NONE ? StepSpec.getDefaultInstance() : boardAccess.stepOf(agents, row);
    }

    /** Whether they head for a seat of their own. */
    public boolean seeksSeat() {
        return !world.seats().isEmpty()
                && boardAccess.errandOf(id()) == null
                && world.seats().isSoughtBy(id(), step());
    }

    /** How far they see through the smoke about them, given how far one does in smoke of 1/m. */
    public float sightMetres(float inUnitSmoke) {
        return inUnitSmoke / boardAccess.extinctionAt(level(), x(), y());
    }

    /** Once in so many decision ticks, by turns, so that a crowd does not think all at once. */
    public boolean hasTurn(int decisions) {
        return hasTurn(id(), decisions);
    }

    /** The same for anybody. */
    public boolean hasTurn(int id, int decisions) {
        return (boardAccess.decision() + id) % decisions == 0;
    }

    public float distanceTo(float toX, float toY) {
        return PlaneGeometry.length(toX - x(), toY - y());
    }

    /** Whether no wall stands between them and a point of their level. */
    public boolean sees(float toX, float toY) {
        return world.mesh().walk(agents.triangle[row], x(), y(), toX, toY) != NavMesh.NONE;
    }

    /** Whether a point lies within their field of view, or so near that they notice it anyway. */
    public boolean faces(float toX, float toY) {
        if (isRegular() || profile.getFieldOfView() == 0) {
            return true;
        }
        float distance = distanceTo(toX, toY);
        float ahead = (toX - x()) * agents.headingX[row] + (toY - y()) * agents.headingY[row];
        return distance < NOTICED_METRES || ahead >= distance * leastCosines[memory.profile()];
    }

    /** Past no wall, door, narrow gap or road. */
    public boolean canWalkStraightTo(float toX, float toY) {
        return room != ConvexRooms.NONE && world.passages().isClear(footing.triangle, footing.x, footing.y, toX, toY);
    }

    public ObjectState stateOf(InteractiveObject object) {
        return boardAccess.board().getFacilities().getObjects(object.index);
    }

    /** The object whose line they head for or stand in. */
    public @Nullable InteractiveObject object() {
        int object = memory.object();
        return object == TravellerStateView.NONE ? null : world.facilities().get(object);
    }

    /** Makes them stand and face the point. */
    public void pauseUntil(int tick, float faceX, float faceY) {
        memory.setPausesUntil(tick);
        memory.setFaceX(faceX);
        memory.setFaceY(faceY);
    }

    public boolean isPaused() {
        return tick() < memory.pausesUntil();
    }

    /** Makes them choose their way anew. */
    public void discardRoute() {
        Route.discard(agents, row);
        route.turnTo(agents, row);
    }

    public void announce(Event.Kind kind, int other) {
        boardAccess.announce(kind, agents, row, goal(), other);
    }

    /** Sends the board a request about an object. */
    public ObjectRequest.Builder request(ObjectRequest.Kind kind, InteractiveObject object) {
        return boardAccess
                .report()
                .getFacilitiesBuilder()
                .addRequestsBuilder()
                .setKind(kind)
                .setObject(object.index)
                .setAgent(id());
    }
}
