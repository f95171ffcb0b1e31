package org.throng.cli.plans;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;
import org.throng.cli.console.TerminalFormatting;
import org.throng.engine.world.World;
import org.throng.proto.DoorSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.QueueLine;
import org.throng.proto.Ring;
import org.throng.proto.WorldSpec;
import org.throng.scenario.yaml.YamlValue;

/** Draws a floor on a grid of the user's coordinates, from which boxes for areas and openings can be read off. */
final class LevelPlanPainter {
    static final int MARGIN_PIXELS = 70;

    static final Color FLOOR = Color.WHITE;
    static final Color SOLID = new Color(0xB9BEC6);
    static final Color CUT_OFF = new Color(0xF4A3A3);
    static final Color HINDERED = new Color(0xFFD98A);
    static final Color GAP = new Color(0xD4001A);
    static final Color AREA = new Color(0x1565C0);
    static final Color PASSAGE = new Color(0x00875A);

    static final Color OBJECT = new Color(0x8E24AA);

    private static final Color GRID = new Color(0x22000000, true);
    private static final int TITLE_PIXELS = 36;
    private static final int LEAST_GRID_PIXELS = 70;

    private static final int FEW_LABELS = 15;
    private static final int LEAST_LABEL_PIXELS = 45;
    private static final int LINE_PIXELS = 16;

    private record Label(String text, Color colour, Shape shape) {}

    private final List<Label> labels = new ArrayList<>();
    private final World world;
    private final WorldSpec spec;
    private final PlanProblems findings;
    private final Envelope bounds;
    private final double pixelsPerMetre;
    private final AffineTransform toPixels;

    LevelPlanPainter(World world, PlanProblems findings, Envelope bounds, double pixelsPerMetre) {
        this.world = world;
        this.findings = findings;
        this.bounds = bounds;
        this.pixelsPerMetre = pixelsPerMetre;
        spec = world.spec();
        toPixels = AffineTransform.getTranslateInstance(MARGIN_PIXELS, TITLE_PIXELS);
        toPixels.scale(pixelsPerMetre, -pixelsPerMetre);
        toPixels.translate(-bounds.getMinX(), -bounds.getMaxY());
    }

    int width() {
        return (int) (bounds.getWidth() * pixelsPerMetre) + 2 * MARGIN_PIXELS;
    }

    int height() {
        return (int) (bounds.getHeight() * pixelsPerMetre) + 2 * TITLE_PIXELS;
    }

    void draw(int level, Graphics2D pen) {
        Shape floor = outline(spec.getLevels(level).getRingsList());
        fill(
                pen,
                SOLID,
                toPixels.createTransformedShape(new Rectangle2D.Double(
                        bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight())));
        fill(pen, FLOOR, floor);
        fill(pen, CUT_OFF, part(level, PlanProblems.Reach.CUT_OFF));
        fill(pen, HINDERED, part(level, PlanProblems.Reach.HINDERED));
        drawGrid(pen);
        spec.getAreasList().stream()
                .filter(area -> area.getLevel() == level)
                .forEach(area -> drawNamed(pen, AREA, area.getRingsList(), area.getName()));
        stroke(pen, Color.BLACK, 1.2f, floor);
        drawPassages(level, pen);
        drawLabels(pen);
        drawObjects(level, pen);
        findings.gaps().stream().filter(gap -> gap.level() == level).forEach(gap -> drawGap(pen, gap.line()));
        pen.setColor(Color.BLACK);
        pen.drawString(
                TerminalFormatting.plain(spec.getLevels(level).getName()) + " (metres)",
                MARGIN_PIXELS,
                TITLE_PIXELS - 10);
    }

    private void drawPassages(int level, Graphics2D pen) {
        for (LinkSpec link : spec.getLinksList()) {
            List<LineSpec> mouths = link.getMouthsList().stream()
                    .filter(mouth -> mouth.getLevel() == level)
                    .toList();
            if (!mouths.isEmpty()) {
                LevelSpec own = spec.getLevels(link.getLevel());
                drawNamed(pen, PASSAGE, own.getRingsList(), own.getName());
                mouths.forEach(mouth -> drawLine(pen, mouth));
            }
        }
        spec.getDoorsList().stream()
                .map(DoorSpec::getLine)
                .filter(door -> door.getLevel() == level)
                .forEach(door -> drawLine(pen, door));
    }

    /** Each with a dot where it is used, and its line of people. A row is named once. */
    private void drawObjects(int level, Graphics2D pen) {
        Set<String> named = new HashSet<>();
        for (ObjectSpec object : spec.getFacilities().getObjectsList()) {
            if (object.getLevel() != level) {
                continue;
            }
            fill(pen, OBJECT, outline(object.getBodyList()));
            for (QueueLine queue : object.getLinesList()) {
                for (int k = 3; k < queue.getXyCount(); k += 2) {
                    stroke(
                            pen,
                            OBJECT,
                            1,
                            line(queue.getXy(k - 3), queue.getXy(k - 2), queue.getXy(k - 1), queue.getXy(k)));
                }
            }
            Point2D spot = toPixels.transform(new Point2D.Double(object.getSpotX(), object.getSpotY()), null);
            fill(pen, OBJECT, new Ellipse2D.Double(spot.getX() - 3, spot.getY() - 3, 6, 6));
            if (named.add(object.getRow())) {
                pen.drawString(
                        TerminalFormatting.plain(object.getRow()), (float) spot.getX() + 6, (float) spot.getY() - 8);
            }
        }
    }

    private void drawLine(Graphics2D pen, LineSpec line) {
        stroke(pen, PASSAGE, 4, line(line.getX0(), line.getY0(), line.getX1(), line.getY1()));
    }

    private void drawGap(Graphics2D pen, LineSegment gap) {
        Shape across = line(gap.p0.x, gap.p0.y, gap.p1.x, gap.p1.y);
        Rectangle2D box = across.getBounds2D();
        double radius = Math.max(4, Math.min(16, 0.4 * pixelsPerMetre));
        stroke(pen, GAP, 2, across);
        stroke(
                pen,
                GAP,
                1.5f,
                new Ellipse2D.Double(box.getCenterX() - radius, box.getCenterY() - radius, 2 * radius, 2 * radius));
    }

    private void drawNamed(Graphics2D pen, Color colour, List<Ring> rings, String name) {
        Shape shape = outline(rings);
        fill(pen, new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 28), shape);
        stroke(pen, colour, 1.5f, shape);
        labels.add(new Label(TerminalFormatting.plain(name), colour, outline(rings.subList(0, 1))));
    }

    /** None covers another, and among many each is shortened to the width of its shape. Small shapes choose first. */
    private void drawLabels(Graphics2D pen) {
        List<Rectangle2D> taken = new ArrayList<>();
        labels.sort(
                Comparator.comparingDouble(label -> label.shape().getBounds2D().getWidth()
                        * label.shape().getBounds2D().getHeight()));
        for (Label label : labels) {
            Rectangle2D box = label.shape().getBounds2D();
            double room = labels.size() > FEW_LABELS ? Math.max(LEAST_LABEL_PIXELS, box.getWidth() - 6) : width();
            String text = label.text();
            for (int length = text.length() - 1;
                    length > 0 && pen.getFontMetrics().stringWidth(text) > room;
                    length--) {
                text = label.text().substring(0, length) + "…";
            }
            for (int row = 0; row == 0 || row * LINE_PIXELS < box.getHeight() + LINE_PIXELS; row++) {
                Rectangle2D place = new Rectangle2D.Double(
                        box.getMinX() + 4,
                        box.getMinY() + 2 + row * LINE_PIXELS,
                        pen.getFontMetrics().stringWidth(text),
                        LINE_PIXELS - 1);
                if (taken.stream().noneMatch(place::intersects)) {
                    taken.add(place);
                    pen.setColor(label.colour());
                    pen.drawString(text, (float) place.getMinX(), (float) place.getMaxY() - 2);
                    break;
                }
            }
        }
        labels.clear();
    }

    private void drawGrid(Graphics2D pen) {
        double least = LEAST_GRID_PIXELS / pixelsPerMetre;
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
        double step = power * (2 * power >= least ? 2 : 5 * power >= least ? 5 : 10);
        for (double k = Math.ceil((bounds.getMinX() + spec.getOriginX()) / step);
                k * step - spec.getOriginX() < bounds.getMaxX();
                k++) {
            double x = k * step - spec.getOriginX();
            drawGridLine(pen, line(x, bounds.getMinY(), x, bounds.getMaxY()), k * step, true);
        }
        for (double k = Math.ceil((bounds.getMinY() + spec.getOriginY()) / step);
                k * step - spec.getOriginY() < bounds.getMaxY();
                k++) {
            double y = k * step - spec.getOriginY();
            drawGridLine(pen, line(bounds.getMinX(), y, bounds.getMaxX(), y), k * step, false);
        }
    }

    private static void drawGridLine(Graphics2D pen, Shape line, double metres, boolean upright) {
        stroke(pen, GRID, 1, line);
        String label = YamlValue.plain(Math.round(1000 * metres) / 1000.0);
        float width = pen.getFontMetrics().stringWidth(label);
        Rectangle2D box = line.getBounds2D();
        pen.setColor(Color.DARK_GRAY);
        pen.drawString(
                label,
                (float) box.getMinX() - (upright ? width / 2 : width + 5),
                (float) box.getMaxY() + (upright ? 17 : 5));
    }

    private Shape part(int level, PlanProblems.Reach reach) {
        Path2D path = new Path2D.Double();
        for (int triangle = 0; triangle < world.mesh().triangleCount(); triangle++) {
            if (world.mesh().levelOf(triangle) == level && findings.reach(triangle) == reach) {
                Triangle corners = findings.shapeOf(triangle);
                addRing(
                        path,
                        List.of(corners.p0.x, corners.p0.y, corners.p1.x, corners.p1.y, corners.p2.x, corners.p2.y));
            }
        }
        return toPixels.createTransformedShape(path);
    }

    private Shape outline(List<Ring> rings) {
        Path2D path = new Path2D.Double();
        rings.forEach(ring -> addRing(path, ring.getXyList()));
        return toPixels.createTransformedShape(path);
    }

    private static void addRing(Path2D path, List<Double> xy) {
        path.moveTo(xy.get(0), xy.get(1));
        for (int k = 2; k < xy.size(); k += 2) {
            path.lineTo(xy.get(k), xy.get(k + 1));
        }
        path.closePath();
    }

    private Shape line(double x0, double y0, double x1, double y1) {
        return toPixels.createTransformedShape(new Line2D.Double(x0, y0, x1, y1));
    }

    private static void fill(Graphics2D pen, Color colour, Shape shape) {
        pen.setColor(colour);
        pen.fill(shape);
    }

    private static void stroke(Graphics2D pen, Color colour, float widthPixels, Shape shape) {
        pen.setColor(colour);
        pen.setStroke(new BasicStroke(widthPixels, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        pen.draw(shape);
    }
}
