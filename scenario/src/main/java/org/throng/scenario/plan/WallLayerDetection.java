package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.throng.scenario.plan.dxf.DrawnEntity;
import org.throng.scenario.plan.dxf.LayerNames;

/**
 * Finds the layers of a drawing that hold walls or glazing. The one that looks most like a plan of walls is taken first,
 * and then those that belong to it.
 */
final class WallLayerDetection {
    private static final Pattern WALLS =
            words("wall|wand|wände|\\bmur(s|o|os|i|en)?\\b|muur|pared|parete|partition|cloison"
                    + "|vägg|væg|стен|перегород|墙|牆|壁|벽");
    private static final Pattern GLAZING =
            words("glaz|glass|\\bglas|window|\\bwin\\b|curtain|fenster|fen[eê]tre|ventana"
                    + "|finestr|vitr|окн|витраж|窗|窓|창");

    /** What is not cut by the plan, or is no part of the building. */
    private static final Pattern OTHER =
            words("text|anno|dim|note|iden|\\bsign|patt|\\btags?\\b|label|title|grid|\\baxis|achse"
                    + "|elev|\\bsect|ansicht|schnitt|coupe|alzado|фасад|разрез|立面|剖面|detail|\\bdetl"
                    + "|roof|\\bdach|ceil|clng|beam|head|above|below|overh|ovhd|demo|\\bfoot|found|fndn|\\bstem|slab"
                    + "|furn|m(ö|oe)bel|mobil|chair|desk|\\btable|\\bcase|fixt|equip|мебел|家具"
                    + "|door|\\bt(ü|ue)r|porte|puerta|двер|门|stair|strs|treppe|elec|light|duct|pipe|plumb|defpoints");

    private final Map<String, LayerWallMeasures> candidates = new TreeMap<>();
    private final List<Coordinate> hinges = new ArrayList<>();

    /** By their full names. Layers that are known to be for something else are left out beforehand. */
    WallLayerDetection(Map<String, List<DrawnEntity>> layers) {
        layers.forEach((name, entities) -> {
            LayerWallMeasures lines = new LayerWallMeasures(entities);
            hinges.addAll(lines.hinges());
            if (lines.metres() > 0) {
                candidates.put(name, lines);
            }
        });
        if (!candidates.keySet().stream().allMatch(name -> says(OTHER, name))) {
            candidates.keySet().removeIf(name -> says(OTHER, name));
        }
    }

    private static Pattern words(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    private static boolean says(Pattern words, String fullName) {
        return words.matcher(LayerNames.withoutPrefix(fullName).replace('_', ' '))
                .find();
    }

    /** In order of name. */
    SortedMap<String, LayerWallMeasures> found() {
        SortedMap<String, LayerWallMeasures> found = new TreeMap<>();
        Map<String, Double> likeness = new TreeMap<>();
        candidates.forEach((name, lines) -> likeness.put(name, likeness(name, lines)));
        likeness.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .ifPresent(main -> found.put(main.getKey(), candidates.get(main.getKey())));
        for (int known = 0; known < found.size(); ) {
            known = found.size();
            candidates.forEach((name, lines) -> {
                if (!found.containsKey(name) && belongs(name, lines, found.values())) {
                    found.put(name, lines);
                }
            });
        }
        return found;
    }

    /** Whether its name or its double lines leave little doubt. */
    static boolean isCertain(String name, LayerWallMeasures lines) {
        return !says(OTHER, name) && (says(WALLS, name) || says(GLAZING, name) || lines.share(lines::isPaired) > 0.6);
    }

    /** An elevation has long lines too, but few are double, and no door swings from them. */
    private double likeness(String name, LayerWallMeasures lines) {
        double paired = lines.share(lines::isPaired);
        boolean hasDoors = hinges.stream().anyMatch(lines::touches);
        return Math.sqrt(lines.structureMetres() + lines.metres() / 1000)
                * (1 + 3 * paired)
                * (hasDoors ? 3 : 1)
                * (says(WALLS, name) ? 5 : 1);
    }

    private boolean belongs(String name, LayerWallMeasures lines, Collection<LayerWallMeasures> walls) {
        Envelope plan = new Envelope();
        walls.forEach(each -> plan.expandToInclude(each.bounds()));
        plan.expandBy(1);
        Predicate<Coordinate> isAtWall = place -> walls.stream().anyMatch(each -> each.touches(place));
        boolean isJoined = lines.metres(piece -> isAtWall.test(piece.p0) || isAtWall.test(piece.p1)) > 0;
        if (says(WALLS, name) || says(GLAZING, name)) {
            return isJoined || lines.share(piece -> plan.contains(piece.midPoint())) > 0.5;
        }
        if (!isJoined || lines.share(lines::isPaired) < 0.6) {
            return false;
        }
        // Glazing is drawn from jamb to jamb, and so are thresholds, but those have a door's hinge at one end.
        boolean isGlazing = lines.share(piece -> isAtWall.test(piece.p0) && isAtWall.test(piece.p1)) > 0.6
                && hinges.stream().noneMatch(lines::touches);
        return isGlazing || lines.structureMetres() > 0.5 * lines.metres();
    }
}
