package org.throng.proto;

/** The height of the ground on a level, for whatever draws or exports people in three dimensions. */
public final class Ground {
    private Ground() {}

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
