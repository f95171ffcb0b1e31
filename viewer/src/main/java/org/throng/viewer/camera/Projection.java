package org.throng.viewer.camera;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.transform.Affine;

/**
 * Maps the world to the pixels of a view, exactly as the 3D camera does. In camera space, {@code across} runs to the
 * right, {@code down} down the screen, and {@code depth} away from the eye. Immutable.
 */
public final class Projection {
    /** From the view's top to its bottom. */
    public static final double FIELD_OF_VIEW_DEGREES = 34;

    public final Viewpoint viewpoint;
    public final int width;
    public final int height;

    /** Pixels for a metre at a depth of one metre. */
    public final double focalPixels;

    /** Nothing nearer is drawn. */
    public final double nearDepth;

    public final double eyeX;
    public final double eyeY;
    public final double eyeZ;
    public final double rightX;
    public final double rightY;
    public final double downX;
    public final double downY;
    public final double downZ;

    private final double forwardX;
    private final double forwardY;
    private final double forwardZ;

    public Projection(Viewpoint viewpoint, int width, int height) {
        this.viewpoint = viewpoint;
        this.width = Math.max(1, width);
        this.height = Math.max(1, height);
        focalPixels = this.height / 2.0 / Math.tan(Math.toRadians(FIELD_OF_VIEW_DEGREES / 2));
        nearDepth = viewpoint.distance() / 30;
        double yaw = Math.toRadians(viewpoint.yawDegrees());
        double pitch = Math.toRadians(viewpoint.pitchDegrees());
        forwardX = Math.cos(pitch) * Math.cos(yaw);
        forwardY = Math.cos(pitch) * Math.sin(yaw);
        forwardZ = -Math.sin(pitch);
        rightX = Math.sin(yaw);
        rightY = -Math.cos(yaw);
        downX = -Math.sin(pitch) * Math.cos(yaw);
        downY = -Math.sin(pitch) * Math.sin(yaw);
        downZ = -Math.cos(pitch);
        eyeX = viewpoint.x() - forwardX * viewpoint.distance();
        eyeY = viewpoint.y() - forwardY * viewpoint.distance();
        eyeZ = viewpoint.z() - forwardZ * viewpoint.distance();
    }

    public double depth(double x, double y, double z) {
        return (x - eyeX) * forwardX + (y - eyeY) * forwardY + (z - eyeZ) * forwardZ;
    }

    /** For a point in front of the eye, whose depth is given. */
    public double screenX(double x, double y, double depth) {
        return width / 2.0 + ((x - eyeX) * rightX + (y - eyeY) * rightY) * focalPixels / depth;
    }

    /** For a point in front of the eye, whose depth is given. */
    public double screenY(double x, double y, double z, double depth) {
        return height / 2.0 + ((x - eyeX) * downX + (y - eyeY) * downY + (z - eyeZ) * downZ) * focalPixels / depth;
    }

    /** A point nearer than {@link #nearDepth} is treated as at that depth, which puts most of them off the screen. */
    public Point2D onScreen(double x, double y, double z) {
        double depth = Math.max(nearDepth, depth(x, y, z));
        return new Point2D(screenX(x, y, depth), screenY(x, y, z, depth));
    }

    /** The point at the target's height that is seen at a pixel. Near and above the horizon, one not too far off. */
    public Point2D onGround(double screenX, double screenY) {
        double down = (screenY - height / 2.0) / focalPixels;
        double depth = (viewpoint.z() - eyeZ) / Math.min(forwardZ / 4, forwardZ + down * downZ);
        return atDepth(screenX, down, depth);
    }

    /** The point at a height that is seen at a pixel; empty if that height is not seen there. */
    public Optional<Point2D> atHeight(Point2D pixel, double z) {
        double down = (pixel.getY() - height / 2.0) / focalPixels;
        double depth = (z - eyeZ) / (forwardZ + down * downZ);
        return depth > 0 && Double.isFinite(depth) ? Optional.of(atDepth(pixel.getX(), down, depth)) : Optional.empty();
    }

    private Point2D atDepth(double screenX, double down, double depth) {
        double across = (screenX - width / 2.0) / focalPixels;
        return new Point2D(
                eyeX + (forwardX + across * rightX + down * downX) * depth,
                eyeY + (forwardY + across * rightY + down * downY) * depth);
    }

    /** From camera space to the world. */
    public Affine cameraToWorld() {
        return new Affine(rightX, downX, forwardX, eyeX, rightY, downY, forwardY, eyeY, 0, downZ, forwardZ, eyeZ);
    }

    /** Places a flat picture of the view's size in the world, so that it fills the view at a depth. */
    public Affine screenToWorld(double depth) {
        Affine place = cameraToWorld();
        place.appendTranslation(0, 0, depth);
        place.appendScale(depth / focalPixels, depth / focalPixels);
        place.appendTranslation(-width / 2.0, -height / 2.0);
        return place;
    }
}
