package org.throng.engine.walking;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The parameters of the {@link AnticipationModel}, which docs/walking.md explains. The defaults of those that are
 * fitted come from {@code throng calibrate}.
 */
final class AnticipationParameters {
    static final Parameter TIME_GAP = Parameter.fitted("timeGap", 0.92, 0.6, 1.8);
    static final Parameter PRESSED_GAP = Parameter.fitted("pressedGap", 0.52, 0.2, 1);
    static final Parameter PRESSED_FROM = Parameter.fitted("pressedFrom", 1.63, 0.8, 3);
    static final Parameter PRESSED_SPAN = Parameter.fitted("pressedSpan", 1.57, 0.5, 3);
    static final Parameter FOLLOWING = Parameter.fitted("following", 0.16, 0, 0.8);
    static final Parameter SPACING = Parameter.fitted("spacing", 1.22, 1, 1.5);
    static final Parameter PATH_WIDTH = Parameter.fitted("pathWidth", 0.87, 0.6, 1.5);
    static final Parameter ZIPPER = Parameter.fitted("zipper", 0.5, 0, 4);
    static final Parameter OVERTAKING = Parameter.fitted("overtaking", 1.27, 0, 3);
    static final Parameter EVADING = Parameter.fitted("evading", 1.1, 0, 4);
    static final Parameter CLEARANCE = Parameter.fitted("clearance", 0.035, 0, 0.6);
    static final Parameter ELBOWING = Parameter.fitted("elbowing", 1.1, 0, 3);
    static final Parameter ELBOW_ROOM = Parameter.fitted("elbowRoom", 0.26, 0.05, 0.8);
    static final Parameter SPREADING = Parameter.fitted("spreading", 0.12, 0.08, 0.6);
    static final Parameter WALL_SHYNESS = Parameter.fitted("wallShyness", 0.15, 0.05, 1);
    static final Parameter TURN_TIME = Parameter.fitted("turnTime", 0.3, 0.2, 0.7);
    static final Parameter START_TIME = Parameter.fitted("startTime", 0.54, 0.3, 1);
    static final Parameter RESTLESSNESS = Parameter.fixed("restlessness", 8, 0, 40);
    static final Parameter GIVE = Parameter.fixed("give", 5, 1.5, 6);
    static final Parameter PRESSING = Parameter.fixed("pressing", 0.5, 0.2, 0.7);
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
            RESTLESSNESS,
            GIVE,
            PRESSING,
            PASSING_SIDE);

    private AnticipationParameters() {}

    static SortedMap<String, SortedMap<String, Double>> presets() {
        SortedMap<String, Double> cautious = new TreeMap<>();
        cautious.put(TIME_GAP.name(), 1.2);
        cautious.put(PRESSED_GAP.name(), 1.0);
        SortedMap<String, SortedMap<String, Double>> presets = new TreeMap<>();
        presets.put("measured", new TreeMap<>());
        presets.put("cautious", cautious);
        return presets;
    }
}
