package org.throng.engine.world.passages;

import org.throng.engine.world.geometry.PlaneGeometry;

/** The shortest line through a row of passages, one stretch at a time, by the funnel algorithm. Reusable. */
public final class ShortestLineThroughPassages {
    /** The end of the last stretch. */
    public float x;

    public float y;
    /** 1 if it ends at a corner on the left hand, -1 on the right, 0 at the end of the string. */
    public int side;

    private final Passages passages;
    private int[] row = new int[0];
    private int first;
    private int end;
    private float endX;
    private float endY;

    public ShortestLineThroughPassages(Passages passages) {
        this.passages = passages;
    }

    /** Through the passages whose indices stand in the array from {@code first} up to {@code end}, to a point. */
    public void tie(int[] row, int first, int end, float endX, float endY) {
        this.row = row;
        this.first = first;
        this.end = end;
        this.endX = endX;
        this.endY = endY;
    }

    /** The position in the array of the first passage that lies beyond the last stretch. */
    public int position() {
        return first;
    }

    public void startAt(float x, float y) {
        this.x = x;
        this.y = y;
    }

    /** Moves on to the next corner, and returns how far that is. */
    public float next() {
        float leftX = x;
        float leftY = y;
        float rightX = x;
        float rightY = y;
        int leftAt = first;
        int rightAt = first;
        for (int at = first; at <= end; at++) {
            Passage passage = at < end ? passages.get(row[at]) : null;
            float nextX = passage == null ? endX : passage.rightX();
            float nextY = passage == null ? endY : passage.rightY();
            if (leftOf(rightX, rightY, nextX, nextY) >= 0) {
                if (leftOf(leftX, leftY, nextX, nextY) > 0 && leftAt < at) {
                    return moveTo(leftX, leftY, 1, leftAt + 1);
                }
                rightX = nextX;
                rightY = nextY;
                rightAt = at;
            }
            nextX = passage == null ? endX : passage.leftX();
            nextY = passage == null ? endY : passage.leftY();
            if (leftOf(leftX, leftY, nextX, nextY) <= 0) {
                if (leftOf(rightX, rightY, nextX, nextY) < 0 && rightAt < at) {
                    return moveTo(rightX, rightY, -1, rightAt + 1);
                }
                leftX = nextX;
                leftY = nextY;
                leftAt = at;
            }
        }
        return moveTo(endX, endY, 0, end);
    }

    /** Positive if b lies to the left of the ray through a. */
    private float leftOf(float ax, float ay, float bx, float by) {
        return (ax - x) * (by - y) - (ay - y) * (bx - x);
    }

    private float moveTo(float toX, float toY, int hand, int nextPassage) {
        float metres = PlaneGeometry.length(toX - x, toY - y);
        x = toX;
        y = toY;
        side = hand;
        first = nextPassage;
        return metres;
    }
}
