package org.throng.viewer.picture;

import java.util.Arrays;
import javafx.geometry.Point2D;
import org.throng.recording.frames.Frame;
import org.throng.viewer.camera.Projection;
import org.throng.viewer.plan.ViewedFlocks;
import org.throng.viewer.playback.FrameInterpolation;

/**
 * The people in view, ranked from near to far in narrow bands of depth. Only they are animated and drawn. It reuses its
 * arrays from scene to scene.
 *
 * <p>Fish and birds have a sighting of their own. They differ in size, and so are ranked by their depth in body lengths.
 */
public final class VisibleAgents {
    /** The height of the point that stands for a person, above their feet. */
    public static final double MIDDLE_METRES = 0.85;

    private static final double REACH_METRES = 1.3;
    /** The leading bits of a float: 32 bands for each doubling of depth. */
    private static final int BAND_SHIFT = 18;

    private static final int BANDS = 1 << (31 - BAND_SHIFT);

    private final int[] bandEnds = new int[BANDS];
    private int[] unranked = new int[0];
    private int[] ranked = new int[0];
    // By the person's index in the frame.
    private float[] depth = new float[0];
    private float[] screenX = new float[0];
    private float[] screenY = new float[0];
    private int[] bandOf = new int[0];
    private int count;
    private final boolean isOfFlocks;

    private VisibleAgents(boolean isOfFlocks) {
        this.isOfFlocks = isOfFlocks;
    }

    public static VisibleAgents ofPeople() {
        return new VisibleAgents(false);
    }

    public static VisibleAgents ofFlocks() {
        return new VisibleAgents(true);
    }

    public void update(SceneState scene) {
        Frame frame = scene.frame();
        ViewedFlocks flockLooks = scene.plan().fauna();
        if (isOfFlocks && flockLooks.flocks().isEmpty()) {
            return;
        }
        reserve(frame.count());
        boolean[] shown = new boolean[scene.plan().levels().size()];
        scene.plan().levels().forEach(level -> shown[level.index()] = scene.shows(level));
        Projection view = scene.view();
        FrameInterpolation motion = scene.moment().interval().motion;
        double progress = scene.moment().progress();
        Arrays.fill(bandEnds, 0);
        count = 0;
        for (int person = 0; person < frame.count(); person++) {
            if (flockLooks.isFlock(frame.population(person)) != isOfFlocks) {
                continue;
            }
            double size = isOfFlocks ? flockLooks.of(frame.population(person)).getLength() : 1;
            double x = motion.x(person, progress);
            double y = motion.y(person, progress);
            double z = motion.z(person, progress) + (isOfFlocks ? 0 : MIDDLE_METRES);
            double away = view.depth(x, y, z);
            if (shown[frame.level(person)] && away > view.nearDepth) {
                double across = view.screenX(x, y, away);
                double down = view.screenY(x, y, z, away);
                double margin = REACH_METRES * size * view.focalPixels / away;
                if (across > -margin && across < view.width + margin && down > -margin && down < view.height + margin) {
                    depth[person] = (float) away;
                    screenX[person] = (float) across;
                    screenY[person] = (float) down;
                    unranked[count++] = person;
                    bandOf[person] = band((float) (away / size));
                    bandEnds[bandOf[person]]++;
                }
            }
        }
        rank();
    }

    private void rank() {
        int start = 0;
        for (int band = 0; band < BANDS; band++) {
            int size = bandEnds[band];
            bandEnds[band] = start;
            start += size;
        }
        for (int i = 0; i < count; i++) {
            ranked[bandEnds[bandOf[unranked[i]]]++] = unranked[i];
        }
    }

    private void reserve(int people) {
        if (ranked.length < people) {
            int size = people + people / 4;
            unranked = new int[size];
            ranked = new int[size];
            bandOf = new int[size];
            depth = new float[size];
            screenX = new float[size];
            screenY = new float[size];
        }
    }

    private static int band(float depth) {
        return Float.floatToRawIntBits(depth) >>> BAND_SHIFT;
    }

    public int count() {
        return count;
    }

    /**
     * Where a level of detail that starts at a rank ends, if it reaches to a depth and has room for so many. It takes
     * whole bands, so that neighbours look alike.
     */
    public int endOfDetail(int fromRank, double farthestDepth, int room) {
        int band = band((float) farthestDepth);
        while (band > 0 && bandEnds[band] > fromRank + room) {
            band--;
        }
        return Math.max(fromRank, bandEnds[band]);
    }

    /** The index in the frame of the person with this rank. */
    public int person(int rank) {
        return ranked[rank];
    }

    public double depth(int person) {
        return depth[person];
    }

    public double screenX(int person) {
        return screenX[person];
    }

    public double screenY(int person) {
        return screenY[person];
    }

    /** The id of the person who is seen at a pixel, or else within so many pixels of it; or {@link DisplayOptions#NOBODY}. */
    public int idAt(SceneState scene, Point2D pixel, double slackPixels) {
        Frame frame = scene.frame();
        int nearestId = DisplayOptions.NOBODY;
        double nearestMiss = slackPixels;
        for (int rank = 0; rank < count; rank++) {
            int person = ranked[rank];
            double pixelsAMetre = scene.view().focalPixels / depth[person];
            double halfHeight = isOfFlocks ? 0 : 0.7 * -scene.view().downZ * pixelsAMetre;
            double halfWidth = isOfFlocks
                    ? scene.plan().fauna().of(frame.population(person)).getLength() / 3
                    : 0.28;
            double across = pixel.getX() - screenX[person];
            double down = Math.max(0, Math.abs(pixel.getY() - screenY[person]) - halfHeight);
            double miss = Math.sqrt(across * across + down * down) - halfWidth * pixelsAMetre;
            if (miss < nearestMiss
                    && !scene.hides(frame.x(person), frame.y(person), scene.feetZ(person) + MIDDLE_METRES)) {
                nearestId = frame.id(person);
                nearestMiss = miss;
                if (miss <= 0) {
                    break;
                }
            }
        }
        return nearestId;
    }
}
