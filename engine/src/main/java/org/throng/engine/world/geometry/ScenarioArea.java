package org.throng.engine.world.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.proto.AreaSpec;
import org.throng.proto.Triangles;

/** A named part of a floor: a source, a goal or a waiting place. Immutable. */
public final class ScenarioArea {
    private static final double USUAL_STANDING_DENSITY = 4;
    private static final int MOST_BANDS = 64;

    private final AreaSpec spec;
    private final List<RingEdge> outline;
    /** The edges that a level line can cross, by the bands of y that they reach into. */
    private final RingEdge[][] edgesOfBand;

    private final double bandsAMetre;
    private final Envelope bounds = new Envelope();
    private final double[] sizeUpToTriangle;

    public ScenarioArea(AreaSpec spec) {
        this.spec = spec;
        outline = RingEdge.of(spec.getRingsList());
        outline.forEach(piece -> bounds.expandToInclude(piece.ax(), piece.ay()));
        int bands = Math.max(1, Math.min(MOST_BANDS, outline.size() / 4));
        bandsAMetre = (bands - 1) / Math.max(1, bounds.getHeight());
        edgesOfBand = IntStream.range(0, bands)
                .mapToObj(band -> outline.stream()
                        .filter(edge -> edge.ay() != edge.by()
                                && band(Math.min(edge.ay(), edge.by())) <= band
                                && band(Math.max(edge.ay(), edge.by())) >= band)
                        .toArray(RingEdge[]::new))
                .toArray(RingEdge[][]::new);
        sizeUpToTriangle = new double[spec.getTriangles().getCornersCount() / 3];
        double size = 0;
        for (int triangle = 0; triangle < sizeUpToTriangle.length; triangle++) {
            Coordinate a = corner(triangle, 0);
            Coordinate b = corner(triangle, 1);
            Coordinate c = corner(triangle, 2);
            size += PlaneGeometry.cross(b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y) / 2;
            sizeUpToTriangle[triangle] = size;
        }
    }

    public String name() {
        return spec.getName();
    }

    public int level() {
        return spec.getLevel();
    }

    /** Whether those who stay in it are safe. */
    public boolean isRefuge() {
        return spec.getRefuge();
    }

    /** How many visitors it admits at a time; 0 for no limit. */
    public int capacity() {
        return spec.getCapacity();
    }

    /** The people a square metre up to which those who come to wait fill it. */
    public double standingDensity() {
        return spec.getStandingDensity() > 0 ? spec.getStandingDensity() : USUAL_STANDING_DENSITY;
    }

    /** How far apart people stand at that density. */
    public float standingMetres() {
        return (float) Math.sqrt(2 / (Math.sqrt(3) * standingDensity()));
    }

    public boolean hasAttraction() {
        return spec.getAttractionCount() > 0;
    }

    /** The nearest point of its attraction, which it must have. */
    public Coordinate attractionNearest(double x, double y) {
        Coordinate nearest = new Coordinate(spec.getAttraction(0), spec.getAttraction(1));
        for (int at = 2; at < spec.getAttractionCount(); at += 2) {
            double ax = spec.getAttraction(at - 2);
            double ay = spec.getAttraction(at - 1);
            double dx = spec.getAttraction(at) - ax;
            double dy = spec.getAttraction(at + 1) - ay;
            double along = PlaneGeometry.nearestAlong(x - ax, y - ay, dx, dy);
            if (PlaneGeometry.length(ax + along * dx - x, ay + along * dy - y)
                    < PlaneGeometry.length(nearest.x - x, nearest.y - y)) {
                nearest = new Coordinate(ax + along * dx, ay + along * dy);
            }
        }
        return nearest;
    }

    public List<RingEdge> outline() {
        return outline;
    }

    public Envelope bounds() {
        return bounds.copy();
    }

    public double squareMetres() {
        return sizeUpToTriangle[sizeUpToTriangle.length - 1];
    }

    /** By the crossing number. A point on the outline may fall either way. */
    public boolean contains(double x, double y) {
        if (!bounds.contains(x, y)) {
            return false;
        }
        boolean inside = false;
        for (RingEdge piece : edgesOfBand[band(y)]) {
            if ((piece.ay() > y) != (piece.by() > y) && piece.faces(x, y) == (piece.by() > y)) {
                inside = !inside;
            }
        }
        return inside;
    }

    private int band(double y) {
        return (int) ((y - bounds.getMinY()) * bandsAMetre);
    }

    /** As the crow flies; 0 inside. */
    public double distanceTo(double x, double y) {
        double least = contains(x, y) ? 0 : Double.POSITIVE_INFINITY;
        for (RingEdge piece : outline) {
            least = Math.min(least, piece.distanceTo(x, y));
        }
        return least;
    }

    /** The point of its outline that is nearest as the crow flies. */
    public Coordinate nearestTo(double x, double y) {
        RingEdge nearest = outline.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < outline.size(); k++) {
            double distance = outline.get(k).distanceTo(x, y);
            if (distance < least) {
                least = distance;
                nearest = outline.get(k);
            }
        }
        return nearest.at(nearest.nearestAlong(x, y));
    }

    /** A point of the area, every one as likely, chosen by the random bits. */
    public Coordinate spot(long bits) {
        int found = Arrays.binarySearch(sizeUpToTriangle, KeyedRandom.unit(bits) * squareMetres());
        int triangle = Math.min(found < 0 ? -found - 1 : found, sizeUpToTriangle.length - 1);
        double u = KeyedRandom.unit(KeyedRandom.derive(bits, 0));
        double v = KeyedRandom.unit(KeyedRandom.derive(bits, 1));
        if (u + v > 1) {
            u = 1 - u;
            v = 1 - v;
        }
        Coordinate a = corner(triangle, 0);
        Coordinate b = corner(triangle, 1);
        Coordinate c = corner(triangle, 2);
        return new Coordinate(a.x + u * (b.x - a.x) + v * (c.x - a.x), a.y + u * (b.y - a.y) + v * (c.y - a.y));
    }

    private Coordinate corner(int triangle, int corner) {
        Triangles triangles = spec.getTriangles();
        int point = triangles.getCorners(3 * triangle + corner);
        return new Coordinate(triangles.getXy(2 * point), triangles.getXy(2 * point + 1));
    }
}
