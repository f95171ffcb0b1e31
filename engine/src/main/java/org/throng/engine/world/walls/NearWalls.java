package org.throng.engine.world.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.NeighbourPairs;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.links.LinkMouth;

/** The walls that one agent perceives, each by its nearest point. Reused from agent to agent. */
public final class NearWalls {
    /** Walls further off than this hide people, but no model feels them. */
    public static final float REACH = 1.3f;

    /** Covers the rounding in the choice of the walls that may matter. */
    private static final float MARGIN_METRES = 0.01f;

    public int count;

    /** The unit direction from the agent to the wall. */
    public float[] towardX = new float[16];

    public float[] towardY = new float[16];
    public float[] distance = new float[16];

    /**
     * Whether the walls next to it are no nearer. A model that heeds only these feels a pillar the same however many
     * sides it was drawn with.
     */
    public boolean[] isNearest = new boolean[16];

    /** The mouths in sight through which another level can be seen now. */
    public final List<LinkMouth> mouths = new ArrayList<>();

    /** Whether to fill {@link #segments}, which most models do without. */
    public boolean keepsSegments;

    public final RayCastWalls segments = new RayCastWalls();

    /** How near a wall must be to be listed, up to {@link #REACH}. */
    public float reach = REACH;

    private int[] candidates = new int[16];

    public void clear() {
        count = 0;
        if (!mouths.isEmpty()) {
            mouths.clear();
        }
        if (keepsSegments) {
            segments.clear();
        }
    }

    /** Adds the walls, barred doors and mouths round the walker in the slot, and drops the pairs that they hide. */
    public void gather(
            Wall[] walls,
            DoorAndLinkStates doors,
            Predicate<LinkMouth> isJoined,
            int allowedMouth,
            Agents agents,
            NeighbourPairs pairs,
            int slot) {
        int agent = pairs.agent[slot];
        int open = openMouth(walls, isJoined, allowedMouth);
        makeRoom(walls.length + 2);
        if (open >= 0) {
            // The walls beside a mouth may face away, as at a newel, so its jambs are felt for themselves.
            LinkMouth mouth = mouths.get(open);
            add(mouth.ax() - agents.x[agent], mouth.ay() - agents.y[agent], false, reach);
            add(mouth.bx() - agents.x[agent], mouth.by() - agents.y[agent], false, reach);
        }
        float matters = keepsSegments ? Float.MAX_VALUE : Math.max(reach, pairs.farthest(slot)) + MARGIN_METRES;
        int found = findCandidates(walls, agents.x[agent], agents.y[agent], matters);
        for (int k = 0; k < found; k++) {
            Wall wall = walls[candidates[k]];
            if (wall.door() != Wall.SOLID && !doors.bars(wall, agents.door[agent])) {
                continue;
            }
            float startX = wall.x() - agents.x[agent];
            float startY = wall.y() - agents.y[agent];
            float along = -(startX * wall.dirX() + startY * wall.dirY());
            WallCorner corner = wall.corner();
            boolean atCorner =
                    corner != null && along <= 0 && startX * corner.beforeX() + startY * corner.beforeY() <= 0;
            boolean faces = startX * wall.dirY() > startY * wall.dirX();
            LinkMouth mouth = wall.mouth();
            if ((faces || atCorner) && (mouth == null || open < 0 || !mouth.liesOn(mouths.get(open)))) {
                float nearest = along < 0 ? 0 : along > wall.length() ? wall.length() : along;
                add(
                        startX + nearest * wall.dirX(),
                        startY + nearest * wall.dirY(),
                        atCorner || nearest == along,
                        reach);
                if (keepsSegments) {
                    segments.add(startX, startY, wall.dirX(), wall.dirY(), wall.length(), agents.radius[agent]);
                }
            }
            if (faces && (wall.door() == Wall.SOLID || doors.isClosed(wall.door()))) {
                pairs.hideBehind(
                        slot,
                        startX,
                        startY,
                        startX + wall.length() * wall.dirX(),
                        startY + wall.length() * wall.dirY());
            }
        }
    }

    /** Those that come so near. Most do not, and which ones is hard to predict, so this has no branch. */
    private int findCandidates(Wall[] walls, float x, float y, float metres) {
        if (candidates.length <= walls.length) {
            candidates = new int[2 * walls.length];
        }
        int found = 0;
        for (int k = 0; k < walls.length; k++) {
            Wall wall = walls[k];
            float dx = x - wall.x();
            float dy = y - wall.y();
            float inFront = dy * wall.dirX() - dx * wall.dirY();
            float half = wall.length() / 2;
            float beyond = Math.abs(dx * wall.dirX() + dy * wall.dirY() - half) - half;
            float beyondEnd = (beyond + Math.abs(beyond)) / 2;
            candidates[found] = k;
            found += Float.floatToRawIntBits(inFront * inFront + beyondEnd * beyondEnd - metres * metres) >>> 31;
        }
        return found;
    }

    /**
     * Adds a line on the ground, such as a kerb. It hides nobody, and a body may overhang it until its centre is only
     * {@code clearance} away.
     */
    public void addLine(Wall line, Agents agents, int agent, float clearance) {
        float startX = line.x() - agents.x[agent];
        float startY = line.y() - agents.y[agent];
        float along = line.along(agents.x[agent], agents.y[agent]);
        int added = count;
        makeRoom(count + 1);
        add(
                startX + along * line.dirX(),
                startY + along * line.dirY(),
                along > 0 && along < line.length(),
                Math.min(REACH, reach + clearance));
        if (count > added) {
            distance[added] += agents.radius[agent] - clearance;
        }
        if (keepsSegments) {
            segments.add(startX, startY, line.dirX(), line.dirY(), line.length(), clearance);
        }
    }

    private void makeRoom(int walls) {
        if (walls > distance.length) {
            towardX = Arrays.copyOf(towardX, 2 * walls);
            towardY = Arrays.copyOf(towardY, 2 * walls);
            distance = Arrays.copyOf(distance, 2 * walls);
            isNearest = Arrays.copyOf(isNearest, 2 * walls);
        }
    }

    /** Lists the joined mouths, and returns the position of the one that the agent may pass, or -1. */
    private int openMouth(Wall[] walls, Predicate<LinkMouth> isJoined, int allowed) {
        int open = -1;
        for (Wall wall : walls) {
            LinkMouth mouth = wall.mouth();
            if (mouth != null && !mouths.contains(mouth) && isJoined.test(mouth)) {
                open = mouth.index() == allowed ? mouths.size() : open;
                mouths.add(mouth);
            }
        }
        return open;
    }

    private void add(float dx, float dy, boolean nearest, float within) {
        float length = PlaneGeometry.length(dx, dy);
        if (length < within && length > 0) {
            towardX[count] = dx / length;
            towardY[count] = dy / length;
            distance[count] = length;
            isNearest[count++] = nearest;
        }
    }
}
