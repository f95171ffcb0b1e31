package org.throng.viewer.plan;

import java.util.List;
import org.throng.proto.Ring;

/** A box in the plan, in metres from the world's origin. */
public record Extent(double x0, double y0, double x1, double y1) {
    /** The smallest that holds the rings; a square metre at the origin if there are none. */
    public static Extent of(List<Ring> rings) {
        double x0 = Double.POSITIVE_INFINITY;
        double y0 = Double.POSITIVE_INFINITY;
        double x1 = Double.NEGATIVE_INFINITY;
        double y1 = Double.NEGATIVE_INFINITY;
        for (Ring ring : rings) {
            for (int i = 0; i < ring.getXyCount(); i += 2) {
                x0 = Math.min(x0, ring.getXy(i));
                x1 = Math.max(x1, ring.getXy(i));
                y0 = Math.min(y0, ring.getXy(i + 1));
                y1 = Math.max(y1, ring.getXy(i + 1));
            }
        }
        return x0 < x1 ? new Extent(x0, y0, x1, y1) : new Extent(0, 0, 1, 1);
    }

    public double width() {
        return x1 - x0;
    }

    public double height() {
        return y1 - y0;
    }

    public double middleX() {
        return (x0 + x1) / 2;
    }

    public double middleY() {
        return (y0 + y1) / 2;
    }

    public double diagonal() {
        return Math.hypot(width(), height());
    }

    public Extent grown(double metres) {
        return new Extent(x0 - metres, y0 - metres, x1 + metres, y1 + metres);
    }

    /** The part of this box inside another. */
    public Extent within(Extent other) {
        return new Extent(
                Math.max(x0, other.x0), Math.max(y0, other.y0), Math.min(x1, other.x1), Math.min(y1, other.y1));
    }

    /** Anticlockwise, as x, y, x, y, ... */
    public double[] corners() {
        return new double[] {x0, y0, x1, y0, x1, y1, x0, y1};
    }
}
