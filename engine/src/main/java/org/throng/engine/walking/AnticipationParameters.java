package org.throng.engine.walking;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The parameters of the {@link AnticipationModel}, which docs/walking.md explains. The defaults of those that are
 * fitted come from {@code throng calibrate}.
 */
final class AnticipationParameters {
    static final Parameter TIME_GAP = Parameter.fitted("timeGap", 1.162, 0.6, 2.4);
    static final Parameter PRESSED_GAP = Parameter.fitted("pressedGap", 0.434, 0.2, 1);
    static final Parameter PRESSED_FROM = Parameter.fitted("pressedFrom", 2.077, 0.8, 3);
    static final Parameter PRESSED_SPAN = Parameter.fitted("pressedSpan", 1.337, 0.5, 3);
    static final Parameter FOLLOWING = Parameter.fitted("following", 0.227, 0, 0.8);
    static final Parameter SPACING = Parameter.fitted("spacing", 1.268, 1, 1.7);
    static final Parameter PATH_WIDTH = Parameter.fitted("pathWidth", 0.824, 0.6, 1.5);
    static final Parameter ZIPPER = Parameter.fitted("zipper", 0.549, 0, 4);
    static final Parameter OVERTAKING = Parameter.fitted("overtaking", 0.624, 0, 3);
    static final Parameter EVADING = Parameter.fitted("evading", 0.535, 0, 4);
    static final Parameter CLEARANCE = Parameter.fitted("clearance", 0.18, 0, 0.6);
    static final Parameter ELBOWING = Parameter.fitted("elbowing", 3.396, 0, 6);
    static final Parameter ELBOW_ROOM = Parameter.fitted("elbowRoom", 0.294, 0.05, 0.8);
    static final Parameter SPREADING = Parameter.fitted("spreading", 0.366, 0.08, 0.6);
    static final Parameter WALL_SHYNESS = Parameter.fitted("wallShyness", 0.05, 0.05, 1);
    static final Parameter TURN_TIME = Parameter.fitted("turnTime", 0.18, 0.1, 0.7);
    static final Parameter START_TIME = Parameter.fitted("startTime", 0.326, 0.3, 1);
    static final Parameter FORESIGHT = Parameter.fitted("foresight", 1.396, 0, 2);
    static final Parameter FORESIGHT_TIME = Parameter.fitted("foresightTime", 6.977, 1.5, 7);
    static final Parameter FORESIGHT_WIDTH = Parameter.fitted("foresightWidth", 1.419, 0.4, 2);
    static final Parameter KEEPING_SIDE = Parameter.fitted("keepingSide", 0.197, 0, 1.5);
    static final Parameter WARINESS = Parameter.fitted("wariness", 12, 0, 12);
    static final Parameter CEILING = Parameter.fitted("ceiling", 5.15, 4, 7);
    static final Parameter CALM_SPACING = Parameter.fitted("calmSpacing", 1.19, 1.15, 1.8);
    static final Parameter CALM_GAP = Parameter.fitted("calmGap", 1.47, 0.6, 2);
    static final Parameter EAGER_SPACING = Parameter.fitted("eagerSpacing", 0.87, 0.5, 1);
    static final Parameter EAGER_GAP = Parameter.fitted("eagerGap", 0.72, 0.5, 1.8);
    static final Parameter STAIR_GAP = Parameter.fixed("stairGap", 0.45, 0.2, 2);
    static final Parameter STAIR_SPACING = Parameter.fixed("stairSpacing", 0.65, 0.3, 1);
    static final Parameter RESTLESSNESS = Parameter.fitted("restlessness", 2.986, 0, 40);
    static final Parameter GIVE = Parameter.fitted("give", 5.27, 1.5, 6);
    static final Parameter PRESSING = Parameter.fitted("pressing", 0.506, 0.2, 0.7);
    static final Parameter PASSING_SIDE = Parameter.fixed("passingSide", 0.03, -0.2, 0.2);

    static final List<Parameter> ALL = List.of(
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
