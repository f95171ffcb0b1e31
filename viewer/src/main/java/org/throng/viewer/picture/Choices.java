package org.throng.viewer.picture;

import java.util.HashSet;
import java.util.Set;
import org.throng.viewer.looks.ColourMode;
import org.throng.viewer.playback.Wish;

/**
 * What the user has chosen to see.
 *
 * @param level the index of the only level shown, or {@link #ALL_LEVELS}
 * @param pickedId the picked person, or {@link #NOBODY}
 * @param pickedObject the index of the picked object, or {@link #NOTHING}
 */
public record Choices(
        ColourMode colours, DrawStyle style, Set<Overlay> overlays, int level, int pickedId, int pickedObject) {
    public static final int ALL_LEVELS = -1;
    public static final int NOBODY = -1;
    public static final int NOTHING = -1;
    public static final Choices DEFAULT =
            new Choices(ColourMode.LOOKS, DrawStyle.SOLID, Set.of(), ALL_LEVELS, NOBODY, NOTHING);

    public Choices {
        overlays = Set.copyOf(overlays);
    }

    public boolean shows(Overlay overlay) {
        return overlays.contains(overlay);
    }

    public Wish wish() {
        return new Wish(colours, shows(Overlay.DENSITY), shows(Overlay.TRAILS), pickedId);
    }

    public Choices with(ColourMode newColours) {
        return new Choices(newColours, style, overlays, level, pickedId, pickedObject);
    }

    public Choices with(DrawStyle newStyle) {
        return new Choices(colours, newStyle, overlays, level, pickedId, pickedObject);
    }

    public Choices toggling(Overlay overlay) {
        Set<Overlay> toggled = new HashSet<>(overlays);
        if (!toggled.remove(overlay)) {
            toggled.add(overlay);
        }
        return new Choices(colours, style, toggled, level, pickedId, pickedObject);
    }

    public Choices onLevel(int newLevel) {
        return new Choices(colours, style, overlays, newLevel, pickedId, pickedObject);
    }

    public Choices picking(int id) {
        return new Choices(colours, style, overlays, level, id, NOTHING);
    }

    public Choices pickingObject(int index) {
        return new Choices(colours, style, overlays, level, NOBODY, index);
    }
}
