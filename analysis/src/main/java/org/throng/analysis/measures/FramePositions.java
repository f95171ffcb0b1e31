package org.throng.analysis.measures;

import java.util.Arrays;
import org.throng.recording.frames.Frame;

/** Where everybody is at one moment, simulated or filmed, in order of id. The arrays are not to be changed. */
@SuppressWarnings("ArrayRecordComponent") // Columns are handed on, never compared.
public record FramePositions(double seconds, int[] id, int[] level, double[] x, double[] y) {

    public static FramePositions of(Frame frame) {
        FramePositions positions = sized(frame.seconds(), frame.count());
        for (int k = 0; k < frame.count(); k++) {
            positions.set(k, frame.id(k), frame.level(k), frame.x(k), frame.y(k));
        }
        return positions;
    }

    /** To be filled by {@link #set}, in order of id. */
    public static FramePositions sized(double seconds, int count) {
        return new FramePositions(seconds, new int[count], new int[count], new double[count], new double[count]);
    }

    public void set(int index, int person, int onLevel, double atX, double atY) {
        id[index] = person;
        level[index] = onLevel;
        x[index] = atX;
        y[index] = atY;
    }

    public int count() {
        return id.length;
    }

    /** Negative if the person is not there. */
    public int indexOf(int person) {
        return Arrays.binarySearch(id, person);
    }
}
