package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.throng.analysis.measures.TimePeriod;

/** Something named that can hold people up: a door, a link, a stair core, a row of objects, an area with a capacity or an exit. */
public final class FlowLimitingFacility {
    /** Which of those it is. */
    public enum Sort {
        DOOR,
        LINK,
        CORE,
        GATES,
        OBJECTS,
        AREA,
        EXIT,
        TRAIN_DOORS
    }

    /** Somebody gets through or in. */
    public record Use(int id, double seconds) {}

    public final String name;
    public final String kind;
    public final Sort sort;
    public final DesignCapacity capacity;
    private final List<Use> uses = new ArrayList<>();
    private int samples;
    private int samplesInUse;
    private int mostAtOnce;

    FlowLimitingFacility(String name, String kind, Sort sort, DesignCapacity capacity) {
        this.name = name;
        this.kind = kind;
        this.sort = sort;
        this.capacity = capacity;
    }

    void use(int id, double seconds) {
        uses.add(new Use(id, seconds));
    }

    /** In order of time. */
    public List<Use> uses() {
        return uses.stream().sorted(Comparator.comparingDouble(Use::seconds)).toList();
    }

    public boolean isWayOut() {
        return sort == Sort.EXIT || sort == Sort.TRAIN_DOORS;
    }

    public boolean isOfObjects() {
        return sort == Sort.GATES || sort == Sort.OBJECTS;
    }

    void hold(int people) {
        samples++;
        samplesInUse += people > 0 ? 1 : 0;
        mostAtOnce = Math.max(mostAtOnce, people);
    }

    /** NaN for a door, which holds nobody. */
    public double mostAtOnce() {
        return samples == 0 ? Double.NaN : mostAtOnce;
    }

    /** The share of the period that its users would take at its capacity or, for an area, with somebody in it. */
    public double shareInUse(TimePeriod period) {
        return sort == Sort.AREA
                ? (double) samplesInUse / samples
                : Math.min(1, uses.size() / capacity.flow() / (period.toSeconds() - period.fromSeconds()));
    }
}
