package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.throng.scenario.plan.dxf.Drawing;
import org.throng.scenario.plan.dxf.DrawingUnit;
import org.throng.scenario.plan.dxf.DrawnEntity;
import org.throng.scenario.plan.dxf.LayerNames;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Makes a floor of a drawing's {@code walkable} and {@code walls} layers. */
final class DxfFloorBuilder {
    private final YamlFields plan;
    private final Optional<DrawingUnit> headerUnit;
    private final DrawingUnit unit;
    private final DrawingPlacement part;
    private final DrawingLayers layers;
    private final Collection<String> warnings;

    DxfFloorBuilder(YamlFields plan, String path, Drawing drawing, Collection<String> warnings) {
        this.plan = plan;
        part = new DrawingPlacement(plan);
        this.warnings = warnings;
        headerUnit = LevelPlan.inFile(plan.required("file"), path, drawing::unit);
        unit = plan.optional("units")
                .map(DxfFloorBuilder::unit)
                .or(() -> headerUnit)
                .orElse(DrawingUnit.M);
        layers = new DrawingLayers(path, drawing, unit, part, warnings);
        if (LayerAndShapeList.read(plan, "walkable").isEmpty()
                && LayerAndShapeList.read(plan, "walls").isEmpty()) {
            throw plan.item()
                    .mistake("a DXF plan needs 'walkable' (the layers of the floor's outline) or 'walls'; "
                            + LayerNames.listed(drawing.layerNames(), "layer"));
        }
    }

    private static DrawingUnit unit(YamlValue item) {
        String word = item.text().equalsIgnoreCase("in")
                ? DrawingUnit.INCH.word()
                : item.oneOf(Arrays.stream(DrawingUnit.values())
                        .map(DrawingUnit::word)
                        .toList());
        return Arrays.stream(DrawingUnit.values())
                .filter(unit -> unit.word().equals(word))
                .findFirst()
                .orElseThrow();
    }

    DrawingLayers layers() {
        return layers;
    }

    Geometry floor() {
        LayerAndShapeList walkable = LayerAndShapeList.read(plan, "walkable");
        LayerAndShapeList walls = LayerAndShapeList.read(plan, "walls");
        List<List<DrawnEntity>> outlines =
                walkable.picks().stream().map(layers::entities).toList();
        List<DrawnEntity> wallEntities = walls.picks().stream()
                .flatMap(pick -> layers.entities(pick).stream())
                .toList();
        List<DrawnEntity> all = Stream.concat(outlines.stream().flatMap(List::stream), wallEntities.stream())
                .toList();
        Envelope bounds = part.boundsOf(all);
        if (all.isEmpty() && plan.has("crop")) {
            throw plan.required("crop")
                    .mistake(
                            "nothing of the chosen layers lies within the 'crop', which is in metres, before 'turn' and 'shift'");
        }
        if (!all.isEmpty()) {
            checkSize(all, bounds.maxExtent());
            DrawingLayers.checkPlace(plan.item(), bounds);
        }
        List<Geometry> ground = new ArrayList<>(walkable.shapes());
        for (int k = 0; k < outlines.size(); k++) {
            if (!outlines.get(k).isEmpty() || !plan.has("crop")) {
                ground.add(part.cropped(enclosed(walkable.picks().get(k), outlines.get(k))));
            }
        }
        if (ground.isEmpty()) {
            walls.shapes().forEach(shape -> bounds.expandToInclude(shape.getEnvelopeInternal()));
            bounds.expandBy(LevelPlan.GROUND_MARGIN_METRES);
            ground.add(PolygonOperations.polygonsOf(PolygonOperations.FACTORY.toGeometry(bounds)));
        }
        return walls.isEmpty()
                ? PolygonOperations.union(ground)
                : PolygonOperations.subtract(PolygonOperations.union(ground), solid(wallEntities, walls.shapes()));
    }

    private void checkSize(List<DrawnEntity> entities, double metresAcross) {
        YamlValue place = plan.optional("units").orElse(plan.required("file"));
        String source = plan.has("units")
                ? ""
                : headerUnit.isPresent() ? ", as the file's header says," : ", since the file names no unit,";
        String size = "read in " + unit.word() + source + " the plan is " + DrawingScaleCheck.metres(metresAcross)
                + " across";
        DrawingUnit likely = DrawingScaleCheck.likely(entities, metresAcross, unit);
        if (DrawingScaleCheck.isAbsurd(metresAcross)) {
            throw place.mistake(
                    size + ", which is too " + (metresAcross > PolygonOperations.LARGEST_EXTENT ? "large" : "small")
                            + "; " + DrawingScaleCheck.advice(metresAcross, unit, likely));
        }
        if (!plan.has("units") && (likely != unit || headerUnit.isEmpty())) {
            warnings.add(place.remark(size + "; "
                    + (likely == unit
                            ? "if that is wrong, give 'units'"
                            : DrawingScaleCheck.advice(metresAcross, unit, likely))));
        }
    }

    private Geometry enclosed(LayerReference pick, List<DrawnEntity> entities) {
        EnclosedShapes outlines = pick.name().blame(() -> new EnclosedShapes(entities));
        Geometry shape = outlines.withHoles();
        if (shape.isEmpty()) {
            throw pick.name()
                    .mistake(pick + " has no closed outline, "
                            + (outlines.strays().isEmpty() ? "" : "only lines ") + DrawingLayers.looseEnd(outlines)
                            + "; close it in the drawing, or name it under 'walls'");
        }
        layers.reportStrays(pick, outlines);
        return shape;
    }

    private Geometry solid(List<DrawnEntity> entities, List<Geometry> given) {
        YamlValue item = plan.required("walls");
        List<DoorSwings.Swing> swings = DoorSwings.among(entities).stream()
                .filter(DoorSwings.Swing::hasTheSizeOfADoor)
                .toList();
        BitSet doors = new BitSet();
        swings.forEach(swing -> swing.entities().forEach(doors::set));
        if (!swings.isEmpty()) {
            warnings.add(item.remark("skipped among the walls: the swing and leaf of " + swings.size()
                    + (swings.size() == 1 ? " door" : " doors")));
        }
        List<DrawnEntity> walls = IntStream.range(0, entities.size())
                .filter(k -> !doors.get(k))
                .mapToObj(entities::get)
                .toList();
        double gapMetres = plan.number("gap", 0, 2, WallsFromLines.USUAL_GAP_METRES);
        List<Geometry> solids = new ArrayList<>(given);
        item.blame(() -> WallsFromLines.solids(walls, gapMetres)).forEach(wall -> solids.add(part.cropped(wall)));
        Geometry solid = PolygonOperations.union(solids);
        if (!plan.has("openings")) {
            layers.reportWipeoutsOn(solid, item);
        }
        return solid;
    }
}
