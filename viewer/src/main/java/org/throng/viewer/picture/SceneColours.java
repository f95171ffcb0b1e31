package org.throng.viewer.picture;

import javafx.scene.paint.Color;
import org.throng.proto.LevelSpec;
import org.throng.viewer.plan.ViewedWorld;

/** The world's colours: pale and quiet, so that colour belongs to the people. */
public final class SceneColours {
    public static final Color BACKGROUND = Color.web("#1b222d");
    public static final Color FLOOR = Color.web("#e4e1da");
    public static final Color SEA_BED = Color.web("#12344b");
    public static final Color ROCK = Color.web("#4d6272");
    public static final Color WALL = Color.web("#dce0e7");
    public static final Color WALL_TOP = Color.web("#66748a");
    public static final Color SLAB = Color.web("#7d8796");

    public static final int PICKED = 0x00B8F0;
    public static final int ROUTE = 0xD5401E;
    static final int QUEUE = 0xF0B429;
    static final int MESH = 0x17558F;
    static final int REGION_BORDER = 0x76849A;

    private SceneColours() {}

    public static Color floor(ViewedWorld plan) {
        return plan.fauna().isUnderWater() ? SEA_BED : FLOOR;
    }

    public static Color ground(LevelSpec.Kind kind) {
        return switch (kind) {
            case ESCALATOR -> Color.web("#8b939e");
            case LIFT -> Color.web("#b9cde6");
            case RAMP, STAIR -> Color.web("#d6d0c4");
            default -> FLOOR;
        };
    }

    public static Color area(ViewedWorld.Role role) {
        return switch (role) {
            case EXIT -> Color.web("#009e73");
            case SOURCE -> Color.web("#3d8fd1");
            case PLACE -> Color.web("#e0a030");
        };
    }

    /** Areas as large as a hall are tinted less, or they would colour the whole picture. */
    public static double areaOpacity(ViewedWorld.Area area) {
        return area.extent().width() * area.extent().height() > 150 ? 0.1 : 0.3;
    }

    /** For a door's flow in people a second. */
    public static Color door(double flow) {
        return Color.web(flow == 0 ? "#d5401e" : Double.isInfinite(flow) ? "#009e73" : "#e69f00");
    }
}
