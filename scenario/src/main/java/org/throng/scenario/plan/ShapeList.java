package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.throng.scenario.yaml.Fields;
import org.throng.scenario.yaml.Item;

/** The value of {@code walkable}, {@code obstacles} and their like: layers, blocks, and shapes given in metres. */
record ShapeList(List<Pick> picks, List<Geometry> shapes) {
    static ShapeList read(Fields plan, String key) {
        ShapeList list = new ShapeList(new ArrayList<>(), new ArrayList<>());
        for (Item entry : plan.optional(key)
                .map(value -> value.isList() ? value.list() : List.of(value))
                .orElse(List.of())) {
            if (entry.isMap()) {
                list.add(entry.fields("layer", "block", "box", "shape"));
            } else {
                list.picks.add(new Pick(entry, false));
            }
        }
        return list;
    }

    /** Adds the one of {@code box}, {@code shape}, {@code layer} and {@code block} that the fields have. */
    void add(Fields fields) {
        String key = fields.oneOf("box", "shape", "layer", "block");
        Item value = fields.required(key);
        switch (key) {
            case "box" -> shapes.add(Plan.box(value));
            case "shape" -> {
                String text = value.text();
                shapes.add(value.blame(() -> Wkt.read(text)));
            }
            default -> picks.add(new Pick(value, key.equals("block")));
        }
    }

    boolean isEmpty() {
        return picks.isEmpty() && shapes.isEmpty();
    }

    /** The given shapes and those of the picks. */
    List<Geometry> filled(@Nullable Layers layers, Layers.Role role) {
        List<Geometry> all = new ArrayList<>(shapes);
        for (Pick pick : picks) {
            if (layers == null) {
                throw pick.name().mistake(pick + " is asked for, but this level has no DXF plan");
            }
            all.addAll(layers.shapes(pick, role));
        }
        return all;
    }
}
