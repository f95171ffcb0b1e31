package org.throng.viewer.picture;

import org.throng.recording.frames.Frame;
import org.throng.viewer.looks.BodyPart;
import org.throng.viewer.looks.PersonPalette;

/** The last level of detail: a mark of a person's size and colour, never too small to see. */
public final class DotRenderer {
    private static final double WIDTH_METRES = 0.38;
    private static final double STANDING_METRES = 1.4;
    private static final double ROUND_FROM_PIXELS = 3;
    private static final double POINT_PIXELS = 5;
    private static final int DRESSED_FROM_PIXELS = 4;
    /** In a smaller crowd a dot of one pixel would be lost. */
    private static final int DENSE_FROM_PEOPLE = 30_000;

    private DotRenderer() {}

    /** Paints the people from a rank on, the farthest first. */
    public static void paint(PixelLayer layer, SceneState scene, VisibleAgents people, int fromRank) {
        Frame frame = scene.frame();
        short[] paints = scene.moment().interval().paints;
        boolean points = scene.options().style() == WireframeOrSolidMode.POINTS;
        boolean stacked = scene.plan().levels().size() > 1;
        double standingMetres = points ? 0 : STANDING_METRES * -scene.view().downZ;
        int leastPixels = people.count() < DENSE_FROM_PEOPLE ? 2 : 1;
        layer.begin(scene.view().width, scene.view().height);
        for (int rank = people.count() - 1; rank >= fromRank; rank--) {
            int person = people.person(rank);
            if (stacked
                    && scene.hides(
                            frame.x(person), frame.y(person), scene.feetZ(person) + VisibleAgents.MIDDLE_METRES)) {
                continue;
            }
            double pixelsAMetre = scene.view().focalPixels / people.depth(person);
            double wide = WIDTH_METRES * pixelsAMetre;
            double x = people.screenX(person);
            double y = people.screenY(person);
            if (wide >= ROUND_FROM_PIXELS && standingMetres < WIDTH_METRES / 2) {
                layer.disc(
                        x, y, (points ? Math.min(wide, POINT_PIXELS) : wide) / 2, shaded(paints[person], BodyPart.TOP));
            } else {
                int width = Math.max(leastPixels, (int) (wide + 0.5));
                upright(layer, x, y, width, width + (int) (standingMetres * pixelsAMetre), paints[person]);
            }
        }
        layer.show();
    }

    /** An eighth darker, as the light leaves a figure. */
    private static int shaded(int paint, BodyPart part) {
        int rgb = PersonPalette.argb(paint, part) & 0xFFFFFF;
        return rgb - ((rgb >> 3) & 0x1F1F1F);
    }

    /** Where there is room, with legs and a head, so that dots blend in with the sprites before them. */
    private static void upright(PixelLayer layer, double x, double y, int width, int height, int paint) {
        int left = (int) (x - (width - 1) / 2.0);
        int top = (int) (y - (height - 1) / 2.0);
        if (height < DRESSED_FROM_PIXELS) {
            layer.box(left, top, width, height, shaded(paint, BodyPart.TOP));
            return;
        }
        int head = (height + 2) / 6;
        int legs = 2 * height / 5;
        int inset = (width + 1) / 5;
        layer.box(left + inset, top, width - 2 * inset, head, shaded(paint, BodyPart.HAIR));
        layer.box(left, top + head, width, height - head - legs, shaded(paint, BodyPart.TOP));
        layer.box(left + inset, top + height - legs, width - 2 * inset, legs, shaded(paint, BodyPart.THIGHS));
    }
}
