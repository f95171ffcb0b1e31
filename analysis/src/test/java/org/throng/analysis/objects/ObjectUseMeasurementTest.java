package org.throng.analysis.objects;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.throng.analysis.measures.TimePeriod;
import org.throng.proto.Event;
import org.throng.proto.Event.Kind;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.WorldSpec;

/**
 * At the first of two machines, person 1 has their turn from 0 to 10 s and person 2 from 10 to 20 s, having come at 2 s.
 * Person 3 gives up after waiting from 4 to 8 s. Person 4 comes at 15 s, and still waits when the log ends.
 */
class ObjectUseMeasurementTest {
    private static ObjectRowUsage rowIn(TimePeriod period) {
        ObjectSpec machine = ObjectSpec.newBuilder().setRow("machines").build();
        ObjectUseMeasurement watch = new ObjectUseMeasurement(
                WorldSpec.newBuilder()
                        .setTickSeconds(1)
                        .setFacilities(
                                FacilitiesSpec.newBuilder().addObjects(machine).addObjects(machine))
                        .build(),
                period);
        watch.accept(event(0, 1, Kind.JOINED));
        watch.accept(event(1, 1, Kind.CALLED));
        watch.accept(event(2, 2, Kind.JOINED));
        watch.accept(event(4, 3, Kind.JOINED));
        watch.accept(event(8, 3, Kind.TURNED_AWAY));
        watch.accept(event(10, 1, Kind.SERVED));
        watch.accept(event(11, 2, Kind.CALLED));
        watch.accept(event(15, 4, Kind.JOINED));
        watch.accept(event(20, 2, Kind.SERVED));
        return watch.rows().get(0);
    }

    private static Event event(int tick, int person, Kind kind) {
        return Event.newBuilder().setTick(tick).setAgent(person).setKind(kind).build();
    }

    @Test
    void waitsEndWhenTheTurnComesAndNotWhenItIsNoticed() {
        ObjectRowUsage row = rowIn(new TimePeriod(0, 20));
        assertThat(row.usage().waits().getSortedValues()).containsExactly(0, 8);
        assertThat(row.usage().served()).isEqualTo(2);
        assertThat(row.usage().turnedAway()).isEqualTo(1);
        assertThat(row.usage().longestQueue()).isEqualTo(2);
        assertThat(row.usage().longestAtSeconds()).isEqualTo(4);
        assertThat(row.usage().personSecondsInLine()).isEqualTo(8 + 4 + 5);
        assertThat(row.usage().shareInUse()).isEqualTo(0.5);
        assertThat(row.members().get(0).usage().shareInUse()).isEqualTo(1);
    }

    @Test
    void aPeriodCountsTheQueueThatItFindsAndOnlyItsOwnTime() {
        ObjectUsage usage = rowIn(new TimePeriod(5, 12)).usage();
        assertThat(usage.longestQueue()).isEqualTo(2);
        assertThat(usage.longestAtSeconds()).isEqualTo(5);
        assertThat(usage.personSecondsInLine()).isEqualTo(5 + 3);
        assertThat(usage.served()).isEqualTo(1);
        assertThat(usage.waits().getValues()).containsExactly(8);
    }
}
