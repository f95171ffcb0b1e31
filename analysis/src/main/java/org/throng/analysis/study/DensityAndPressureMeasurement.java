package org.throng.analysis.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.CriterionSpec;
import org.throng.proto.Event;
import org.throng.proto.FrameColumn;
import org.throng.proto.WorldSpec;

/** How dense it gets and how hard people are pushed, for how many and how long. Lifts are left out. */
public final class DensityAndPressureMeasurement {
    /** The density that a report warns of, unless a criterion names another. */
    private static final double USUAL_LIMIT = 4;

    private static final List<Double> DENSITIES = List.of(2.0, 3.0, USUAL_LIMIT, 5.0, 6.0, 7.0, 8.0);

    /** From the least density up. */
    public final List<TimeAboveDensity> times;

    private final WorldSpec world;
    private final double limit;
    private final BitSet fallen = new BitSet();
    private final int[] newtonsById;
    private double peakDensity;
    private @Nullable PlaceAndTime densest;
    private int mostNewtons;
    private @Nullable PlaceAndTime hardest;

    DensityAndPressureMeasurement(WorldSpec world) {
        this.world = world;
        limit = world.getCriteriaList().stream()
                .filter(criterion -> criterion.getKind() == CriterionSpec.Kind.DENSITY)
                .map(CriterionSpec::getDensity)
                .findFirst()
                .orElse(USUAL_LIMIT);
        times = Stream.concat(DENSITIES.stream(), Stream.of(limit))
                .distinct()
                .sorted()
                .map(density -> new TimeAboveDensity(density, null))
                .toList();
        newtonsById = new int[world.hasPushing() ? JourneyTimes.headCount(world) + 1 : 0];
    }

    void sample(FrameWithSpeeds sample, double sampleSeconds) {
        times.forEach(time -> time.sample(sample, sampleSeconds));
        sample.events.stream()
                .filter(event -> event.getKind() == Event.Kind.FELL)
                .forEach(event -> fallen.set(event.getAgent()));
        for (int person = 0; person < sample.frame.count(); person++) {
            if (sample.density[person] > peakDensity) {
                peakDensity = sample.density[person];
                densest = PlaceAndTime.of(sample, person);
            }
            if (world.hasPushing()) {
                notePressure(sample, person);
            }
        }
    }

    private void notePressure(FrameWithSpeeds sample, int person) {
        int newtons = sample.frame.value(FrameColumn.Kind.PRESSURE_NEWTONS, person);
        newtonsById[sample.frame.id(person)] = Math.max(newtons, newtonsById[sample.frame.id(person)]);
        if (newtons > mostNewtons) {
            mostNewtons = newtons;
            hardest = PlaceAndTime.of(sample, person);
        }
    }

    /** Above the density that a report warns of. */
    public TimeAboveDensity aboveLimit() {
        return times.stream().filter(time -> time.density == limit).findFirst().orElseThrow();
    }

    public double peakDensity() {
        return peakDensity;
    }

    public Optional<PlaceAndTime> densest() {
        return Optional.ofNullable(densest);
    }

    public int mostNewtons() {
        return mostNewtons;
    }

    /** Where somebody was pushed hardest, if anybody was pushed. */
    public Optional<PlaceAndTime> hardest() {
        return Optional.ofNullable(hardest);
    }

    public long peoplePushedAbove(int newtons) {
        return Arrays.stream(newtonsById).filter(most -> most > newtons).count();
    }

    public int fallen() {
        return fallen.cardinality();
    }
}
