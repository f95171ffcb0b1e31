package org.throng.viewer.picture;

import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.throng.viewer.plan.FloorMaskRaster;
import org.throng.viewer.plan.ViewedWorld;

/** One level's smoke as an image with a pixel for each cell of its grid. The first row is the lowest y. */
public final class SmokeMap {
    private static final int RGB = 0x2B2522;

    /** The floor is dimmed as if seen through so much smoke, but never hidden. */
    private static final double DEPTH_METRES = 1.5;

    private static final int DENSEST_ALPHA = 225;

    private final ViewedWorld.Level level;
    private final WritableImage image;
    private final int[] pixels;
    private long drawnSecond = -1;

    public SmokeMap(ViewedWorld plan, ViewedWorld.Level level) {
        this.level = level;
        boolean hasSmoke = plan.smoke().reaches(level.index());
        image = new WritableImage(hasSmoke ? level.grid().columns : 1, hasSmoke ? level.grid().rows : 1);
        pixels = new int[hasSmoke ? level.grid().columns * level.grid().rows : 0];
    }

    public Image image() {
        return image;
    }

    /** Brings the image up to the scene's second, and returns whether there is smoke to show. */
    public boolean update(SceneState scene) {
        long second = Math.round(scene.frame().seconds());
        if (pixels.length > 0 && second != drawnSecond) {
            drawnSecond = second;
            FloorMaskRaster grid = level.grid();
            for (int cell = 0; cell < pixels.length; cell++) {
                int row = cell / grid.columns;
                double x = grid.extent.x0() + (cell % grid.columns + 0.5) * grid.extent.width() / grid.columns;
                double y = grid.extent.y0() + (row + 0.5) * grid.extent.height() / grid.rows;
                double extinction = grid.isFloor(x, y)
                        ? scene.plan().smoke().extinctionAt(level.index(), x, y, (double) second)
                        : 0;
                pixels[cell] = (int) (DENSEST_ALPHA * (1 - Math.exp(-DEPTH_METRES * extinction))) << 24 | RGB;
            }
            image.getPixelWriter()
                    .setPixels(
                            0, 0, grid.columns, grid.rows, PixelFormat.getIntArgbInstance(), pixels, 0, grid.columns);
        }
        return pixels.length > 0;
    }
}
