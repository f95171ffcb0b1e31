package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.throng.proto.BadInputException;
import org.throng.scenario.plan.dxf.Drawing;
import org.throng.scenario.plan.dxf.DrawingUnit;
import org.throng.scenario.plan.dxf.DrawnEntity;
import org.throng.scenario.plan.dxf.LayerContents;
import org.throng.scenario.plan.dxf.LayerNames;
import org.throng.scenario.text.TextDecoding;
import org.throng.scenario.yaml.YamlValue;

/** A level's DXF drawing in its unit, from which the scenario picks layers and blocks. */
final class DrawingLayers {
    private static final double BESIDE_METRES = 0.02;
    private static final double LEAST_WALL_METRES = 1;

    private final String path;
    private final Drawing drawing;
    private final DrawingUnit unit;
    private final Collection<String> warnings;

    private final DrawingPlacement part;
    private final Set<String> picked = new HashSet<>();

    DrawingLayers(String path, Drawing drawing, DrawingUnit unit, DrawingPlacement part, Collection<String> warnings) {
        this.part = part;
        this.path = path;
        this.drawing = drawing;
        this.unit = unit;
        this.warnings = warnings;
    }

    /** What the pick names, without the WIPEOUT entities. */
    List<DrawnEntity> entities(LayerReference pick) {
        return drawn(part.place(select(pick).entities()));
    }

    /**
     * The filled shapes of the pick: one for each outline of a layer, or for each copy of a block.
     *
     * @param role decides what becomes of wipeouts and of lines that enclose nothing
     */
    List<Geometry> shapes(LayerReference pick, Role role) {
        LayerContents selection = select(pick);
        List<DrawnEntity> placed = part.place(selection.entities());
        checkPlace(pick.name(), part.boundsOf(placed));
        List<DrawnEntity> wipeouts = placed.stream()
                .filter(drawn -> drawn.kind() == DrawnEntity.Kind.WIPEOUT)
                .toList();
        List<Geometry> shapes = new ArrayList<>();
        if (role == Role.OPENING && !wipeouts.isEmpty()) {
            wipeouts.forEach(wipeout -> shapes.add(EnclosedShapes.fill(wipeout)));
        } else if (pick.isBlock()) {
            selection.copies().stream()
                    .map(part::place)
                    .filter(copy -> !copy.isEmpty())
                    .forEach(copy -> shapes.add(EnclosedShapes.hull(drawn(copy))));
        } else {
            List<DrawnEntity> entities = drawn(placed);
            EnclosedShapes outlines = blame(pick.name(), () -> new EnclosedShapes(entities));
            shapes.addAll(outlines.shapes());
            if (role == Role.OBSTACLE) {
                outlines.strays()
                        .forEach(rail -> shapes.add(EnclosedShapes.thickened(rail, EnclosedShapes.HAIRLINE_METRES)));
                entities.forEach(drawn -> shapes.addAll(EnclosedShapes.band(drawn)));
            } else {
                reportStrays(pick, outlines);
            }
        }
        shapes.replaceAll(part::cropped);
        shapes.removeIf(Geometry::isEmpty);
        if (shapes.isEmpty()) {
            throw pick.name()
                    .mistake(pick + (placed.isEmpty() ? " has nothing within the 'crop'" : " encloses no area"));
        }
        return shapes;
    }

    /** What a shape is picked for. */
    enum Role {
        AREA,
        OBSTACLE,
        OPENING
    }

    private LayerContents select(LayerReference pick) {
        String name = pick.name().text();
        LayerContents selection =
                blame(pick.name(), () -> pick.isBlock() ? drawing.block(name, unit) : drawing.layer(name, unit));
        if (!pick.isBlock()) {
            picked.addAll(LayerNames.matching(name, drawing.layerNames(), "layer"));
        }
        String skipped = String.join(", ", selection.skipped());
        if (selection.entities().isEmpty()) {
            throw pick.name().mistake(pick + " has no lines, only " + skipped);
        }
        if (!skipped.isEmpty()) {
            warnings.add(pick.name().remark("skipped in " + pick + ": " + skipped));
        }
        return selection;
    }

    private static List<DrawnEntity> drawn(List<DrawnEntity> entities) {
        return entities.stream()
                .filter(drawn -> drawn.kind() != DrawnEntity.Kind.WIPEOUT)
                .toList();
    }

    static void checkPlace(YamlValue item, Envelope bounds) {
        double limit = PolygonOperations.LARGEST_COORDINATE;
        if (!bounds.isNull() && !new Envelope(-limit, limit, -limit, limit).covers(bounds)) {
            throw item.mistake("the lines lie more than a million kilometres from the origin; check 'units'");
        }
    }

    void reportStrays(LayerReference pick, EnclosedShapes outlines) {
        if (!outlines.strays().isEmpty()) {
            double length = outlines.strays().stream()
                    .mapToDouble(LineSegment::getLength)
                    .sum();
            warnings.add(pick.name()
                    .remark("skipped in " + pick + ": " + DrawingScaleCheck.metres(length)
                            + " of line that encloses nothing, " + looseEnd(outlines)));
        }
    }

    /** Where to look for the gap in an outline. */
    static String looseEnd(EnclosedShapes outlines) {
        Map<Coordinate, Integer> uses = new TreeMap<>();
        for (LineSegment stray : outlines.strays()) {
            uses.merge(stray.p0, 1, Integer::sum);
            uses.merge(stray.p1, 1, Integer::sum);
        }
        return uses.entrySet().stream()
                .min(Map.Entry.comparingByValue())
                .map(end -> String.format(Locale.ROOT, "with an end at (%.2f, %.2f)", end.getKey().x, end.getKey().y))
                .orElse("and no line of any length");
    }

    /** Some programs draw a wall through its doors and blank it out there. */
    void reportWipeoutsOn(Geometry walls, YamlValue item) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(walls);
        blame(item, () -> drawing.wipeouts(unit)).forEach((layer, wipeouts) -> {
            long hiding = part.place(wipeouts.entities()).stream()
                    .filter(wipeout -> prepared.intersects(wipeout.paths().get(0)))
                    .count();
            if (hiding > 0) {
                warnings.add(
                        item.remark(
                                hiding + " WIPEOUT on layer '" + layer
                                        + "' hide parts of walls, which stay closed; if they are doors, name that layer under 'openings'"));
            }
        });
    }

    Set<String> picked() {
        return picked;
    }

    /** Warns of layers that look like walls, that no level uses, and that lie on this level's floor. */
    void reportUnusedWalls(Geometry floor, Set<String> used, YamlValue item) {
        drawing.layerNames().stream()
                .filter(TextDecoding::looksGarbled)
                .findFirst()
                .ifPresent(name -> warnings.add(item.remark("in " + path + ": " + TextDecoding.garbledWarning(name))));
        if (used.containsAll(drawing.layerNames())) {
            return;
        }
        SortedMap<String, LayerContents> all;
        try {
            all = drawing.layers(unit);
        } catch (BadInputException inUnusedLayer) {
            return;
        }
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(floor);
        Predicate<LineSegment> isOnFloor = piece -> piece.getLength() > 0
                && DoubleStream.of(-BESIDE_METRES, BESIDE_METRES)
                        .allMatch(side -> locator.locate(piece.pointAlongOffset(0.5, side)) == Location.INTERIOR);
        SortedMap<String, LayerWallMeasures> walls = DrawingSurvey.wallLayers(all, part::place);
        boolean hasWalls = walls.keySet().stream().anyMatch(used::contains);
        List<String> unused = walls.entrySet().stream()
                .filter(layer -> !used.contains(layer.getKey())
                        && (hasWalls || WallLayerDetection.isCertain(layer.getKey(), layer.getValue()))
                        && layer.getValue().metres(isOnFloor) >= LEAST_WALL_METRES)
                .map(layer -> "'" + LayerNames.withoutPrefix(layer.getKey()) + "'")
                .distinct()
                .toList();
        if (!unused.isEmpty()) {
            warnings.add(item.remark("people walk through what looks like walls or glazing on "
                    + (unused.size() == 1 ? "layer " : "layers ") + String.join(", ", unused)
                    + ", which the plan does not use; add " + (unused.size() == 1 ? "it" : "them") + " to 'walls'"));
        }
    }

    private <T> T blame(YamlValue item, Supplier<T> task) {
        return LevelPlan.inFile(item, path, task);
    }
}
