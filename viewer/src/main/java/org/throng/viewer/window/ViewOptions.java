package org.throng.viewer.window;

import org.jspecify.annotations.Nullable;
import org.throng.viewer.camera.Viewpoint;
import org.throng.viewer.picture.DisplayOptions;

/**
 * How a run is first shown.
 *
 * @param atSeconds where to open, paused; null plays an ended run from its start and follows another live
 * @param camera in the user's coordinates; null fits all, or follows the picked person if there is one
 * @param level the name of the only level to show, or null
 * @param flat whether to draw in 2D even where there is 3D
 * @param operator who takes orders for live runs, or null
 * @param trueHeights whether the storeys of a tall building stay where they are, and hide each other
 */
public record ViewOptions(
        @Nullable Double atSeconds,
        DisplayOptions choices,
        @Nullable Viewpoint camera,
        @Nullable String level,
        boolean planView,
        boolean flat,
        int width,
        int height,
        @Nullable LiveRunOrderClient operator,
        boolean trueHeights) {
    public static final ViewOptions DEFAULT =
            new ViewOptions(null, DisplayOptions.DEFAULT, null, null, false, false, 1440, 860, null, false);

    /** From straight above, or with one level alone, nothing is gained by it. */
    public boolean pullsStoreysApart() {
        return !trueHeights && !flat && !planView && level == null;
    }
}
