package org.throng.analysis.measures;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunReader;

/** Watches all the lines and areas under a scenario's {@code measure}, given the frames in order. */
public final class LineAndAreaMeasurements implements Consumer<FramePositions> {
    private final Map<String, LineMeasurement> lines = new LinkedHashMap<>();
    private final Map<String, AreaMeasurement> areas = new LinkedHashMap<>();

    public LineAndAreaMeasurements(WorldSpec world) {
        double frameSeconds = world.getTickSeconds() * world.getTicksPerFrame();
        world.getMeasureLinesList().forEach(line -> lines.put(line.getName(), new LineMeasurement(line)));
        world.getMeasureAreasList().forEach(area -> areas.put(area.getName(), new AreaMeasurement(area, frameSeconds)));
    }

    /** Of a whole recorded run. */
    public static LineAndAreaMeasurements of(RunReader run) {
        LineAndAreaMeasurements measures = new LineAndAreaMeasurements(run.world());
        run.frames().forEach(frame -> measures.accept(FramePositions.of(frame)));
        return measures;
    }

    @Override
    public void accept(FramePositions positions) {
        lines.values().forEach(line -> line.accept(positions));
        areas.values().forEach(area -> area.accept(positions));
    }

    /** By name, in the scenario's order. */
    public Map<String, LineMeasurement> lines() {
        return Collections.unmodifiableMap(lines);
    }

    /** By name, in the scenario's order. */
    public Map<String, AreaMeasurement> areas() {
        return Collections.unmodifiableMap(areas);
    }
}
