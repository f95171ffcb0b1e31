package org.throng.viewer.picture;

import org.throng.recording.frames.Frame;
import org.throng.viewer.looks.Paints;

/** The last level of detail: a mark of a person's size and colour, never too small to see. */
public final class Dots {
    private static final double HALF_WIDTH_METRES = 0.23;
    private static final double LEAST_HALF_PIXELS = 0.7;
    private static final double ROUND_FROM_PIXELS = 2;
    private static final double POINT_PIXELS = 2.5;

    private Dots() {}

    /** Paints the people from a rank on, the farthest first. */
    public static void paint(PixelLayer layer, Shot shot, Sighting people, int fromRank) {
        Frame frame = shot.frame();
        short[] paints = shot.moment().span().paints;
        boolean points = shot.choices().style() == DrawStyle.POINTS;
        boolean stacked = shot.plan().levels().size() > 1;
        double standingMetres = points ? 0 : 0.55 * -shot.view().downZ;
        layer.begin(shot.view().width, shot.view().height);
        for (int rank = people.count() - 1; rank >= fromRank; rank--) {
            int person = people.person(rank);
            if (stacked
                    && shot.hides(
                            frame.x(person), frame.y(person), people.groundZ(frame, person) + Sighting.MIDDLE_METRES)) {
                continue;
            }
            double pixelsAMetre = shot.view().focalPixels / people.depth(person);
            double half = Math.max(LEAST_HALF_PIXELS, HALF_WIDTH_METRES * pixelsAMetre);
            double x = people.screenX(person);
            double y = people.screenY(person);
            double tall = half + standingMetres * pixelsAMetre;
            int rgb = Paints.rgb(paints[person]);
            if (half >= ROUND_FROM_PIXELS && tall < 1.5 * half) {
                layer.disc(x, y, points ? Math.min(half, POINT_PIXELS) : half, rgb);
            } else {
                layer.box(x - half, y - tall, x + half, y + tall, rgb);
            }
        }
        layer.show();
    }
}
