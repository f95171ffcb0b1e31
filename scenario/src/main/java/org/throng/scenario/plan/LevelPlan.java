package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.throng.proto.BadInputException;
import org.throng.scenario.plan.dxf.Drawing;
import org.throng.scenario.text.TextDecoding;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** A level's floor in the user's coordinates, with the drawing from which areas can be picked. */
public final class LevelPlan {
    /** Where only walls are named, the ground reaches this far beyond them, so that people can leave the building. */
    public static final double GROUND_MARGIN_METRES = 3;

    private final Geometry floor;
    private final @Nullable DrawingLayers layers;

    private LevelPlan(Geometry floor, @Nullable DrawingLayers layers) {
        this.floor = floor;
        this.layers = layers;
    }

    /** A floor that comes from no file. */
    public static LevelPlan of(Geometry floor) {
        return new LevelPlan(floor, null);
    }

    /** Reads a level's {@code plan}: a file's path, or a map that says also how to read it. */
    public static LevelPlan read(YamlValue given, Function<String, byte[]> files, Collection<String> warnings) {
        YamlValue item =
                given.isMap() ? given : new YamlValue(given.origin(), given.key(), null, null, Map.of("file", given));
        List<String> keys = Arrays.stream(PlanFormat.values())
                .flatMap(format -> format.keys().stream())
                .distinct()
                .toList();
        YamlFields plan = item.fields(keys.toArray(String[]::new));
        YamlValue file = plan.required("file");
        String path = file.text();
        byte[] content = file.blame(() -> files.apply(path));
        PlanFormat format = inFile(file, path, () -> PlanFormat.of(path, content));
        for (String key : keys) {
            if (plan.has(key) && !format.keys().contains(key)) {
                throw plan.required(key)
                        .mistake("'" + key + "' does not apply to a " + format + " plan, which takes "
                                + String.join(", ", format.keys()));
            }
        }
        if (format == PlanFormat.DXF) {
            DxfFloorBuilder dxf =
                    new DxfFloorBuilder(plan, path, inFile(file, path, () -> new Drawing(content)), warnings);
            return new LevelPlan(dxf.floor(), dxf.layers()).amended(plan);
        }
        if (format == PlanFormat.PNG && !plan.has("metresPerPixel")) {
            throw item.mistake("a picture needs 'metresPerPixel': the true length of a wall over its length in pixels");
        }
        double metresPerPixel = plan.number("metresPerPixel", 0.001, 100, 1);
        Geometry floor =
                new DrawingPlacement(plan).place(inFile(file, path, () -> floorOf(format, content, metresPerPixel)));
        if (floor.isEmpty() && plan.has("crop")) {
            throw plan.required("crop")
                    .mistake("no floor lies within the 'crop', which is in metres, before 'turn' and 'shift'");
        }
        return of(floor).amended(plan);
    }

    private static Geometry floorOf(PlanFormat format, byte[] content, double metresPerPixel) {
        return switch (format) {
            case PNG -> PngPlanReader.read(content, metresPerPixel);
            case MAP -> MovingAiMapReader.read(TextDecoding.decode(content), metresPerPixel);
            default -> WktShapeReader.read(TextDecoding.decode(content));
        };
    }

    /** Less the obstacles, then with the openings, which cut through everything. */
    public LevelPlan amended(YamlFields plan) {
        List<Geometry> obstacles =
                LayerAndShapeList.read(plan, "obstacles").filled(layers, DrawingLayers.Role.OBSTACLE);
        List<Geometry> openings = LayerAndShapeList.read(plan, "openings").filled(layers, DrawingLayers.Role.OPENING);
        Geometry amended =
                obstacles.isEmpty() ? floor : PolygonOperations.subtract(floor, PolygonOperations.union(obstacles));
        if (!openings.isEmpty()) {
            amended = PolygonOperations.union(List.of(amended, PolygonOperations.union(openings)));
        }
        if (amended.isEmpty()) {
            throw plan.item()
                    .mistake(
                            "the walls and obstacles leave no floor"
                                    + (obstacles.isEmpty()
                                            ? ""
                                            : "; an outline among the obstacles is solid throughout, so a room's belongs under 'walls'"));
        }
        return new LevelPlan(amended, layers);
    }

    /** Warns of layers of walls that none of the scenario's plans uses. */
    public void reportUnusedWalls(List<LevelPlan> all, YamlValue place) {
        if (layers != null) {
            layers.reportUnusedWalls(
                    floor,
                    all.stream()
                            .flatMap(plan -> Stream.ofNullable(plan.layers))
                            .flatMap(each -> each.picked().stream())
                            .collect(Collectors.toSet()),
                    place);
        }
    }

    public Geometry floor() {
        return floor;
    }

    /** The shape that an area's {@code box}, {@code shape}, {@code layer} or {@code block} and its {@code part} give. */
    public Geometry shape(YamlFields area) {
        LayerAndShapeList list = new LayerAndShapeList(new ArrayList<>(), new ArrayList<>());
        list.add(area);
        List<Geometry> shapes = list.filled(layers, DrawingLayers.Role.AREA);
        if (area.has("part") && list.picks().isEmpty()) {
            throw area.required("part").mistake("'part' picks one of the shapes of a 'layer' or a 'block'");
        }
        return area.optional("part")
                .map(part -> shapes.get((int) part.whole(1, shapes.size()) - 1))
                .orElseGet(() -> shapes.size() == 1 ? shapes.get(0) : PolygonOperations.union(shapes));
    }

    public static Geometry box(YamlValue item) {
        double[] box = item.list(4, "[x0, y0, x1, y1]").stream()
                .mapToDouble(value ->
                        value.number(-PolygonOperations.LARGEST_COORDINATE, PolygonOperations.LARGEST_COORDINATE))
                .toArray();
        if (box[0] == box[2] || box[1] == box[3]) {
            throw item.mistake("the box has no width or no height; it is written [x0, y0, x1, y1]");
        }
        return PolygonOperations.box(box[0], box[1], box[2], box[3]);
    }

    /** Runs the task. A mistake that it finds is given the item's place and the file's name. */
    public static <T> T inFile(YamlValue item, String path, Supplier<T> task) {
        try {
            return task.get();
        } catch (BadInputException mistake) {
            throw item.mistake("in " + path + ": " + mistake.getMessage());
        }
    }
}
