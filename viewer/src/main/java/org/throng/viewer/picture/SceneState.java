package org.throng.viewer.picture;

import org.throng.proto.Board;
import org.throng.recording.frames.Frame;
import org.throng.viewer.camera.Projection;
import org.throng.viewer.plan.ViewedWorld;
import org.throng.viewer.playback.TimeInFrameInterval;

/** Everything that one picture depends on. */
public record SceneState(ViewedWorld plan, TimeInFrameInterval moment, Projection view, DisplayOptions options) {
    private static final double CAR_NEAR_METRES = 1.5;

    public Frame frame() {
        return moment.interval().frame;
    }

    public double feetZ(int person) {
        return moment.interval().motion.z(person, moment.progress());
    }

    public double groundZ(ViewedWorld.Level level, double x, double y) {
        return moment.interval().motion.groundZ(level.index(), x, y, moment.progress());
    }

    /** The least height of a level's ground just now. */
    public double lowestZ(ViewedWorld.Level level) {
        return level.isLift() ? groundZ(level, 0, 0) : level.lowest();
    }

    /**
     * A floor above the eye would only hide things. A floor that is shown alone keeps the flights that open on to it,
     * and a lift's car while that is near.
     */
    public boolean shows(ViewedWorld.Level level) {
        int only = options.level();
        if (lowestZ(level) >= view.eyeZ) {
            return false;
        }
        if (only == DisplayOptions.ALL_LEVELS || only == level.index()) {
            return true;
        }
        ViewedWorld.Level floor = plan.levels().get(only);
        return (level.opensOnTo(only) || plan.isShownWith(level.index(), only))
                && (!level.isLift()
                        || (lowestZ(level) > floor.lowest() - CAR_NEAR_METRES
                                && lowestZ(level) < floor.highest() + CAR_NEAR_METRES));
    }

    /** Whether a higher floor that is shown lies between the eye and a point. */
    public boolean hides(double x, double y, double z) {
        for (int i = 0; i < plan.levels().size(); i++) {
            ViewedWorld.Level level = plan.levels().get(i);
            if (level.isFloor() && level.lowest() > z && shows(level)) {
                double along = (level.lowest() - z) / (view.eyeZ - z);
                if (level.grid().isFloor(x + (view.eyeX - x) * along, y + (view.eyeY - y) * along)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** People a second: 0 when closed, infinite when open. */
    public double doorFlow(int door) {
        Board board = frame().board();
        return door < board.getGatesCount() ? board.getGates(door).getFlow() : Double.POSITIVE_INFINITY;
    }

    /** The picked person's index in the frame, or a negative number. */
    public int picked() {
        return options.pickedId() == DisplayOptions.NOBODY ? -1 : frame().indexOf(options.pickedId());
    }
}
