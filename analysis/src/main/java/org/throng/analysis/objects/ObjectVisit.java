package org.throng.analysis.objects;

/**
 * One person's dealings with an object that runs a line. A time that has not come is infinite.
 *
 * @param turnSeconds when their turn came; never, if they left the line before
 * @param endSeconds when they had done, or left
 */
public record ObjectVisit(int id, int object, double joinedSeconds, double turnSeconds, double endSeconds, End end) {
    /** How it ends. Somebody who changes lines begins another. */
    public enum End {
        SERVED,
        TURNED_AWAY,
        SWITCHED,
        NOT_YET
    }

    public double leftLineSeconds() {
        return Math.min(turnSeconds, endSeconds);
    }
}
