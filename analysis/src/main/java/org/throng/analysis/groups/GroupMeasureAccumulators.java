package org.throng.analysis.groups;

import java.util.function.Consumer;
import org.throng.recording.RunReader;

/** All the measures of company, given the frames in order. */
public record GroupMeasureAccumulators(
        GroupSpread spread, ProximityClusterCounter clusters, BodyContacts contacts, GroupSizeDistribution sizes)
        implements Consumer<FramePositionsWithGroups> {
    public GroupMeasureAccumulators() {
        this(new GroupSpread(), new ProximityClusterCounter(), new BodyContacts(), new GroupSizeDistribution());
    }

    /** Of a whole recorded run. */
    public static GroupMeasureAccumulators of(RunReader run) {
        GroupMeasureAccumulators measures = new GroupMeasureAccumulators();
        run.frames().forEach(frame -> measures.accept(FramePositionsWithGroups.of(frame, run.world())));
        return measures;
    }

    @Override
    public void accept(FramePositionsWithGroups people) {
        spread.accept(people);
        clusters.accept(people);
        contacts.accept(people);
        sizes.accept(people);
    }
}
