package org.throng.scenario.ifc.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.scenario.ifc.step.StepEntity;
import org.throng.scenario.ifc.step.StepFile;
import org.throng.scenario.ifc.step.StepValue;
import org.throng.scenario.ifc.step.UnreadableIfcException;

/** Turns a model's curves into chains of points. */
final class Curves {
    /** How far a chord may lie from its arc. */
    private static final double SAG_METRES = 0.01;

    private static final int MOST_CHORDS = 360;
    private static final int DEEPEST = 16;
    private static final double TURN = 2 * Math.PI;

    private final StepFile file;
    private final ModelUnits units;

    Curves(StepFile file, ModelUnits units) {
        this.file = file;
        this.units = units;
    }

    /** Without repeated points, so not closed by its first. */
    List<SpatialVector> ring(StepEntity curve) {
        List<SpatialVector> ring = points(curve);
        if (ring.size() > 1 && coincide(ring.get(0), ring.get(ring.size() - 1))) {
            ring.remove(ring.size() - 1);
        }
        return ring;
    }

    List<SpatialVector> points(StepEntity curve) {
        List<SpatialVector> points = new ArrayList<>();
        for (SpatialVector point : points(curve, 0)) {
            if (points.isEmpty() || !coincide(point, points.get(points.size() - 1))) {
                points.add(point);
            }
        }
        return points;
    }

    private boolean coincide(SpatialVector one, SpatialVector other) {
        return one.minus(other).length() * units.metres() < 1e-5;
    }

    private List<SpatialVector> points(StepEntity curve, int depth) {
        if (depth > DEEPEST) {
            throw new UnreadableIfcException("a curve is made of itself");
        }
        List<SpatialVector> points = switch (curve.type()) {
            case "IFCPOLYLINE", "IFCPOLYLOOP" -> listed(curve.get(0));
            case "IFCINDEXEDPOLYCURVE" -> indexed(curve);
            case "IFCCOMPOSITECURVE", "IFC2DCOMPOSITECURVE" -> composite(curve, depth);
            case "IFCTRIMMEDCURVE" -> trimmed(curve, depth);
            case "IFCCIRCLE", "IFCELLIPSE" -> conic(curve, 0, TURN);
            case "IFCEDGELOOP" -> loop(curve);
            // The control points lie close enough to the curve for the outline of a floor or a wall.
            case "IFCBSPLINECURVEWITHKNOTS", "IFCRATIONALBSPLINECURVEWITHKNOTS", "IFCBEZIERCURVE" ->
                listed(curve.get(1));
            default -> throw curve.unsupported();
        };
        file.spend(points.size());
        return points;
    }

    private static List<SpatialVector> listed(StepValue points) {
        return points.entities().stream()
                .map(point -> SpatialVector.of(point.get(0)))
                .toList();
    }

    /** Of an IfcCartesianPointList. */
    static List<SpatialVector> pointList(StepValue reference) {
        return reference.entity().get(0).list().stream().map(SpatialVector::of).toList();
    }

    /** The entries at these positions, which count from 1. */
    static <T> List<T> pick(List<T> all, StepValue positions) {
        return positions.list().stream()
                .map(position -> {
                    int index = (int) position.number() - 1;
                    if (index < 0 || index >= all.size()) {
                        throw new UnreadableIfcException("an index lies beyond its list of points");
                    }
                    return all.get(index);
                })
                .toList();
    }

    private List<SpatialVector> indexed(StepEntity curve) {
        List<SpatialVector> all = pointList(curve.get(0));
        if (!curve.get(1).isPresent()) {
            return all;
        }
        List<SpatialVector> points = new ArrayList<>();
        for (StepValue segment : curve.get(1).list()) {
            List<SpatialVector> picked = pick(all, segment);
            boolean isArc = segment.type().equals("IFCARCINDEX") && picked.size() == 3;
            points.addAll(isArc ? through(picked.get(0), picked.get(1), picked.get(2)) : picked);
        }
        return points;
    }

    private List<SpatialVector> through(SpatialVector first, SpatialVector middle, SpatialVector last) {
        SpatialVector a = middle.minus(first);
        SpatialVector b = last.minus(first);
        SpatialVector normal = a.cross(b);
        if (normal.length() <= 1e-6 * a.length() * b.length()) {
            return List.of(first, middle, last);
        }
        SpatialVector toCentre =
                b.times(a.dot(a)).minus(a.times(b.dot(b))).cross(normal).times(0.5 / normal.dot(normal));
        AffineFrame place =
                AffineFrame.square(first.plus(toCentre), normal.times(1 / normal.length()), toCentre.times(-1));
        SpatialVector end = place.local(last);
        double radius = toCentre.length();
        return place.points(arc(radius, radius, 0, sweep(0, StrictMath.atan2(end.y(), end.x()), true)));
    }

    private List<SpatialVector> composite(StepEntity curve, int depth) {
        List<SpatialVector> points = new ArrayList<>();
        for (StepEntity segment : curve.get(0).entities()) {
            List<SpatialVector> part = points(segment.get(2).entity(), depth + 1);
            points.addAll(segment.get(1).word().equals("F") ? Face.reversed(part) : part);
        }
        return points;
    }

    private List<SpatialVector> trimmed(StepEntity curve, int depth) {
        StepEntity basis = curve.get(0).entity();
        if (basis.type().equals("IFCLINE")) {
            return List.of(onLine(basis, curve.get(1)), onLine(basis, curve.get(2)));
        } else if (!isConic(basis)) {
            return points(basis, depth + 1);
        }
        double from = angle(basis, curve.get(1));
        return conic(
                basis,
                from,
                sweep(from, angle(basis, curve.get(2)), !curve.get(3).word().equals("F")));
    }

    private static boolean isConic(StepEntity curve) {
        return curve.type().equals("IFCCIRCLE") || curve.type().equals("IFCELLIPSE");
    }

    /** A trim is a point, a parameter or both. The point counts first, as it depends on no unit of angle. */
    private static StepValue chosen(StepValue trim) {
        return trim.list().stream()
                .max(Comparator.comparingLong(StepValue::reference))
                .orElseThrow(() -> new UnreadableIfcException("a trimmed curve lacks an end"));
    }

    private static SpatialVector onLine(StepEntity line, StepValue trim) {
        StepValue end = chosen(trim);
        if (end.reference() >= 0) {
            return SpatialVector.referredTo(end, SpatialVector.ZERO);
        }
        StepEntity vector = line.get(1).entity();
        return SpatialVector.referredTo(line.get(0), SpatialVector.ZERO)
                .plus(SpatialVector.referredTo(vector.get(0), SpatialVector.X)
                        .unit()
                        .times(vector.get(1).number() * end.number()));
    }

    private double angle(StepEntity conic, StepValue trim) {
        StepValue end = chosen(trim);
        if (end.reference() >= 0) {
            return angle(conic, SpatialVector.referredTo(end, SpatialVector.ZERO));
        }
        return end.number() * units.radians();
    }

    private static double angle(StepEntity conic, SpatialVector point) {
        SpatialVector local = AffineFrame.ofAxes(conic.get(0)).local(point);
        double radius = conic.get(1).number();
        return StrictMath.atan2(local.y() * radius, local.x() * conic.get(2).numberOr(radius));
    }

    private static double sweep(double from, double to, boolean isAnticlockwise) {
        double sign = isAnticlockwise ? 1 : -1;
        double angle = (sign * (to - from) % TURN + TURN) % TURN;
        return sign * (angle < 1e-9 ? TURN : angle);
    }

    private List<SpatialVector> conic(StepEntity conic, double from, double sweep) {
        double radius = conic.get(1).number();
        return AffineFrame.ofAxes(conic.get(0)).points(arc(radius, conic.get(2).numberOr(radius), from, sweep));
    }

    /** About the origin, with both ends. */
    List<SpatialVector> arc(double radiusX, double radiusY, double from, double sweep) {
        double metres = Math.max(radiusX, radiusY) * units.metres();
        double step = Math.min(Math.PI / 4, Math.sqrt(8 * SAG_METRES / Math.max(metres, SAG_METRES)));
        int chords = (int) Math.max(1, Math.min(MOST_CHORDS, Math.ceil(Math.abs(sweep) / step)));
        return IntStream.rangeClosed(0, chords)
                .mapToDouble(k -> from + sweep * k / chords)
                .mapToObj(
                        angle -> new SpatialVector(radiusX * StrictMath.cos(angle), radiusY * StrictMath.sin(angle), 0))
                .toList();
    }

    /** Edges other than arcs are taken as straight. */
    private List<SpatialVector> loop(StepEntity loop) {
        List<SpatialVector> points = new ArrayList<>();
        for (StepEntity oriented : loop.get(0).entities()) {
            StepEntity edge = oriented.get(2).entity();
            List<SpatialVector> part = Stream.of(edge.get(0), edge.get(1))
                    .map(vertex -> SpatialVector.referredTo(vertex.entity().get(0), SpatialVector.ZERO))
                    .toList();
            StepEntity curve = edge.get(2).isPresent() ? edge.get(2).entity() : edge;
            StepEntity basis =
                    curve.type().equals("IFCTRIMMEDCURVE") ? curve.get(0).entity() : curve;
            if (isConic(basis)) {
                double from = angle(basis, part.get(0));
                part = conic(
                        basis,
                        from,
                        sweep(
                                from,
                                angle(basis, part.get(1)),
                                !edge.get(3).word().equals("F")));
            }
            points.addAll(oriented.get(3).word().equals("F") ? Face.reversed(part) : part);
        }
        return points;
    }
}
