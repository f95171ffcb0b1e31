package org.throng.engine.walking;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The parameters of the {@link AnticipationModel}, which docs/walking.md explains. The defaults of those that are
 * fitted come from {@code throng calibrate}.
 */
final class AnticipationParameters {
    static final ModelParameter TIME_GAP = ModelParameter.fitted("timeGap", 1.162, 0.6, 2.4);
    static final ModelParameter PRESSED_GAP = ModelParameter.fitted("pressedGap", 0.434, 0.2, 1);
    static final ModelParameter PRESSED_FROM = ModelParameter.fitted("pressedFrom", 2.077, 0.8, 3);
    static final ModelParameter PRESSED_SPAN = ModelParameter.fitted("pressedSpan", 1.337, 0.5, 3);
    static final ModelParameter FOLLOWING = ModelParameter.fitted("following", 0.227, 0, 0.8);
    static final ModelParameter SPACING = ModelParameter.fitted("spacing", 1.268, 1, 1.7);
    static final ModelParameter PATH_WIDTH = ModelParameter.fitted("pathWidth", 0.824, 0.6, 1.5);
    static final ModelParameter ZIPPER = ModelParameter.fitted("zipper", 0.549, 0, 4);
    static final ModelParameter OVERTAKING = ModelParameter.fitted("overtaking", 0.624, 0, 3);
    static final ModelParameter EVADING = ModelParameter.fitted("evading", 0.535, 0, 4);
    static final ModelParameter CLEARANCE = ModelParameter.fitted("clearance", 0.18, 0, 0.6);
    static final ModelParameter ELBOWING = ModelParameter.fitted("elbowing", 3.396, 0, 6);
    static final ModelParameter ELBOW_ROOM = ModelParameter.fitted("elbowRoom", 0.294, 0.05, 0.8);
    static final ModelParameter SPREADING = ModelParameter.fitted("spreading", 0.366, 0.08, 0.6);
    static final ModelParameter WALL_SHYNESS = ModelParameter.fitted("wallShyness", 0.05, 0.05, 1);
    static final ModelParameter TURN_TIME = ModelParameter.fitted("turnTime", 0.18, 0.1, 0.7);
    static final ModelParameter START_TIME = ModelParameter.fitted("startTime", 0.326, 0.3, 1);
    static final ModelParameter FORESIGHT = ModelParameter.fitted("foresight", 1.396, 0, 2);
    static final ModelParameter FORESIGHT_TIME = ModelParameter.fitted("foresightTime", 6.977, 1.5, 7);
    static final ModelParameter FORESIGHT_WIDTH = ModelParameter.fitted("foresightWidth", 1.419, 0.4, 2);
    static final ModelParameter KEEPING_SIDE = ModelParameter.fitted("keepingSide", 0.197, 0, 1.5);
    static final ModelParameter WARINESS = ModelParameter.fitted("wariness", 12, 0, 12);
    static final ModelParameter CEILING = ModelParameter.fitted("ceiling", 5.15, 4, 7);
    static final ModelParameter CALM_SPACING = ModelParameter.fitted("calmSpacing", 1.19, 1.15, 1.8);
    static final ModelParameter CALM_GAP = ModelParameter.fitted("calmGap", 1.47, 0.6, 2);
    static final ModelParameter EAGER_SPACING = ModelParameter.fitted("eagerSpacing", 0.87, 0.5, 1);
    static final ModelParameter EAGER_GAP = ModelParameter.fitted("eagerGap", 0.72, 0.5, 1.8);
    static final ModelParameter STAIR_GAP = ModelParameter.fixed("stairGap", 0.45, 0.2, 2);
    static final ModelParameter STAIR_SPACING = ModelParameter.fixed("stairSpacing", 0.65, 0.3, 1);
    static final ModelParameter RESTLESSNESS = ModelParameter.fitted("restlessness", 2.986, 0, 40);
    static final ModelParameter GIVE = ModelParameter.fitted("give", 5.27, 1.5, 6);
    static final ModelParameter PRESSING = ModelParameter.fitted("pressing", 0.506, 0.2, 0.7);
    static final ModelParameter PASSING_SIDE = ModelParameter.fixed("passingSide", 0.03, -0.2, 0.2);

    static final List<ModelParameter> ALL = List.of(
            TIME_GAP,
            PRESSED_GAP,
            PRESSED_FROM,
            PRESSED_SPAN,
            FOLLOWING,
            SPACING,
            PATH_WIDTH,
            ZIPPER,
            OVERTAKING,
            EVADING,
            CLEARANCE,
            ELBOWING,
            ELBOW_ROOM,
            SPREADING,
            WALL_SHYNESS,
            TURN_TIME,
            START_TIME,
            FORESIGHT,
            FORESIGHT_TIME,
            FORESIGHT_WIDTH,
            KEEPING_SIDE,
            WARINESS,
            CEILING,
            CALM_SPACING,
            CALM_GAP,
            EAGER_SPACING,
            EAGER_GAP,
            STAIR_GAP,
            STAIR_SPACING,
            RESTLESSNESS,
            GIVE,
            PRESSING,
            PASSING_SIDE);

    private AnticipationParameters() {}

    static SortedMap<String, SortedMap<String, Double>> presets() {
        SortedMap<String, Double> cautious = new TreeMap<>();
        cautious.put(TIME_GAP.name(), 1.95);
        cautious.put(STAIR_GAP.name(), 0.55);
        cautious.put(FOLLOWING.name(), 0.0);
        cautious.put(PRESSED_GAP.name(), 1.0);
        SortedMap<String, SortedMap<String, Double>> presets = new TreeMap<>();
        presets.put("measured", new TreeMap<>());
        presets.put("cautious", cautious);
        return presets;
    }
}
