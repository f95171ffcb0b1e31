package org.throng.scenario.ifc.shape;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.throng.scenario.plan.PolygonOperations;

/** A polyhedron less others. The difference is taken only in plan, at the heights that are asked for. */
public final class PolyhedronWithCutouts {
    /** A section is taken this far inside a solid, so that it does not run along a face. */
    private static final double INSET_METRES = 0.011;

    private final Polyhedron whole;
    private final List<Polyhedron> cuts;

    PolyhedronWithCutouts(Polyhedron whole) {
        this(whole, List.of());
    }

    private PolyhedronWithCutouts(Polyhedron whole, List<Polyhedron> cuts) {
        this.whole = whole;
        this.cuts = cuts;
    }

    PolyhedronWithCutouts less(Polyhedron cut) {
        return new PolyhedronWithCutouts(
                whole, Stream.concat(cuts.stream(), Stream.of(cut)).toList());
    }

    PolyhedronWithCutouts less(PolyhedronWithCutouts other) {
        return less(other.whole);
    }

    PolyhedronWithCutouts placed(AffineFrame place) {
        return new PolyhedronWithCutouts(
                whole.placed(place), cuts.stream().map(cut -> cut.placed(place)).toList());
    }

    long cornerCount() {
        return whole.cornerCount()
                + cuts.stream().mapToLong(Polyhedron::cornerCount).sum();
    }

    /** Before any cut. */
    public Stream<SpatialVector> corners() {
        return whole.corners();
    }

    public double bottom() {
        return whole.bottom();
    }

    public double top() {
        return whole.top();
    }

    private Geometry lessCuts(Geometry plan, double height) {
        Geometry rest = plan;
        for (Polyhedron cut : cuts) {
            Geometry section = rest.isEmpty() ? rest : cut.section(height);
            rest = section.isEmpty() ? rest : PolygonOperations.subtract(rest, section);
        }
        return rest;
    }

    /** The plan of its part between two heights, from sections at both and half way. */
    public Geometry shadow(double low, double high) {
        if (low >= top() || high <= bottom()) {
            return PlanShapes.NOTHING;
        }
        double from = Math.max(low, bottom());
        double to = Math.min(high, top());
        double inset = Math.min(INSET_METRES, (to - from) / 2);
        boolean isPrism = cuts.isEmpty()
                && corners().allMatch(at -> at.z() == bottom() || at.z() == top())
                && corners().map(SpatialVector::plan).distinct().count() * 2
                        == corners().distinct().count();
        return PolygonOperations.union(
                (isPrism ? DoubleStream.of(from + inset) : DoubleStream.of(from + inset, (from + to) / 2, to - inset))
                        .mapToObj(height -> lessCuts(whole.section(height), height))
                        .toList());
    }

    /** The same for a thing of many thin parts, such as a railing or a chair, which sections would miss. */
    public Geometry roughShadow(double low, double high) {
        return low >= top() || high <= bottom() ? PlanShapes.NOTHING : whole.roughShadow(low, high);
    }

    /** The faces that one could walk on. */
    public List<UpwardFace> tops() {
        return whole.tops().stream()
                .filter(top -> !top.plan().isEmpty())
                .map(top -> top.with(lessCuts(top.plan(), top.height() - INSET_METRES)))
                .filter(top -> !top.plan().isEmpty())
                .toList();
    }
}
