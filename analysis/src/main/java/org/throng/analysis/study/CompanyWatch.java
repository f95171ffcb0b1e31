package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.throng.analysis.company.Clusters;
import org.throng.analysis.company.Contacts;
import org.throng.analysis.company.People;
import org.throng.analysis.company.Spread;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/** Takes the measures of company at each sample, in a world that has groups or streets. */
public final class CompanyWatch {
    /**
     * One sample.
     *
     * @param spreadMetres NaN while there is no group
     * @param newContacts pairs that touch, and did not at the sample before
     */
    public record Reading(double seconds, double spreadMetres, int clusters, long newContacts) {}

    private final WorldSpec world;
    private final boolean isWanted;
    private final Contacts contacts = new Contacts();
    private final List<Reading> readings = new ArrayList<>();

    CompanyWatch(WorldSpec world) {
        this.world = world;
        isWanted = world.getStreets().getRoadsCount() > 0
                || world.getPopulationsList().stream().anyMatch(some -> some.hasCompany() || some.hasManners());
    }

    void sample(Frame frame) {
        if (isWanted && frame.count() > 0) {
            People people = People.of(frame, world);
            Spread spread = new Spread();
            spread.accept(people);
            long before = contacts.total();
            contacts.accept(people);
            readings.add(new Reading(
                    frame.seconds(),
                    spread.isMeasured() ? spread.meanMetres() : Double.NaN,
                    Clusters.count(people),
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

    public Contacts contacts() {
        return contacts;
    }
}
