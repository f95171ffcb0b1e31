package org.throng.viewer.picture;

import org.throng.proto.Board;
import org.throng.recording.frames.Frame;
import org.throng.viewer.camera.Projection;
import org.throng.viewer.plan.Plan;
import org.throng.viewer.playback.Moment;

/** Everything that one picture depends on. */
public record Shot(Plan plan, Moment moment, Projection view, Choices choices) {
    public Frame frame() {
        return moment.span().frame;
    }

    /** A floor above the eye would only hide things. */
    public boolean shows(Plan.Level level) {
        return (choices.level() == Choices.ALL_LEVELS || choices.level() == level.index())
                && level.elevation() < view.eyeZ;
    }

    /** Whether a higher floor that is shown lies between the eye and a point. */
    public boolean hides(double x, double y, double z) {
        for (int i = 0; i < plan.levels().size(); i++) {
            Plan.Level level = plan.levels().get(i);
            if (level.elevation() > z && shows(level)) {
                double along = (level.elevation() - z) / (view.eyeZ - z);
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
        return choices.pickedId() == Choices.NOBODY ? -1 : frame().indexOf(choices.pickedId());
    }
}
