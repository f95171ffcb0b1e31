package org.throng.scenario.plan.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;

/** What a layer or a block holds. */
public final class LayerContents {
    private final Map<Integer, List<DrawnEntity>> copies = new TreeMap<>();
    private final SortedMap<String, Integer> skipped = new TreeMap<>();
    private int points;

    LayerContents() {}

    void add(DxfEntity entity, AffineTransform3D toMetres, int copy) {
        Optional<DrawnEntity> drawn = EntityFlattening.of(entity, toMetres);
        if (drawn.isEmpty()) {
            skipped.merge(describe(entity), 1, Integer::sum);
            return;
        }
        points +=
                drawn.get().paths().stream().mapToInt(LineString::getNumPoints).sum();
        if (points > CurveFlattener.MOST_POINTS) {
            throw CurveFlattener.tooManyPoints();
        }
        copies.computeIfAbsent(copy, first -> new ArrayList<>()).add(drawn.get());
    }

    private static String describe(DxfEntity entity) {
        return switch (entity.type()) {
            case "INSERT" -> "INSERT of a missing or external block";
            case "LINE", "LWPOLYLINE", "CIRCLE", "ARC" -> entity.type() + " without length";
            case "POLYLINE" -> "POLYLINE that is a mesh or has no length";
            default -> entity.type().matches("\\w{1,40}") ? entity.type() : DxfTag.shown(entity.type());
        };
    }

    /** In the order of the file. */
    public List<DrawnEntity> entities() {
        return copies.values().stream().flatMap(List::stream).toList();
    }

    /** For a block, the entities of each of its copies. */
    public List<List<DrawnEntity>> copies() {
        return List.copyOf(copies.values());
    }

    public Envelope bounds() {
        Envelope bounds = new Envelope();
        entities().forEach(drawn -> bounds.expandToInclude(drawn.bounds()));
        return bounds;
    }

    /** The entities that gave no line, each as a count and a type. */
    public List<String> skipped() {
        return skipped.entrySet().stream()
                .map(type -> type.getValue() + " " + type.getKey())
                .toList();
    }
}
