package org.throng.viewer.camera;

import javafx.geometry.Point2D;
import org.locationtech.jts.geom.Coordinate;
import org.throng.viewer.plan.Extent;
import org.throng.viewer.plan.ViewedWorld;

/** Moves the camera as mouse and keys ask. For one thread. */
public final class CameraRig {
    private static final double OBLIQUE_YAW_DEGREES = 104;
    private static final double OBLIQUE_PITCH_DEGREES = 42;
    private static final double TOWER_PITCH_DEGREES = 24;
    private static final double FILLED_SHARE = 0.92;

    private final ViewedWorld plan;
    private final boolean planOnly;
    private Viewpoint viewpoint;
    private int width = 1;
    private int height = 1;
    /** Until the user moves, the whole plan stays in view when the window changes its size. */
    private boolean fitted = true;

    /** With {@code planOnly}, as for the 2D view, it always looks straight down. */
    public CameraRig(ViewedWorld plan, boolean planOnly) {
        this.plan = plan;
        this.planOnly = planOnly;
        viewpoint = new Viewpoint(0, 0, 0, 1, OBLIQUE_YAW_DEGREES, obliquePitchDegrees());
        if (planOnly) {
            viewpoint = viewpoint.facing(90, 90);
        }
    }

    private double obliquePitchDegrees() {
        return plan.isPulledApart() ? TOWER_PITCH_DEGREES : OBLIQUE_PITCH_DEGREES;
    }

    public Viewpoint viewpoint() {
        return viewpoint;
    }

    public boolean planOnly() {
        return planOnly;
    }

    public Projection projection() {
        return new Projection(viewpoint, width, height);
    }

    public void resize(int newWidth, int newHeight) {
        if (newWidth != width || newHeight != height) {
            width = newWidth;
            height = newHeight;
            if (fitted) {
                fitAll();
            }
        }
    }

    public void moveTo(Viewpoint next) {
        viewpoint = planOnly ? next.facing(90, 90) : next;
        fitted = false;
    }

    public void orbit(double yawDegrees, double pitchDegrees) {
        moveTo(viewpoint.facing(viewpoint.yawDegrees() + yawDegrees, viewpoint.pitchDegrees() + pitchDegrees));
    }

    /** Slides the ground that is seen at one pixel to another. */
    public void pan(Point2D fromPixel, Point2D toPixel) {
        Projection view = projection();
        Point2D shift = view.onGround(fromPixel.getX(), fromPixel.getY())
                .subtract(view.onGround(toPixel.getX(), toPixel.getY()));
        moveTo(viewpoint.at(viewpoint.x() + shift.getX(), viewpoint.y() + shift.getY(), viewpoint.z()));
    }

    /** Multiplies the distance, and keeps in place the ground that is seen at a pixel. */
    public void zoom(double factor, Point2D pixel) {
        Point2D anchor = projection().onGround(pixel.getX(), pixel.getY());
        Viewpoint zoomed = viewpoint.from(viewpoint.distance() * factor);
        Point2D target = anchor.add(new Point2D(viewpoint.x(), viewpoint.y())
                .subtract(anchor)
                .multiply(zoomed.distance() / viewpoint.distance()));
        moveTo(zoomed.at(target.getX(), target.getY(), viewpoint.z()));
    }

    /** Each amount is a share of the camera's distance, so flying feels the same at any height. */
    public void fly(double ahead, double right, double away) {
        double yaw = Math.toRadians(viewpoint.yawDegrees());
        double reach = Math.max(8, viewpoint.distance());
        moveTo(viewpoint
                .at(
                        viewpoint.x() + (ahead * Math.cos(yaw) + right * Math.sin(yaw)) * reach,
                        viewpoint.y() + (ahead * Math.sin(yaw) - right * Math.cos(yaw)) * reach,
                        viewpoint.z())
                .from(viewpoint.distance() * Math.exp(away)));
    }

    /** From straight above with y up, or back to the oblique view. */
    public void togglePlanView() {
        boolean wasFitted = fitted;
        moveTo(
                viewpoint.pitchDegrees() < 90
                        ? viewpoint.facing(90, 90)
                        : viewpoint.facing(OBLIQUE_YAW_DEGREES, obliquePitchDegrees()));
        if (wasFitted) {
            fitAll();
        }
    }

    /** Shows every level whole, from the present direction. */
    public void fitAll() {
        Extent extent = plan.extent().grown(1);
        double middle =
                (plan.lowestElevation() + plan.highestElevation() + plan.fauna().ceiling()) / 2;
        viewpoint = viewpoint
                .at(extent.middleX(), extent.middleY(), middle)
                .from(2
                        * (extent.diagonal()
                                + plan.highestElevation()
                                - plan.lowestElevation()
                                + plan.fauna().ceiling()));
        // Perspective makes the near side larger, so centring and scaling are repeated until they settle.
        for (int round = 0; round < 16; round++) {
            Extent seen = planOnScreen();
            pan(new Point2D(seen.middleX(), seen.middleY()), new Point2D(width / 2.0, height / 2.0));
            double filled = Math.max(seen.width() / width, seen.height() / height);
            viewpoint = viewpoint.from(viewpoint.distance() * Math.sqrt(filled / FILLED_SHARE));
        }
        fitted = true;
    }

    private Extent planOnScreen() {
        Projection view = projection();

        double infinity = Double.POSITIVE_INFINITY;
        Extent seen = new Extent(infinity, infinity, -infinity, -infinity);
        for (Coordinate corner : plan.hull()) {
            for (double z : new double[] {
                plan.lowestElevation(),
                plan.highestElevation() + Math.max(2, plan.fauna().ceiling())
            }) {
                Point2D at = view.onScreen(corner.x, corner.y, z);
                seen = new Extent(
                        Math.min(seen.x0(), at.getX()),
                        Math.min(seen.y0(), at.getY()),
                        Math.max(seen.x1(), at.getX()),
                        Math.max(seen.y1(), at.getY()));
            }
        }
        return seen;
    }
}
