package org.throng.cli.plans;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.throng.cli.console.TerminalFormatting;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.proto.AreaSpec;
import org.throng.proto.AtlasSpec;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.ObjectDisplayOrder;
import org.throng.proto.ObjectSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Release;
import org.throng.proto.Ring;
import org.throng.proto.TrainSpec;
import org.throng.proto.WorldSpec;

/** A scenario in a few lines, with the sizes by which a wrong unit or a misplaced area shows. */
public final class ScenarioSummaryText {
    private static final int MOST_LISTED = 20;

    private final int mostListed;

    ScenarioSummaryText(boolean listsAll) {
        mostListed = listsAll ? Integer.MAX_VALUE : MOST_LISTED;
    }

    public static String headline(WorldSpec world) {
        long people = world.getPopulationsList().stream()
                .mapToLong(PopulationSpec::getCount)
                .sum();
        boolean steered = world.getPopulationsList().stream().anyMatch(PopulationSpec::hasSteered);
        return "Scenario '" + world.getName() + "' is ready to run: "
                + (steered
                        ? TerminalFormatting.count(people, "agent", "agents")
                        : TerminalFormatting.count(people, "person", "people"))
                + ", at most " + TerminalFormatting.time(world.getDurationSeconds()) + ", seed " + world.getSeed();
    }

    List<String> lines(WorldSpec world) {
        List<String> lines = new ArrayList<>(List.of(headline(world)));
        list(
                "level",
                world.getLevelsList().stream()
                        .filter(LevelHeightsAndStoreys::isStorey)
                        .map(level -> level(level, world))
                        .toList(),
                lines);
        list(
                "link",
                world.getLinksList().stream()
                        .filter(link ->
                                world.getLevels(link.getLevel()).getCore().isEmpty())
                        .map(link -> link(link, world))
                        .toList(),
                lines);
        list("stair core", cores(world), lines);
        list(
                "area",
                world.getAreasList().stream().map(area -> area(area, world)).toList(),
                lines);
        list(
                "door",
                IntStream.range(0, world.getDoorsCount())
                        .filter(door -> !isOfGate(door, world.getFacilities()))
                        .mapToObj(world::getDoors)
                        .map(door -> door.getLine().getName())
                        .toList(),
                lines);
        listFacilities(world, lines);
        list(
                "population",
                world.getPopulationsList().stream()
                        .map(population -> population(population, world))
                        .toList(),
                lines);
        if (world.hasSmoke()) {
            lines.add("  smoke: " + TerminalFormatting.count(world.getSmoke().getGridsCount(), "slice", "slices")
                    + " of fire results and "
                    + TerminalFormatting.count(world.getSmoke().getZonesCount(), "zone", "zones"));
        }
        return lines;
    }

    private static List<String> cores(WorldSpec world) {
        Map<String, List<LinkSpec>> flights = world.getLinksList().stream()
                .filter(link -> !world.getLevels(link.getLevel()).getCore().isEmpty())
                .collect(Collectors.groupingBy(
                        link -> world.getLevels(link.getLevel()).getCore(), TreeMap::new, Collectors.toList()));
        return flights.entrySet().stream()
                .map(core -> core.getKey() + ": "
                        + TerminalFormatting.count(core.getValue().size(), "flight", "flights") + " from "
                        + world.getLevels(core.getValue().get(0).getMouths(0).getLevel())
                                .getName() + " to "
                        + world.getLevels(core.getValue()
                                        .get(core.getValue().size() - 1)
                                        .getMouths(1)
                                        .getLevel())
                                .getName())
                .toList();
    }

    private static boolean isOfGate(int door, FacilitiesSpec facilities) {
        return facilities.getObjectsList().stream()
                .anyMatch(object ->
                        object.hasTraversable() && object.getTraversable().getDoor() == door);
    }

    private void listFacilities(WorldSpec world, List<String> lines) {
        FacilitiesSpec facilities = world.getFacilities();
        Map<String, List<ObjectSpec>> rows = facilities.getObjectsList().stream()
                .sorted(ObjectDisplayOrder.LISTED)
                .collect(Collectors.groupingBy(ObjectSpec::getRow, LinkedHashMap::new, Collectors.toList()));
        list(
                "object",
                rows.values().stream()
                        .map(row -> row.get(0).getRow() + ": " + (row.size() > 1 ? row.size() + " x " : "")
                                + row.get(0).getType())
                        .toList(),
                lines);
        List<String> during = IntStream.range(0, facilities.getTrainsCount())
                .filter(index -> facilities.getTrains(index).getDepartsSeconds() >= 0
                        && facilities.getTrains(index).getArrivesSeconds() < world.getDurationSeconds())
                .mapToObj(index -> train(index, world))
                .toList();
        if (facilities.getTrainsCount() > 0) {
            lines.add("  timetable: " + TerminalFormatting.count(facilities.getTrainsCount(), "train", "trains") + ", "
                    + TerminalFormatting.count(during.size()) + " during the run");
        }
        list("train", during, lines);
        AtlasSpec atlas = facilities.getAtlas();
        if (atlas.getZoneOfGroupCount() > 0) {
            lines.add("  travellers' map: " + TerminalFormatting.count(atlas.getGroupOfTriangleCount(), "cell", "cells")
                    + " in "
                    + TerminalFormatting.count(atlas.getZoneOfGroupCount(), "group", "groups") + " in "
                    + TerminalFormatting.count(atlas.getKindOfZoneCount(), "zone", "zones"));
        }
    }

    private static String train(int index, WorldSpec world) {
        FacilitiesSpec facilities = world.getFacilities();
        TrainSpec train = facilities.getTrains(index);
        int alighting = world.getPopulationsList().stream()
                .flatMap(population -> population.getReleasesList().stream())
                .filter(release -> release.hasTrain() && release.getTrain() == index)
                .mapToInt(Release::getCount)
                .sum();
        double start = facilities.getStartSeconds();
        return train.getName() + ": platform "
                + facilities.getPlatforms(train.getPlatform()).getName() + ", "
                + clock(start + train.getArrivesSeconds()) + " to " + clock(start + train.getDepartsSeconds()) + ", "
                + TerminalFormatting.count(alighting) + " alighting"
                + (train.hasCapacity() ? ", room for " + TerminalFormatting.count(train.getCapacity()) : "");
    }

    private static String clock(double secondsOfDay) {
        long seconds = Math.floorMod(Math.round(secondsOfDay), 24L * 3600);
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private void list(String kind, List<String> things, List<String> lines) {
        things.stream().limit(mostListed).forEach(thing -> lines.add("  " + kind + " " + thing));
        if (things.size() > mostListed) {
            lines.add("  and "
                    + TerminalFormatting.count(things.size() - mostListed, "more " + kind, "more " + kind + "s"));
        }
    }

    private static String level(LevelSpec level, WorldSpec world) {
        Envelope bounds = new Envelope();
        RingEdge.of(level.getRingsList()).forEach(wall -> bounds.expandToInclude(wall.ax(), wall.ay()));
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
        double walkable = squareMetres(area.getRingsList());
        double whole = Math.max(walkable, area.getModelledSquareMetres());
        return String.format(Locale.ROOT, "%s: %,.1f m2", area.getName(), whole)
                + (world.getLevelsCount() > 1
                        ? " on " + world.getLevels(area.getLevel()).getName()
                        : "")
                + (whole - walkable > 0.1
                        ? String.format(Locale.ROOT, ", of which %,.1f m2 can be walked on", walkable)
                        : "")
                + statedSize(area);
    }

    private static String statedSize(AreaSpec area) {
        if (area.getStatedSquareMetres() == 0) {
            return "";
        }
        double toWallMiddles = area.getSquareMetresToWallMiddles();
        return (toWallMiddles > 0
                        ? String.format(Locale.ROOT, "; %,.1f m2 to the middle of its walls", toWallMiddles)
                        : "")
                + String.format(Locale.ROOT, "; the model states %,.1f m2", area.getStatedSquareMetres());
    }

    private static String population(PopulationSpec population, WorldSpec world) {
        return population.getName() + ": " + TerminalFormatting.count(population.getCount()) + " from "
                + world.getAreas(population.getFromArea()).getName()
                + (population.getReleasesCount() == 0 ? ", all there at the start" : ", released over time");
    }

    private static double squareMetres(List<Ring> rings) {
        return RingEdge.of(rings).stream()
                .mapToDouble(piece -> PlaneGeometry.cross(piece.ax(), piece.ay(), piece.bx(), piece.by()) / 2)
                .sum();
    }
}
