package org.throng.analysis.groups;

import java.util.function.Consumer;
import org.throng.recording.RunReader;

/** All the measures of company, given the frames in order. */
public record GroupMeasures(GroupSpread spread, ClusterCount clusters, BodyContacts contacts, PartySizes sizes)
        implements Consumer<GroupMemberPositions> {
    public GroupMeasures() {
        this(new GroupSpread(), new ClusterCount(), new BodyContacts(), new PartySizes());
    }

    /** Of a whole recorded run. */
    public static GroupMeasures of(RunReader run) {
        GroupMeasures measures = new GroupMeasures();
        run.frames().forEach(frame -> measures.accept(GroupMemberPositions.of(frame, run.world())));
        return measures;
    }

    @Override
    public void accept(GroupMemberPositions people) {
        spread.accept(people);
        clusters.accept(people);
        contacts.accept(people);
        sizes.accept(people);
    }
}
