package org.throng.engine.activity.travel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Activity;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.objects.Facility;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.Kind;
import org.throng.proto.Event;
import org.throng.proto.ObjectRequest;
import org.throng.proto.ObjectState;
import org.throng.proto.ProfileSpec;
import org.throng.proto.StepSpec;

/** The traveller who is being dealt with: their row, their mind and their profile. Reused from one to the next. */
final class Traveller {
    final Place place;
    final Bulletin bulletin;
    final Mind mind;
    Agents agents = new Agents(0, List.of());
    int row;
    ProfileSpec profile = ProfileSpec.getDefaultInstance();
    private int[][] minds = new int[0][];
    private @Nullable Agents table;

    Traveller(Place place, Bulletin bulletin) {
        this.place = place;
        this.bulletin = bulletin;
        mind = place.newMind();
    }

    /** Turns to this agent. Returns false if it is no traveller. */
    @SuppressWarnings("ReferenceEquality")
    boolean be(Agents agents, int row) {
        if (agents != table) {
            table = this.agents = agents;
            minds = agents.lists(Mind.COLUMN);
        }
        if (minds[row].length == 0) {
            return false;
        }
        this.row = row;
        mind.words = minds[row];
        profile = place.spec.getProfiles(mind.get(Mind.Field.PROFILE));
        return true;
    }

    int id() {
        return agents.id[row];
    }

    float x() {
        return agents.x[row];
    }

    float y() {
        return agents.y[row];
    }

    int level() {
        return agents.level[row];
    }

    int triangle() {
        return agents.triangle[row];
    }

    /** -1 on a link. */
    int group() {
        return place.atlas.groupOf(agents.triangle[row]);
    }

    Kind kind() {
        return place.world.kind(agents.kind[row]);
    }

    boolean isRegular() {
        return profile.getKnowsThePlace();
    }

    int tick() {
        return bulletin.tick();
    }

    int seconds() {
        return (int) place.world.clock().secondsAt(tick());
    }

    double secondsSince(int tick) {
        return place.world.clock().secondsAt(tick() - tick);
    }

    /** Whether they are on their way somewhere. */
    boolean isUnderWay() {
        return agents.activity[row] != Activity.WAITING && agents.activity[row] != Activity.SETTLED;
    }

    /** The step that they are on, or will take after their wait. Blank at the journey's end. */
    StepSpec step() {
        return agents.step[row] == Agents.NONE ? StepSpec.getDefaultInstance() : place.world.stepOf(agents, row);
    }

    /** Once in so many decision ticks, by turns, so that a crowd does not think all at once. */
    boolean hasTurn(int decisions) {
        return (tick() / place.world.clock().ticksPerDecision() + id()) % decisions == 0;
    }

    float distanceTo(float toX, float toY) {
        return Plane.length(toX - x(), toY - y());
    }

    /** Whether no wall stands between them and a point of their level. */
    boolean sees(float toX, float toY) {
        return place.world.mesh().walk(triangle(), x(), y(), toX, toY) != NavMesh.NONE;
    }

    boolean canWalkStraightTo(float toX, float toY) {
        return place.atlas.isClear(triangle(), x(), y(), toX, toY);
    }

    ObjectState stateOf(Facility object) {
        return bulletin.board().getFacilities().getObjects(object.index);
    }

    /** The object that they head for or are at. */
    @Nullable
    Facility object() {
        int object = mind.get(Mind.Field.OBJECT);
        return object == Mind.NONE ? null : place.facilities.get(object);
    }

    /** Makes them stand and face the point. */
    void pauseUntil(int tick, float faceX, float faceY) {
        mind.set(Mind.Field.PAUSE_TICK, tick);
        mind.setFloat(Mind.Field.FACE_X, faceX);
        mind.setFloat(Mind.Field.FACE_Y, faceY);
    }

    boolean isPaused() {
        return tick() < mind.get(Mind.Field.PAUSE_TICK);
    }

    void announce(Event.Kind kind, int other) {
        bulletin.announce(kind, agents, row, agents.goal[row], other);
    }

    /** Sends the board a request about an object. */
    ObjectRequest.Builder request(ObjectRequest.Kind kind, Facility object) {
        return bulletin.report()
                .getFacilitiesBuilder()
                .addRequestsBuilder()
                .setKind(kind)
                .setObject(object.index)
                .setAgent(id());
    }
}
