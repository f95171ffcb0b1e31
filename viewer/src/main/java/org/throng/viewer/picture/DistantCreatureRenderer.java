package org.throng.viewer.picture;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.throng.proto.Ball;
import org.throng.proto.FlocksSpec;
import org.throng.proto.Steered;
import org.throng.recording.frames.Frame;
import org.throng.viewer.camera.Projection;
import org.throng.viewer.looks.AppearanceFromId;
import org.throng.viewer.looks.PersonPalette;
import org.throng.viewer.plan.ViewedWorld;
import org.throng.viewer.playback.FrameIntervalDrawData;

/** The far level of detail of fish and birds: a few pixel lines along body and wings, never too small to see. */
public final class DistantCreatureRenderer {
    private static final double LEAST_PIXELS = 2.2;
    /** Leaders and predators are what the eye looks for. */
    private static final double LEAST_PIXELS_OF_THE_FEW = 12;

    private static final double TAIL_FROM_PIXELS = 6;
    private static final double WINGS_FROM_PIXELS = 3;
    private static final int MOST_TRAILS = 1500;

    private final PixelLayer layer = new PixelLayer();
    private final CreaturePose creaturePose = new CreaturePose();
    // Where the swimmer is on the screen, and the pixels for each metre of its body.
    private double middleX;
    private double middleY;
    private double scale;

    public Node node() {
        return layer.node();
    }

    /** Paints the members from a rank on, the farthest first, and the trails and the ring of any. */
    public void paint(SceneState scene, VisibleAgents members, int fromRank) {
        layer.node().setVisible(members.count() > 0);
        if (members.count() == 0) {
            return;
        }
        layer.begin(scene.view().width, scene.view().height);
        if (!scene.moment().interval().trail.isEmpty()) {
            trails(scene, members);
        }
        for (int rank = members.count() - 1; rank >= fromRank; rank--) {
            int member = members.person(rank);
            creaturePose.become(scene, member);
            if (!scene.hides(creaturePose.x, creaturePose.y, creaturePose.z) && !isBehindBall(scene)) {
                stroke(scene, members, member);
            }
        }
        int picked = scene.picked();
        if (picked >= 0 && scene.plan().fauna().isFlock(scene.frame().population(picked))) {
            ring(scene, picked);
        }
        layer.show();
    }

    private boolean isBehindBall(SceneState scene) {
        Projection view = scene.view();
        double dx = creaturePose.x - view.eyeX;
        double dy = creaturePose.y - view.eyeY;
        double dz = creaturePose.z - view.eyeZ;
        FlocksSpec flocks = scene.plan().world().getFlocks();
        for (int index = 0; index < flocks.getObstaclesCount(); index++) {
            Ball ball = flocks.getObstacles(index);
            ViewedWorld.Level level = scene.plan().levels().get(ball.getLevel());
            double toX = ball.getX() - view.eyeX;
            double toY = ball.getY() - view.eyeY;
            double toZ = ball.getZ() + level.relief().heightAt(ball.getX(), ball.getY()) - view.eyeZ;
            double along = (toX * dx + toY * dy + toZ * dz) / (dx * dx + dy * dy + dz * dz);
            double missed = toX * toX + toY * toY + toZ * toZ - along * (toX * dx + toY * dy + toZ * dz);
            if (along > 0 && along < 1 && missed < ball.getRadius() * ball.getRadius() && scene.shows(level)) {
                return true;
            }
        }
        return false;
    }

    private void stroke(SceneState scene, VisibleAgents members, int member) {
        Projection view = scene.view();
        Steered.Role role = creaturePose.flock.getRole();
        double length = creaturePose.flock.getLength();
        boolean standsOut = role == Steered.Role.LEADER || role == Steered.Role.PREDATOR;
        double pixels = Math.max(
                standsOut ? LEAST_PIXELS_OF_THE_FEW : LEAST_PIXELS, length * view.focalPixels / members.depth(member));
        middleX = members.screenX(member);
        middleY = members.screenY(member);
        scale = pixels / length;
        int paint = PersonPalette.rgb(scene.moment().interval().paints[member]);
        int rgb = standsOut ? paint : lit(paint, scene.frame().id(member));
        double wave = 4 * Math.abs(creaturePose.phase - 0.5) - 1;
        double thickness = Math.max(0.8, (standsOut ? 0.3 : 0.19) * pixels);
        if (scene.options().style() == WireframeOrSolidMode.POINTS) {
            layer.disc(middleX, middleY, Math.min(2.5, pixels / 4), rgb);
        } else if (creaturePose.isBird() && pixels >= WINGS_FROM_PIXELS) {
            line(view, 0.5, -0.5, 0, 0, thickness, rgb);
            line(view, 0.1, -0.1, 0.8, 0.5 * wave, thickness, rgb);
            line(view, 0.1, -0.1, -0.8, 0.5 * wave, thickness, rgb);
        } else if (pixels >= TAIL_FROM_PIXELS) {
            line(view, 0.5, -0.5, 0.1 * wave, 0, 0.45 * thickness, rgb);
            line(view, 0.4, -0.15, 0, 0, thickness, rgb);
        } else {
            line(view, 0.5, -0.5, 0, 0, thickness, rgb);
        }
    }

    /** Flanks catch the light by their heading, so that a turn shows as a flash that runs through a school. */
    private int lit(int rgb, int id) {
        double facing = Math.abs(0.6 * creaturePose.leftX + 0.5 * creaturePose.leftY + 0.62 * creaturePose.leftZ)
                / creaturePose.flock.getLength();
        int light = (int) (256 * (0.5 + 0.25 * facing + 0.25 * AppearanceFromId.strideOffset(id)));
        return ((((rgb & 0xFF00FF) * light) >>> 8) & 0xFF00FF) | ((((rgb & 0xFF00) * light) >>> 8) & 0xFF00);
    }

    /** From a point on the spine to one that is so many lengths ahead, to the left and up. */
    private void line(Projection view, double from, double ahead, double left, double up, double thickness, int rgb) {
        double dx = ahead * creaturePose.aheadX + left * creaturePose.leftX + up * creaturePose.upX;
        double dy = ahead * creaturePose.aheadY + left * creaturePose.leftY + up * creaturePose.upY;
        double dz = ahead * creaturePose.aheadZ + left * creaturePose.leftZ + up * creaturePose.upZ;
        double x0 = middleX + scale * from * (creaturePose.aheadX * view.rightX + creaturePose.aheadY * view.rightY);
        double y0 = middleY
                + scale
                        * from
                        * (creaturePose.aheadX * view.downX
                                + creaturePose.aheadY * view.downY
                                + creaturePose.aheadZ * view.downZ);
        double x1 = middleX + scale * (dx * view.rightX + dy * view.rightY);
        double y1 = middleY + scale * (dx * view.downX + dy * view.downY + dz * view.downZ);
        if (Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)) < Math.max(1, thickness)) {
            layer.disc(middleX, middleY, thickness / 2 + 0.1, rgb);
        } else {
            layer.line(x0, y0, x1, y1, thickness, rgb, 1);
        }
    }

    private void trails(SceneState scene, VisibleAgents members) {
        FrameIntervalDrawData interval = scene.moment().interval();
        Projection view = scene.view();
        int everyNth = Integer.highestOneBit(2 * (members.count() / MOST_TRAILS) + 1);
        for (int rank = 0; rank < members.count(); rank++) {
            int member = members.person(rank);
            int id = interval.frame.id(member);
            if (id % everyNth != 0
                    && scene.plan()
                                    .world()
                                    .getPopulations(interval.frame.population(member))
                                    .getCount()
                            > MOST_TRAILS / 10) {
                continue;
            }
            Point2D last = new Point2D(members.screenX(member), members.screenY(member));
            for (int age = 0; age < interval.trail.size(); age++) {
                Frame earlier = interval.trail.get(age);
                int then = earlier.indexOf(id);
                double z = then < 0 ? 0 : interval.motion.height(earlier, then);
                if (then < 0 || view.depth(earlier.x(then), earlier.y(then), z) < view.nearDepth) {
                    break;
                }
                Point2D next = view.onScreen(earlier.x(then), earlier.y(then), z);
                double opacity = 0.6 * (1 - (double) age / interval.trail.size());
                layer.line(
                        last.getX(),
                        last.getY(),
                        next.getX(),
                        next.getY(),
                        1.2,
                        PersonPalette.rgb(interval.paints[member]),
                        opacity);
                last = next;
            }
        }
    }

    private void ring(SceneState scene, int member) {
        creaturePose.become(scene, member);
        Projection view = scene.view();
        double depth = view.depth(creaturePose.x, creaturePose.y, creaturePose.z);
        if (depth > view.nearDepth) {
            Point2D at = view.onScreen(creaturePose.x, creaturePose.y, creaturePose.z);
            layer.circle(
                    at.getX(),
                    at.getY(),
                    Math.max(10, 0.7 * creaturePose.flock.getLength() * view.focalPixels / depth),
                    SceneColours.PICKED);
        }
    }
}
