package org.throng.analysis.company;

import java.util.function.Consumer;
import org.throng.recording.RunReader;

/** All the measures of company, given the frames in order. */
public record CompanyMeasures(Spread spread, Clusters clusters, Contacts contacts, PartySizes sizes)
        implements Consumer<People> {
    public CompanyMeasures() {
        this(new Spread(), new Clusters(), new Contacts(), new PartySizes());
    }

    /** Of a whole recorded run. */
    public static CompanyMeasures of(RunReader run) {
        CompanyMeasures measures = new CompanyMeasures();
        run.frames().forEach(frame -> measures.accept(People.of(frame, run.world())));
        return measures;
    }

    @Override
    public void accept(People people) {
        spread.accept(people);
        clusters.accept(people);
        contacts.accept(people);
        sizes.accept(people);
    }
}
