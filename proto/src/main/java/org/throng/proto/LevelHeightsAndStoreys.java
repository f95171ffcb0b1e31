package org.throng.proto;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The height of the ground on a level, for whatever draws or exports people in three dimensions. */
public final class LevelHeightsAndStoreys {
    private LevelHeightsAndStoreys() {}

    /** Whether it is a floor, and no landing between two flights. */
    public static boolean isStorey(LevelSpec level) {
        return level.getKind() == LevelSpec.Kind.FLOOR && !level.getLanding();
    }

    /** The stair core that a flight or a landing belongs to; empty for none. */
    public static String coreOf(WorldSpec world, int level) {
        LevelSpec own = world.getLevels(level);
        return !own.getLanding() || !own.getCore().isEmpty()
                ? own.getCore()
                : linksAt(world, level).stream()
                        .map(link -> world.getLevels(link.getLevel()).getCore())
                        .findFirst()
                        .orElse("");
    }

    /**
     * A floor first, then the links that open on to it, and the landings with their flights that lead down from it. Where
     * none does, those that lead up. A stair's flights lie over one another, so only one storey's worth can be drawn.
     */
    public static List<Integer> levelsShownWith(WorldSpec world, int floor) {
        Set<Integer> shown = new LinkedHashSet<>(List.of(floor));
        double height = world.getLevels(floor).getElevation();
        List<LinkSpec> own = linksAt(world, floor);
        for (LinkSpec link : own) {
            int landing = landingOf(world, link, floor);
            boolean isCovered = landing >= 0
                    && world.getLevels(landing).getElevation() > height
                    && own.stream().anyMatch(other -> {
                        int below = landingOf(world, other, floor);
                        return below >= 0
                                && world.getLevels(below).getElevation() < height
                                && world.getLevels(below)
                                        .getCore()
                                        .equals(world.getLevels(landing).getCore());
                    });
            if (!isCovered) {
                addWithLandings(world, link, shown);
            }
        }
        return List.copyOf(shown);
    }

    private static List<LinkSpec> linksAt(WorldSpec world, int level) {
        return world.getLinksList().stream()
                .filter(link -> link.getMouthsList().stream().anyMatch(mouth -> mouth.getLevel() == level))
                .toList();
    }

    /** The landing at a link's other end, or -1. */
    private static int landingOf(WorldSpec world, LinkSpec link, int from) {
        return link.getMouthsList().stream()
                .mapToInt(LineSpec::getLevel)
                .filter(level -> level != from && world.getLevels(level).getLanding())
                .findFirst()
                .orElse(-1);
    }

    private static void addWithLandings(WorldSpec world, LinkSpec link, Set<Integer> shown) {
        shown.add(link.getLevel());
        for (LineSpec mouth : link.getMouthsList()) {
            if (world.getLevels(mouth.getLevel()).getLanding() && shown.add(mouth.getLevel())) {
                linksAt(world, mouth.getLevel()).forEach(next -> addWithLandings(world, next, shown));
            }
        }
    }

    /** For a lift, the height of its lowest stop. */
    public static double heightAt(LevelSpec level, double x, double y) {
        double height = level.getElevation() + level.getSlopeX() * x + level.getSlopeY() * y;
        return level.hasHeightMap() ? height + sample(level.getHeightMap(), x, y) : height;
    }

    /** As {@link #heightAt(LevelSpec, double, double)}, with the lifts where the board has them. */
    public static double heightAt(WorldSpec world, Board board, int level, double x, double y) {
        for (int lift = 0; lift < board.getLiftsCount(); lift++) {
            if (board.getLifts(lift).getLevel() == level) {
                return board.getLifts(lift).getHeight();
            }
        }
        return heightAt(world.getLevels(level), x, y);
    }

    private static double sample(HeightMap map, double x, double y) {
        int columns = map.getColumns();
        int rows = map.getHeightsCount() / columns;
        double across = Math.max(0, Math.min(1, (x - map.getX0()) / (map.getX1() - map.getX0()))) * (columns - 1);
        double up = Math.max(0, Math.min(1, (y - map.getY0()) / (map.getY1() - map.getY0()))) * (rows - 1);
        int column = Math.min(columns - 2, (int) across);
        int row = Math.min(rows - 2, (int) up);
        int at = row * columns + column;
        double below = mix(map.getHeights(at), map.getHeights(at + 1), across - column);
        double above = mix(map.getHeights(at + columns), map.getHeights(at + columns + 1), across - column);
        return mix(below, above, up - row);
    }

    private static double mix(double from, double to, double share) {
        return from + share * (to - from);
    }
}
