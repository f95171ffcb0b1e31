package org.throng.cli.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.throng.cli.console.Words;
import org.throng.engine.geometry.Outline;
import org.throng.engine.geometry.Plane;
import org.throng.proto.AreaSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Ring;
import org.throng.proto.WorldSpec;

/** A scenario in a few lines, with the sizes by which a wrong unit or a misplaced area shows. */
final class ScenarioText {
    private static final int MOST_LISTED = 20;

    private ScenarioText() {}

    static List<String> lines(WorldSpec world) {
        long people = world.getPopulationsList().stream()
                .mapToLong(PopulationSpec::getCount)
                .sum();
        List<String> lines = new ArrayList<>();
        lines.add("Scenario '" + world.getName() + "' is ready to run: " + Words.count(people, "person", "people")
                + ", at most " + Words.time(world.getDurationSeconds()) + ", seed " + world.getSeed());
        list(
                "level",
                world.getLevelsList().stream()
                        .filter(level -> level.getKind() == LevelSpec.Kind.FLOOR)
                        .map(level -> level(level, world))
                        .toList(),
                lines);
        list(
                "link",
                world.getLinksList().stream().map(link -> link(link, world)).toList(),
                lines);
        list(
                "area",
                world.getAreasList().stream().map(area -> area(area, world)).toList(),
                lines);
        list(
                "door",
                world.getDoorsList().stream()
                        .map(door -> door.getLine().getName())
                        .toList(),
                lines);
        list(
                "population",
                world.getPopulationsList().stream()
                        .map(population -> population(population, world))
                        .toList(),
                lines);
        return lines;
    }

    private static void list(String kind, List<String> things, List<String> lines) {
        things.stream().limit(MOST_LISTED).forEach(thing -> lines.add("  " + kind + " " + thing));
        if (things.size() > MOST_LISTED) {
            lines.add("  and " + Words.count(things.size() - MOST_LISTED, "more " + kind, "more " + kind + "s"));
        }
    }

    private static String level(LevelSpec level, WorldSpec world) {
        Envelope bounds = new Envelope();
        Outline.of(level.getRingsList()).forEach(wall -> bounds.expandToInclude(wall.ax(), wall.ay()));
        bounds.translate(world.getOriginX(), world.getOriginY());
        return String.format(
                Locale.ROOT,
                "%s: %,.1f m2 of floor, x %.1f to %.1f m, y %.1f to %.1f m",
                level.getName(),
                squareMetres(level.getRingsList()),
                bounds.getMinX(),
                bounds.getMaxX(),
                bounds.getMinY(),
                bounds.getMaxY());
    }

    private static String link(LinkSpec link, WorldSpec world) {
        LevelSpec own = world.getLevels(link.getLevel());
        return own.getName() + ": " + own.getKind().name().toLowerCase(Locale.ROOT) + " between "
                + link.getMouthsList().stream()
                        .map(mouth -> world.getLevels(mouth.getLevel()).getName())
                        .collect(Collectors.joining(", "));
    }

    private static String area(AreaSpec area, WorldSpec world) {
        return String.format(Locale.ROOT, "%s: %,.1f m2", area.getName(), squareMetres(area.getRingsList()))
                + (world.getLevelsCount() > 1
                        ? " on " + world.getLevels(area.getLevel()).getName()
                        : "");
    }

    private static String population(PopulationSpec population, WorldSpec world) {
        return population.getName() + ": " + Words.count(population.getCount()) + " from "
                + world.getAreas(population.getFromArea()).getName()
                + (population.getReleasesCount() == 0 ? ", all there at the start" : ", released over time");
    }

    private static double squareMetres(List<Ring> rings) {
        return Outline.of(rings).stream()
                .mapToDouble(piece -> Plane.cross(piece.ax(), piece.ay(), piece.bx(), piece.by()) / 2)
                .sum();
    }
}
