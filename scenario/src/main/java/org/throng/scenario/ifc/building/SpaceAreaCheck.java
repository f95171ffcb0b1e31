package org.throng.scenario.ifc.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.model.IfcModel;
import org.throng.scenario.ifc.shape.PlanShapes;
import org.throng.scenario.ifc.step.UnreadableIfcException;
import org.throng.scenario.plan.PolygonOperations;

/** Measures the spaces of a floor, and holds them against the figures that the model states. */
public final class SpaceAreaCheck {
    private static final double TOLERANCE = 0.03;

    /** Stated figures are often rounded to a tenth. */
    private static final double ROUNDING_SQUARE_METRES = 0.05;

    private static final double TOUCHING_METRES = 0.02;

    /** In the order of how well they fit a space's outline. The net area may leave out low ceilings and plaster. */
    private static final List<String> STATED_NAMES = List.of("GrossFloorArea", "NetFloorArea", "GSABIMArea", "Area");

    /**
     * All in square metres.
     *
     * @param stated 0 if the model states none
     * @param toWallMiddles 0 unless the stated figure fits only this way of measuring, which some programs use
     */
    public record Size(double ofShape, double stated, double toWallMiddles) {}

    private final IfcModel model;
    private final List<Geometry> walls;
    private final BoxIndex wallIndex;

    public SpaceAreaCheck(IfcModel model, BuildingFloor floor) {
        this.model = model;
        walls = floor.wallsWithoutOpenings;
        wallIndex = new BoxIndex(walls.size(), wall -> walls.get(wall).getEnvelopeInternal());
    }

    /** A space that fits none of its stated figures is noted, since its shape may have been misread. */
    public Size of(BuildingFloor.Space space) {
        double ofShape = space.plan().getArea();
        List<Double> figures = statedFigures(space.element());
        if (figures.isEmpty()) {
            return new Size(ofShape, 0, 0);
        }
        Optional<Double> fitting = fitting(figures, ofShape);
        if (fitting.isPresent()) {
            return new Size(ofShape, fitting.get(), 0);
        }
        double toWallMiddles = toWallMiddles(space.plan());
        fitting = fitting(figures, toWallMiddles);
        if (fitting.isPresent()) {
            return new Size(ofShape, fitting.get(), toWallMiddles);
        }
        model.omissions()
                .add(space.element(), "the area that the model states is over 3 % off the shape, which is used");
        return new Size(ofShape, figures.get(0), 0);
    }

    private List<Double> statedFigures(IfcElement space) {
        try {
            return STATED_NAMES.stream()
                    .flatMap(name -> space.quantity(name).or(() -> space.property(name)).stream())
                    .map(model.shapes()::squareMetres)
                    .filter(figure -> figure > 0 && Double.isFinite(figure))
                    .toList();
        } catch (UnreadableIfcException unreadable) {
            // Nothing but the comparison depends on the figure.
            return List.of();
        }
    }

    private static Optional<Double> fitting(List<Double> figures, double measured) {
        return figures.stream()
                .filter(figure -> Math.abs(measured - figure) <= TOLERANCE * figure + ROUNDING_SQUARE_METRES)
                .findFirst();
    }

    private double toWallMiddles(Geometry plan) {
        Envelope reach = plan.getEnvelopeInternal().copy();
        reach.expandBy(TOUCHING_METRES);
        List<Geometry> parts = new ArrayList<>(List.of(plan));
        for (int index : wallIndex.touching(reach)) {
            for (Polygon wall : PolygonOperations.polygons(walls.get(index))) {
                if (wall.isWithinDistance(plan, TOUCHING_METRES)) {
                    parts.add(PolygonOperations.intersect(wall, PlanShapes.grown(plan, thickness(wall) / 2)));
                }
            }
        }
        return PolygonOperations.union(parts).getArea();
    }

    /** The short side of the rectangle with the same area and perimeter, which suits a bent wall too. */
    private static double thickness(Polygon wall) {
        double quarter = wall.getLength() / 4;
        return quarter - Math.sqrt(Math.max(0, quarter * quarter - wall.getArea()));
    }
}
