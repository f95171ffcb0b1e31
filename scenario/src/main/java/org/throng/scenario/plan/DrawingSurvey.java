package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.throng.scenario.plan.dxf.Drawing;
import org.throng.scenario.plan.dxf.DrawingUnit;
import org.throng.scenario.plan.dxf.DrawnEntity;
import org.throng.scenario.plan.dxf.LayerContents;
import org.throng.scenario.plan.dxf.LayerNames;

/** A first look at a DXF drawing: its likely unit, what its layers hold, and what their names suggest they are for. */
public final class DrawingSurvey {
    /** What a layer can be for, with the words in its name that suggest so. */
    public enum Use {
        EXITS("exit|ausgang|sortie|salida"),
        STARTS("distribution|start|source|spawn"),
        WALKABLE("walkable|outline|boundary|umriss"),
        OBSTACLES("obstacle|pillar|column|\\bcols?\\b|furn|hindernis|st(ü|ue)tze"),
        WALLS("wall|wand|wände|\\bmur|pared");

        @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
        private final Pattern words;

        Use(String words) {
            this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        }
    }

    /** Layers of these hold notes on walls and exits, not the things themselves. */
    private static final Pattern NOTES = Pattern.compile("(?i)text|anno|dim|note|iden|sign|patt");

    private static final double APART_METRES = 4;
    private static final int MOST_DRAWINGS = 2000;

    private final Drawing drawing;
    private final DrawingUnit unit;
    private final SortedMap<String, LayerContents> layers;

    public DrawingSurvey(Drawing drawing) {
        this(drawing, likelyUnit(drawing));
    }

    private DrawingSurvey(Drawing drawing, DrawingUnit unit) {
        this.drawing = drawing;
        this.unit = unit;
        layers = drawing.layers(unit);
    }

    private static DrawingUnit likelyUnit(Drawing drawing) {
        DrawingSurvey asStated = new DrawingSurvey(drawing, drawing.unit().orElse(DrawingUnit.M));
        Envelope bounds = new Envelope();
        // Walls cannot be told by their lines before the unit is known, so the fullest layer stands in for them.
        List<String> outlines = asStated.layersFor(Use.WALKABLE);
        for (String name : outlines.isEmpty() ? asStated.fullestLayer() : outlines) {
            bounds.expandToInclude(drawing.layer(name, asStated.unit).bounds());
        }
        List<DrawnEntity> entities = asStated.layers.values().stream()
                .flatMap(layer -> layer.entities().stream())
                .toList();
        return bounds.maxExtent() > 0
                ? DrawingScaleCheck.likely(entities, bounds.maxExtent(), asStated.unit)
                : asStated.unit;
    }

    private List<String> fullestLayer() {
        return layers.keySet().stream()
                .filter(name -> lineMetres(name) > 0)
                .max(Comparator.comparing((String name) -> useOf(name).equals(Optional.of(Use.WALLS)))
                        .thenComparingDouble(this::lineMetres))
                .stream()
                .toList();
    }

    public DrawingUnit unit() {
        return unit;
    }

    public Drawing drawing() {
        return drawing;
    }

    /** By their full names. */
    public SortedMap<String, LayerContents> layers() {
        return layers;
    }

    /**
     * The layers whose names suggest the use, each by its shortest name. Walls are told by their lines as well, and are
     * suggested only where no outline is.
     */
    public List<String> layersFor(Use use) {
        List<String> drawn =
                layers.keySet().stream().filter(name -> lineMetres(name) > 0).toList();
        List<String> named = drawn.stream()
                .filter(name -> useOf(name).equals(Optional.of(use)))
                .toList();
        if (use == Use.WALLS) {
            if (!layersFor(Use.WALKABLE).isEmpty()) {
                return List.of();
            }
            named = List.copyOf(wallLayers(layers, UnaryOperator.identity()).keySet());
        }
        return named.stream().map(LayerNames::withoutPrefix).distinct().toList();
    }

    /** Of those whose names suggest no other use. */
    static SortedMap<String, LayerWallMeasures> wallLayers(
            Map<String, LayerContents> layers, UnaryOperator<List<DrawnEntity>> placing) {
        Map<String, List<DrawnEntity>> open = new TreeMap<>();
        layers.forEach((name, layer) -> {
            if (useOf(name).orElse(Use.WALLS) == Use.WALLS) {
                open.put(name, placing.apply(layer.entities()));
            }
        });
        return new WallLayerDetection(open).found();
    }

    /**
     * The boxes round the separate drawings on the layers of walls, such as storeys side by side, with the likeliest
     * plan first.
     */
    public List<Envelope> drawings() {
        List<DrawnEntity> entities = layersFor(Use.WALLS).stream()
                .flatMap(name -> drawing.layer(name, unit).entities().stream())
                .toList();
        List<Envelope> boxes = new ArrayList<>();
        for (DrawnEntity drawn : entities) {
            Envelope box = drawn.bounds();
            for (int before = -1; before != boxes.size(); ) {
                before = boxes.size();
                List<Envelope> near = boxes.stream()
                        .filter(other -> other.distance(box) < APART_METRES)
                        .toList();
                near.forEach(box::expandToInclude);
                boxes.removeAll(near);
            }
            boxes.add(box);
            if (boxes.size() > MOST_DRAWINGS) {
                return List.of();
            }
        }
        Map<Envelope, Double> likeness = new LinkedHashMap<>();
        for (Envelope box : boxes) {
            if (box.minExtent() >= APART_METRES / 2) {
                LayerWallMeasures lines = new LayerWallMeasures(entities.stream()
                        .filter(drawn -> box.covers(drawn.bounds()))
                        .toList());
                likeness.put(
                        box,
                        (lines.metres() / 10 + lines.metres(lines::isPaired))
                                * (lines.hinges().isEmpty() ? 1 : 3));
            }
        }
        return likeness.entrySet().stream()
                .sorted(Map.Entry.<Envelope, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private double lineMetres(String layer) {
        return Objects.requireNonNull(layers.get(layer)).entities().stream()
                .flatMap(drawn -> drawn.paths().stream())
                .mapToDouble(LineString::getLength)
                .sum();
    }

    private static Optional<Use> useOf(String fullName) {
        String name = LayerNames.withoutPrefix(fullName);
        return Arrays.stream(Use.values())
                .filter(use ->
                        use.words.matcher(name).find() && !NOTES.matcher(name).find())
                .findFirst();
    }
}
