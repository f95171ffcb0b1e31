package org.throng.viewer.picture;

import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import org.throng.proto.DensityColourScale;
import org.throng.viewer.plan.FloorMaskRaster;
import org.throng.viewer.plan.ViewedWorld;
import org.throng.viewer.playback.FrameIntervalDrawData;

/** One level's density as an image with a pixel for each cell of its grid. The first row is the lowest y. */
public final class DensityMap {
    private static final int OPACITY = 225 << 24;

    private final ViewedWorld.Level level;
    private final WritableImage image;
    private final int[] pixels;
    private @Nullable FrameIntervalDrawData drawn;

    public DensityMap(ViewedWorld.Level level) {
        this.level = level;
        image = new WritableImage(level.grid().columns, level.grid().rows);
        pixels = new int[level.grid().columns * level.grid().rows];
    }

    public Image image() {
        return image;
    }

    /** Brings the image up to date, and returns whether the scene shows it. */
    public boolean update(SceneState scene) {
        FrameIntervalDrawData interval = scene.moment().interval();
        if (!interval.wish().densityMap()) {
            return false;
        }
        if (interval != drawn) {
            drawn = interval;
            float[] density = interval.density.get(level.index());
            for (int cell = 0; cell < pixels.length; cell++) {
                int band = DensityColourScale.of(density[cell]);
                pixels[cell] = band < 0 ? 0 : OPACITY | DensityColourScale.COLOURS.get(band);
            }
            FloorMaskRaster grid = level.grid();
            image.getPixelWriter()
                    .setPixels(
                            0, 0, grid.columns, grid.rows, PixelFormat.getIntArgbInstance(), pixels, 0, grid.columns);
        }
        return true;
    }
}
