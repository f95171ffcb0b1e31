package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** The value of {@code walkable}, {@code obstacles} and their like: layers, blocks, and shapes given in metres. */
record LayerAndShapeList(List<LayerReference> picks, List<Geometry> shapes) {
    static LayerAndShapeList read(YamlFields plan, String key) {
        LayerAndShapeList list = new LayerAndShapeList(new ArrayList<>(), new ArrayList<>());
        for (YamlValue entry : plan.optional(key)
                .map(value -> value.isList() ? value.list() : List.of(value))
                .orElse(List.of())) {
            if (entry.isMap()) {
                list.add(entry.fields("layer", "block", "box", "shape"));
            } else {
                list.picks.add(new LayerReference(entry, false));
            }
        }
        return list;
    }

    /** Adds the one of {@code box}, {@code shape}, {@code layer} and {@code block} that the fields have. */
    void add(YamlFields fields) {
        String key = fields.oneOf("box", "shape", "layer", "block");
        YamlValue value = fields.required(key);
        switch (key) {
            case "box" -> shapes.add(LevelPlan.box(value));
            case "shape" -> {
                String text = value.text();
                shapes.add(value.blame(() -> WktShapeReader.read(text)));
            }
            default -> picks.add(new LayerReference(value, key.equals("block")));
        }
    }

    boolean isEmpty() {
        return picks.isEmpty() && shapes.isEmpty();
    }

    /** The given shapes and those of the picks. */
    List<Geometry> filled(@Nullable DrawingLayers layers, DrawingLayers.Role role) {
        List<Geometry> all = new ArrayList<>(shapes);
        for (LayerReference pick : picks) {
            if (layers == null) {
                throw pick.name().mistake(pick + " is asked for, but this level has no DXF plan");
            }
            all.addAll(layers.shapes(pick, role));
        }
        return all;
    }
}
