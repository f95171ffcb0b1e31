package org.throng.viewer.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;

/**
 * One step of a stair or escalator. Its edges run from left to right for somebody who climbs. People move on the
 * flight's slope, which passes through the middle of each tread.
 */
public record StairStep(LineSegment nose, LineSegment back, double heightMetres, double riseMetres) {
    private static final double USUAL_RISE_METRES = 0.175;

    /** From the lowest up; none for a ramp, a lift or a moving walkway. */
    static List<StairStep> of(LinkSpec link, LevelSpec level, GroundShapeFitter relief) {
        if (level.getKind() != LevelSpec.Kind.STAIR && level.getKind() != LevelSpec.Kind.ESCALATOR) {
            return List.of();
        }
        boolean climbs = height(link.getMouths(0), relief) < height(link.getMouths(1), relief);
        LineSpec foot = link.getMouths(climbs ? 0 : 1);
        LineSpec head = link.getMouths(climbs ? 1 : 0);
        double low = height(foot, relief);
        double climb = height(head, relief) - low;
        int count = (int) Math.round(climb / USUAL_RISE_METRES);
        return IntStream.range(0, count)
                .mapToObj(step -> new StairStep(
                        edge(foot, head, (double) step / count),
                        edge(foot, head, (step + 1.0) / count),
                        low + climb * (step + 0.5) / count,
                        climb / count))
                .toList();
    }

    private static double height(LineSpec mouth, GroundShapeFitter relief) {
        return relief.heightAt(mouth.getX0(), mouth.getY0());
    }

    /** Each mouth has its floor to its left, so the two run opposite ways. */
    private static LineSegment edge(LineSpec foot, LineSpec head, double share) {
        Coordinate left = new LineSegment(foot.getX1(), foot.getY1(), head.getX0(), head.getY0()).pointAlong(share);
        Coordinate right = new LineSegment(foot.getX0(), foot.getY0(), head.getX1(), head.getY1()).pointAlong(share);
        return new LineSegment(left, right);
    }
}
