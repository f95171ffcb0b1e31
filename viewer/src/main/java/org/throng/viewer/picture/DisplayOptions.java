package org.throng.viewer.picture;

import java.util.HashSet;
import java.util.Set;
import org.throng.viewer.looks.ColourMode;
import org.throng.viewer.playback.FrameDetailRequest;

/**
 * What the user has chosen to see.
 *
 * @param level the index of the only level shown, or {@link #ALL_LEVELS}
 * @param pickedId the picked person, or {@link #NOBODY}
 * @param pickedObject the index of the picked object, or {@link #NOTHING}
 */
public record DisplayOptions(
        ColourMode colours,
        WireframeOrSolidMode style,
        Set<FloorOverlayKind> overlays,
        int level,
        int pickedId,
        int pickedObject) {
    public static final int ALL_LEVELS = -1;
    public static final int NOBODY = -1;
    public static final int NOTHING = -1;
    public static final DisplayOptions DEFAULT =
            new DisplayOptions(ColourMode.LOOKS, WireframeOrSolidMode.SOLID, Set.of(), ALL_LEVELS, NOBODY, NOTHING);

    public DisplayOptions {
        overlays = Set.copyOf(overlays);
    }

    public boolean shows(FloorOverlayKind overlay) {
        return overlays.contains(overlay);
    }

    public FrameDetailRequest wish() {
        return new FrameDetailRequest(
                colours, shows(FloorOverlayKind.DENSITY), shows(FloorOverlayKind.TRAILS), pickedId);
    }

    public DisplayOptions with(ColourMode newColours) {
        return new DisplayOptions(newColours, style, overlays, level, pickedId, pickedObject);
    }

    public DisplayOptions with(WireframeOrSolidMode newStyle) {
        return new DisplayOptions(colours, newStyle, overlays, level, pickedId, pickedObject);
    }

    public DisplayOptions toggling(FloorOverlayKind overlay) {
        Set<FloorOverlayKind> toggled = new HashSet<>(overlays);
        if (!toggled.remove(overlay)) {
            toggled.add(overlay);
        }
        return new DisplayOptions(colours, style, toggled, level, pickedId, pickedObject);
    }

    public DisplayOptions onLevel(int newLevel) {
        return new DisplayOptions(colours, style, overlays, newLevel, pickedId, pickedObject);
    }

    public DisplayOptions picking(int id) {
        return new DisplayOptions(colours, style, overlays, level, id, NOTHING);
    }

    public DisplayOptions pickingObject(int index) {
        return new DisplayOptions(colours, style, overlays, level, NOBODY, index);
    }
}
