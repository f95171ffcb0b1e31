package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.throng.scenario.plan.dxf.Drawing;
import org.throng.scenario.plan.dxf.Selection;
import org.throng.scenario.plan.dxf.Stroke;
import org.throng.scenario.plan.dxf.Unit;
import org.throng.scenario.yaml.Item;

/** A level's DXF drawing in its unit, from which the scenario picks layers and blocks. */
final class Layers {
    private final String path;
    private final Drawing drawing;
    private final Unit unit;
    private final Collection<String> warnings;

    Layers(String path, Drawing drawing, Unit unit, Collection<String> warnings) {
        this.path = path;
        this.drawing = drawing;
        this.unit = unit;
        this.warnings = warnings;
    }

    /** What the pick names, without the WIPEOUT entities. */
    List<Stroke> strokes(Pick pick) {
        return drawn(select(pick).strokes());
    }

    /**
     * The filled shapes of the pick: one for each outline of a layer, or for each copy of a block.
     *
     * @param role decides what becomes of wipeouts and of lines that enclose nothing
     */
    List<Geometry> shapes(Pick pick, Role role) {
        Selection selection = select(pick);
        checkPlace(pick.name(), selection.bounds());
        List<Stroke> wipeouts = selection.strokes().stream()
                .filter(stroke -> stroke.kind() == Stroke.Kind.WIPEOUT)
                .toList();
        List<Geometry> shapes = new ArrayList<>();
        if (role == Role.OPENING && !wipeouts.isEmpty()) {
            wipeouts.forEach(wipeout -> shapes.add(Outlines.fill(wipeout)));
        } else if (pick.isBlock()) {
            selection.copies().forEach(copy -> shapes.add(Outlines.hull(drawn(copy))));
        } else {
            List<Stroke> strokes = drawn(selection.strokes());
            Outlines outlines = blame(pick.name(), () -> new Outlines(strokes));
            shapes.addAll(outlines.shapes());
            if (role == Role.OBSTACLE) {
                outlines.strays().forEach(rail -> shapes.add(Outlines.thickened(rail, Outlines.HAIRLINE_METRES)));
                strokes.forEach(stroke -> shapes.addAll(Outlines.band(stroke)));
            } else {
                reportStrays(pick, outlines);
            }
        }
        shapes.removeIf(Geometry::isEmpty);
        if (shapes.isEmpty()) {
            throw pick.name().mistake(pick + " encloses no area");
        }
        return shapes;
    }

    /** What a shape is picked for. */
    enum Role {
        AREA,
        OBSTACLE,
        OPENING
    }

    private Selection select(Pick pick) {
        String name = pick.name().text();
        Selection selection =
                blame(pick.name(), () -> pick.isBlock() ? drawing.block(name, unit) : drawing.layer(name, unit));
        String skipped = String.join(", ", selection.skipped());
        if (selection.strokes().isEmpty()) {
            throw pick.name().mistake(pick + " has no lines, only " + skipped);
        }
        if (!skipped.isEmpty()) {
            warnings.add(pick.name().remark("skipped in " + pick + ": " + skipped));
        }
        return selection;
    }

    private static List<Stroke> drawn(List<Stroke> strokes) {
        return strokes.stream()
                .filter(stroke -> stroke.kind() != Stroke.Kind.WIPEOUT)
                .toList();
    }

    static void checkPlace(Item item, Envelope bounds) {
        double limit = Shapes.LARGEST_COORDINATE;
        if (!bounds.isNull() && !new Envelope(-limit, limit, -limit, limit).covers(bounds)) {
            throw item.mistake("the lines lie more than a million kilometres from the origin; check 'units'");
        }
    }

    void reportStrays(Pick pick, Outlines outlines) {
        if (!outlines.strays().isEmpty()) {
            double length = outlines.strays().stream()
                    .mapToDouble(LineSegment::getLength)
                    .sum();
            warnings.add(pick.name()
                    .remark("skipped in " + pick + ": " + Scale.metres(length) + " of line that encloses nothing, "
                            + looseEnd(outlines)));
        }
    }

    /** Where to look for the gap in an outline. */
    static String looseEnd(Outlines outlines) {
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
    void reportWipeoutsOn(Geometry walls, Item item) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(walls);
        blame(item, () -> drawing.wipeouts(unit)).forEach((layer, wipeouts) -> {
            long hiding = wipeouts.strokes().stream()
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

    private <T> T blame(Item item, Supplier<T> task) {
        return Plan.inFile(item, path, task);
    }
}
