package org.throng.engine.crowd;

import org.throng.proto.PopulationSpec;
import org.throng.proto.WorldSpec;

/** Counts whom a scenario may send to each area. */
public final class AreaDemandFromJourneys {
    private AreaDemandFromJourneys() {}

    /** Everybody whose journey names the area, once for each step that does. */
    public static long[] byArea(WorldSpec world) {
        long[] heads = new long[world.getAreasCount()];
        for (PopulationSpec population : world.getPopulationsList()) {
            population.getJourneyList().stream()
                    .flatMap(step -> step.getAreasList().stream())
                    .forEach(area -> heads[area] += population.getCount());
        }
        return heads;
    }
}
