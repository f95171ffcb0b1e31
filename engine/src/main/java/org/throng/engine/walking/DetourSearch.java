package org.throng.engine.walking;

import java.util.Arrays;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.walls.RayCastWalls;

/**
 * A short search on a fine grid, for a way past those who stand in front of a walker. The grid lies along its wish,
 * and each row is the bits of an int. Reused from agent to agent.
 */
final class DetourSearch {
    private static final float CELL_METRES = 0.15f;
    private static final int ROWS = 14;
    private static final int COLUMNS = 21;
    private static final int MIDDLE = COLUMNS / 2;
    private static final int MOST_STEPS = 36;

    /** The walker heads for the cell that lies so many steps along the way. */
    private static final int STEPS_AHEAD = 3;

    private static final float MOVING_ON = 0.5f;

    private final int[] free = new int[ROWS];
    private final int[][] within = new int[MOST_STEPS + 1][ROWS];

    /** Where the way leads first, from the walker. */
    float ahead;

    float left;

    /** Returns whether a way leads back to the line of the wish, at the grid's far end. */
    boolean search(Agents agents, int agent, Neighbours neighbours, RayCastWalls walls) {
        survey(agents, agent, neighbours, walls);
        Arrays.fill(within[0], 0);
        within[0][ROWS - 1] = free[ROWS - 1] & (0b11111 << (MIDDLE - 2));
        int steps = 0;
        for (; !has(within[steps], 0, MIDDLE); steps++) {
            if (steps == MOST_STEPS) {
                return false;
            }
            grow(within[steps], within[steps + 1]);
        }
        int row = 0;
        int column = MIDDLE;
        for (int k = 1; k <= STEPS_AHEAD; k++) {
            int[] nearer = within[steps - k];
            if (has(nearer, row + 1, column)) {
                row++;
            } else if (has(nearer, row, column - 1)) {
                column--;
            } else if (has(nearer, row, column + 1)) {
                column++;
            } else {
                row--;
            }
        }
        ahead = row * CELL_METRES;
        left = (column - MIDDLE) * CELL_METRES;
        return true;
    }

    private void survey(Agents agents, int agent, Neighbours neighbours, RayCastWalls walls) {
        float wishX = agents.wishX[agent];
        float wishY = agents.wishY[agent];
        Arrays.fill(free, 0);
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                float x = (row * wishX - (column - MIDDLE) * wishY) * CELL_METRES;
                float y = (row * wishY + (column - MIDDLE) * wishX) * CELL_METRES;
                float length = PlaneGeometry.length(x, y);
                boolean inSight = length == 0 || walls.freeDistance(x / length, y / length, length) == length;
                free[row] |= inSight ? 1 << column : 0;
            }
        }
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            if (agents.velocityX[other] * wishX + agents.velocityY[other] * wishY < MOVING_ON) {
                block(
                        (neighbours.dx[k] * wishX + neighbours.dy[k] * wishY) / CELL_METRES,
                        (neighbours.dy[k] * wishX - neighbours.dx[k] * wishY) / CELL_METRES + MIDDLE,
                        (agents.radius[agent] + agents.radius[other]) / CELL_METRES);
            }
        }
        free[0] |= 1 << MIDDLE;
    }

    /** A disc, in cells. */
    private void block(float atRow, float atColumn, float radius) {
        for (int row = Math.max(0, (int) (atRow - radius)); row < ROWS && row <= atRow + radius; row++) {
            for (int column = Math.max(0, (int) (atColumn - radius));
                    column < COLUMNS && column <= atColumn + radius;
                    column++) {
                free[row] &= PlaneGeometry.length(row - atRow, column - atColumn) < radius ? ~(1 << column) : -1;
            }
        }
    }

    private void grow(int[] from, int[] to) {
        for (int row = 0; row < ROWS; row++) {
            int next = (row > 0 ? from[row - 1] : 0) | (row < ROWS - 1 ? from[row + 1] : 0);
            to[row] = (from[row] | (from[row] << 1) | (from[row] >>> 1) | next) & free[row];
        }
    }

    private static boolean has(int[] cells, int row, int column) {
        return row >= 0 && row < ROWS && column >= 0 && ((cells[row] >>> column) & 1) != 0;
    }
}
