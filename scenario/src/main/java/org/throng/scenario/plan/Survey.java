package org.throng.scenario.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.throng.scenario.plan.dxf.Drawing;
import org.throng.scenario.plan.dxf.Names;
import org.throng.scenario.plan.dxf.Selection;
import org.throng.scenario.plan.dxf.Stroke;
import org.throng.scenario.plan.dxf.Unit;

/** A first look at a DXF drawing: its likely unit, what its layers hold, and what their names suggest they are for. */
public final class Survey {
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

    private final Drawing drawing;
    private final Unit unit;
    private final SortedMap<String, Selection> layers;

    public Survey(Drawing drawing) {
        this(drawing, likelyUnit(drawing));
    }

    private Survey(Drawing drawing, Unit unit) {
        this.drawing = drawing;
        this.unit = unit;
        layers = drawing.layers(unit);
    }

    private static Unit likelyUnit(Drawing drawing) {
        Survey asStated = new Survey(drawing, drawing.unit().orElse(Unit.M));
        Envelope bounds = new Envelope();
        for (String name : asStated.layersFor(asStated.layersFor(Use.WALKABLE).isEmpty() ? Use.WALLS : Use.WALKABLE)) {
            bounds.expandToInclude(drawing.layer(name, asStated.unit).bounds());
        }
        List<Stroke> strokes = asStated.layers.values().stream()
                .flatMap(layer -> layer.strokes().stream())
                .toList();
        return bounds.maxExtent() > 0 ? Scale.likely(strokes, bounds.maxExtent(), asStated.unit) : asStated.unit;
    }

    public Unit unit() {
        return unit;
    }

    public Drawing drawing() {
        return drawing;
    }

    /** By their full names. */
    public SortedMap<String, Selection> layers() {
        return layers;
    }

    /**
     * The layers whose names suggest the use, each by its shortest name. Walls are suggested only where no outline is,
     * and then the one fullest layer, even if its name says nothing: other layers of walls are often those of the
     * foundations or the roof.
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
            named = (named.isEmpty() ? drawn : named)
                    .stream().max(Comparator.comparingDouble(this::lineMetres)).stream()
                            .toList();
        }
        return named.stream().map(Names::withoutPrefix).distinct().toList();
    }

    private double lineMetres(String layer) {
        return Objects.requireNonNull(layers.get(layer)).strokes().stream()
                .flatMap(stroke -> stroke.paths().stream())
                .mapToDouble(LineString::getLength)
                .sum();
    }

    private static Optional<Use> useOf(String fullName) {
        String name = Names.withoutPrefix(fullName);
        return Arrays.stream(Use.values())
                .filter(use ->
                        use.words.matcher(name).find() && !NOTES.matcher(name).find())
                .findFirst();
    }
}
