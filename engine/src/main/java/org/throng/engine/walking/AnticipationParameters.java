package org.throng.engine.walking;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The parameters of the {@link AnticipationModel}. Their defaults come from {@code throng calibrate}. */
public final class AnticipationParameters {
    static final Parameter TIME_GAP = new Parameter("timeGap", 0.8, 0.2, 3);
    static final Parameter PRESSED_GAP = new Parameter("pressedGap", 0.6, 0.2, 1);
    static final Parameter FOLLOWING = new Parameter("following", 0.2, 0, 0.8);
    static final Parameter PATH_WIDTH = new Parameter("pathWidth", 1, 0.6, 1.5);
    static final Parameter SPACING = new Parameter("spacing", 1.2, 0.8, 1.8);
    static final Parameter OVERTAKING = new Parameter("overtaking", 0.5, 0, 3);
    static final Parameter EVADING = new Parameter("evading", 1, 0, 4);
    static final Parameter CLEARANCE = new Parameter("clearance", 0.15, 0, 0.6);
    static final Parameter ELBOW_ROOM = new Parameter("elbowRoom", 0.3, 0.05, 0.8);
    static final Parameter ELBOWING = new Parameter("elbowing", 0.5, 0, 3);
    static final Parameter WALL_SHYNESS = new Parameter("wallShyness", 0.5, 0, 2);
    static final Parameter TURN_TIME = new Parameter("turnTime", 0.3, 0.15, 1);
    static final Parameter START_TIME = new Parameter("startTime", 0.5, 0.15, 1.5);
    static final Parameter PASSING_SIDE = new Parameter("passingSide", 0.1, -0.4, 0.4);

    static final Parameter SPREADING = new Parameter("spreading", 0.1, 0, 0.6);
static final Parameter GIVE = new Parameter("give", 3, 0.5, 6);
static final Parameter PRESSING = new Parameter("pressing", 0.3, 0.1, 0.8);
static final Parameter FLOCKING = new Parameter("flocking", 0.1, 0, 1);

    static final List<Parameter> ALL = List.of(SPREADING, GIVE, PRESSING, FLOCKING,
            TIME_GAP,
            PRESSED_GAP,
            FOLLOWING,
            PATH_WIDTH,
            SPACING,
            OVERTAKING,
            EVADING,
            CLEARANCE,
            ELBOW_ROOM,
            ELBOWING,
            WALL_SHYNESS,
            TURN_TIME,
            START_TIME,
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
