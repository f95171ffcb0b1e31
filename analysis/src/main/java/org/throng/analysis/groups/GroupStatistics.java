package org.throng.analysis.groups;

import java.util.function.Consumer;
import org.throng.recording.RunReader;

/** All the measures of company, given the frames in order. */
public record GroupStatistics(GroupSpread spread, ClusterCount clusters, BodyContacts contacts, PartySizes sizes)
        implements Consumer<GroupMemberPositions> {
    public GroupStatistics() {
        this(new GroupSpread(), new ClusterCount(), new BodyContacts(), new PartySizes());
    }

    /** Of a whole recorded run. */
    public static GroupStatistics of(RunReader run) {
        GroupStatistics measures = new GroupStatistics();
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
