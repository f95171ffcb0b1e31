package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.throng.analysis.groups.BodyContacts;
import org.throng.analysis.groups.FramePositionsWithGroups;
import org.throng.analysis.groups.GroupSpread;
import org.throng.analysis.groups.ProximityClusterCounter;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/** Takes the measures of company at each sample, in a world that has groups or streets. */
public final class GroupMeasurement {
    /**
     * One sample.
     *
     * @param spreadMetres NaN while there is no group
     * @param newContacts pairs that touch, and did not at the sample before
     */
    public record Reading(double seconds, double spreadMetres, int clusters, long newContacts) {}

    private final WorldSpec world;
    private final boolean isWanted;
    private final BodyContacts contacts = new BodyContacts();
    private final List<Reading> readings = new ArrayList<>();

    GroupMeasurement(WorldSpec world) {
        this.world = world;
        isWanted = world.getStreets().getRoadsCount() > 0
                || world.getPopulationsList().stream().anyMatch(some -> some.hasCompany() || some.hasManners());
    }

    void sample(Frame frame) {
        if (isWanted && frame.count() > 0) {
            FramePositionsWithGroups people = FramePositionsWithGroups.of(frame, world);
            GroupSpread spread = new GroupSpread();
            spread.accept(people);
            long before = contacts.total();
            contacts.accept(people);
            readings.add(new Reading(
                    frame.seconds(),
                    spread.isMeasured() ? spread.meanMetres() : Double.NaN,
                    ProximityClusterCounter.count(people),
                    contacts.total() - before));
        }
    }

    /** Of the samples that had anybody; none in other worlds. */
    public List<Reading> readings() {
        return readings;
    }

    /** NaN if no reading has the value. */
    public double mean(ToDoubleFunction<Reading> value) {
        return readings.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    public BodyContacts contacts() {
        return contacts;
    }
}
