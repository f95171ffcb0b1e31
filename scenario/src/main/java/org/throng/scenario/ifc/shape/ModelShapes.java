package org.throng.scenario.ifc.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.throng.proto.BadInputException;
import org.throng.scenario.ifc.step.StepEntity;
import org.throng.scenario.ifc.step.StepFile;
import org.throng.scenario.ifc.step.StepValue;
import org.throng.scenario.ifc.step.UnreadableIfcException;
import org.throng.scenario.plan.PolygonOperations;

/** Gives the place and the body of a model's products, in metres and in the model's own coordinates. */
public final class ModelShapes {
    private static final int DEEPEST_ITEM = 400;

    /** One element's shape is held whole, so this bounds the memory. */
    private static final long MOST_CORNERS = 3_000_000;

    /** Shapes that many elements share are kept, up to this many corners in all. */
    private static final long MOST_KEPT_CORNERS = 1_000_000;

    private static final int WORK_PER_CORNER = 2;
    private static final Set<String> BODY_NAMES = Set.of("body", "facetation", "body-fallback", "");

    private final StepFile file;
    private final ModelUnits units;
    private final AffineFrame toMetres;
    private final Curves curves;
    private final SweptBodies swept;
    private final FacetedBodies faceted;
    private final Map<Long, AffineFrame> placements = new HashMap<>();
    private final Map<Long, List<PolyhedronWithCutouts>> shared = new HashMap<>();
    private long keptCorners;

    public ModelShapes(StepFile file) {
        this.file = file;
        units = ModelUnits.of(file);
        toMetres = AffineFrame.scaling(units.metres());
        curves = new Curves(file, units);
        swept = new SweptBodies(curves, units);
        faceted = new FacetedBodies(curves);
    }

    /** A length that the model gives; 0 if it is absent. */
    public double metres(StepValue length) {
        return length.numberOr(0) * units.metres();
    }

    /** An area that the model gives; 0 if it is absent. */
    public double squareMetres(StepValue area) {
        return area.numberOr(0) * units.squareMetres();
    }

    /**
     * From the product's own coordinates to the model's.
     *
     * @throws BadInputException if placements are relative to each other in a cycle
     */
    public AffineFrame placeOf(StepEntity product) {
        Deque<StepEntity> chain = new ArrayDeque<>();
        Set<Long> seen = new HashSet<>();
        StepValue next = product.get(5);
        while (next.isPresent() && !placements.containsKey(next.reference())) {
            StepEntity placement = next.entity();
            if (!seen.add(placement.number())) {
                throw new BadInputException("the model's placements form a cycle: #" + placement.number()
                        + " is placed relative to itself");
            } else if (!placement.type().equals("IFCLOCALPLACEMENT")) {
                throw placement.unsupported();
            }
            chain.push(placement);
            next = placement.get(0);
        }
        AffineFrame place = placements.getOrDefault(next.reference(), toMetres);
        for (StepEntity placement : chain) {
            place = place.with(AffineFrame.ofAxes(placement.get(1)));
            placements.put(placement.number(), place);
        }
        requireNear(place.origin());
        return place;
    }

    private static void requireNear(SpatialVector point) {
        if (!(point.length() <= PolygonOperations.LARGEST_COORDINATE)) {
            throw new UnreadableIfcException("it lies more than a million kilometres from the origin");
        }
    }

    /** Empty if it has none. */
    public List<PolyhedronWithCutouts> bodyOf(StepEntity product) {
        AffineFrame place = placeOf(product);
        for (StepEntity shape : representations(product)) {
            if (BODY_NAMES.contains(shape.get(1).text().toLowerCase(Locale.ROOT))
                    || (shape.get(2).text().matches("(?i)brep|sweptsolid|clipping|csg|tessellation")
                            && !shape.get(1).text().matches("(?i)clearance|lighting"))) {
                List<PolyhedronWithCutouts> body = placed(items(shape, 0), place);
                body.stream().flatMap(PolyhedronWithCutouts::corners).forEach(ModelShapes::requireNear);
                if (!body.isEmpty()) {
                    return body;
                }
            }
        }
        return List.of();
    }

    /** The outline in plan by which some programs give a space. Empty if it has none. */
    public Geometry footprintOf(StepEntity product) {
        AffineFrame place = placeOf(product);
        List<Geometry> outlines = new ArrayList<>();
        for (StepEntity shape : representations(product)) {
            if (shape.get(1).text().equalsIgnoreCase("FootPrint")) {
                for (StepEntity item : shape.get(3).entities()) {
                    for (StepEntity curve :
                            item.type().endsWith("SET") ? item.get(0).entities() : List.of(item)) {
                        List<SpatialVector> ring = place.points(curves.ring(curve));
                        ring.forEach(ModelShapes::requireNear);
                        outlines.add(PlanShapes.polygon(ring));
                    }
                }
            }
        }
        return PolygonOperations.union(outlines);
    }

    private static List<StepEntity> representations(StepEntity product) {
        return product.get(6).isPresent() ? product.get(6).entity().get(2).entities() : List.of();
    }

    private List<PolyhedronWithCutouts> placed(List<PolyhedronWithCutouts> solids, AffineFrame place) {
        file.spend(WORK_PER_CORNER * corners(solids));
        return solids.stream().map(solid -> solid.placed(place)).toList();
    }

    private static long corners(List<PolyhedronWithCutouts> solids) {
        return solids.stream().mapToLong(PolyhedronWithCutouts::cornerCount).sum();
    }

    private List<PolyhedronWithCutouts> items(StepEntity shape, int depth) {
        List<PolyhedronWithCutouts> solids = new ArrayList<>();
        long corners = 0;
        for (StepValue item : shape.get(3).list()) {
            List<PolyhedronWithCutouts> more = item(item.entity(), depth + 1);
            corners += corners(more);
            if (corners > MOST_CORNERS) {
                throw new UnreadableIfcException("its shape has more than " + MOST_CORNERS + " corners");
            }
            solids.addAll(more);
        }
        return solids;
    }

    private List<PolyhedronWithCutouts> item(StepEntity item, int depth) {
        if (depth > DEEPEST_ITEM) {
            throw new UnreadableIfcException("its shape is made of itself");
        }
        return switch (item.type()) {
            case "IFCMAPPEDITEM" -> mapped(item, depth);
            case "IFCBOOLEANRESULT", "IFCBOOLEANCLIPPINGRESULT" -> combined(item, depth);
            case "IFCCSGSOLID" -> item(item.get(0).entity(), depth + 1);
            default ->
                polyhedra(item)
                        .filter(polyhedron -> polyhedron.cornerCount() > 0)
                        .map(PolyhedronWithCutouts::new)
                        .toList();
        };
    }

    private Stream<Polyhedron> polyhedra(StepEntity item) {
        return switch (item.type()) {
            case "IFCEXTRUDEDAREASOLID", "IFCEXTRUDEDAREASOLIDTAPERED" -> swept.extrusion(item);
            case "IFCREVOLVEDAREASOLID", "IFCREVOLVEDAREASOLIDTAPERED" -> swept.revolution(item);
            case "IFCSWEPTDISKSOLID", "IFCSWEPTDISKSOLIDPOLYGONAL" -> swept.disk(item);
            case "IFCSURFACECURVESWEPTAREASOLID", "IFCFIXEDREFERENCESWEPTAREASOLID" -> swept.profileAlongCurve(item);
            case "IFCBLOCK" -> Stream.of(swept.block(item));
            case "IFCRIGHTCIRCULARCYLINDER" -> Stream.of(swept.cylinder(item));
            case "IFCFACETEDBREP",
                    "IFCFACETEDBREPWITHVOIDS",
                    "IFCADVANCEDBREP",
                    "IFCADVANCEDBREPWITHVOIDS",
                    "IFCFACEBASEDSURFACEMODEL",
                    "IFCSHELLBASEDSURFACEMODEL" ->
                item.get(0).entities().stream().map(faceted::shell);
            case "IFCTRIANGULATEDFACESET", "IFCTRIANGULATEDIRREGULARNETWORK" -> Stream.of(faceted.triangles(item));
            case "IFCPOLYGONALFACESET" -> Stream.of(faceted.polygons(item));
            case "IFCGEOMETRICSET",
                    "IFCGEOMETRICCURVESET",
                    "IFCPOLYLINE",
                    "IFCINDEXEDPOLYCURVE",
                    "IFCTRIMMEDCURVE",
                    "IFCCOMPOSITECURVE",
                    "IFCBOUNDINGBOX" -> Stream.of();
            default -> throw item.unsupported();
        };
    }

    private List<PolyhedronWithCutouts> mapped(StepEntity item, int depth) {
        StepEntity map = item.get(0).entity();
        List<PolyhedronWithCutouts> source = shared.get(map.number());
        if (source == null) {
            source = items(map.get(1).entity(), depth);
            keptCorners += corners(source);
            if (keptCorners > MOST_KEPT_CORNERS) {
                shared.clear();
                keptCorners = corners(source);
            }
            shared.put(map.number(), source);
        }
        return placed(source, AffineFrame.ofOperator(item.get(1).entity()).with(AffineFrame.ofAxes(map.get(0))));
    }

    private List<PolyhedronWithCutouts> combined(StepEntity result, int depth) {
        List<PolyhedronWithCutouts> first = item(result.get(1).entity(), depth + 1);
        StepEntity second = result.get(2).entity();
        String operator = result.get(0).word();
        file.spend(corners(first));
        if (operator.equals("INTERSECTION")) {
            throw new UnreadableIfcException("its shape is an intersection of solids, which is not supported");
        } else if (second.type().contains("HALFSPACE")) {
            return first.stream()
                    .map(solid -> solid.less(swept.halfSpace(second, solid)))
                    .toList();
        }
        List<PolyhedronWithCutouts> others = item(second, depth + 1);
        if (corners(first) + corners(others) * Math.max(1, first.size()) > MOST_CORNERS) {
            throw new UnreadableIfcException("its shape has more than " + MOST_CORNERS + " corners");
        }
        return operator.equals("UNION")
                ? Stream.concat(first.stream(), others.stream()).toList()
                : first.stream()
                        .map(solid -> others.stream().reduce(solid, PolyhedronWithCutouts::less))
                        .toList();
    }
}
