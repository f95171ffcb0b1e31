package org.throng.cli.plans;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.throng.cli.console.CommandFailure;
import org.throng.engine.world.World;

/** All floors of a world side by side at one scale, above a legend. */
final class AllLevelsPlanPicture {
    /** The longer side of a plan, when there is one floor and when there are many. */
    private static final int LARGEST_PLAN_PIXELS = 1800;

    private static final int SMALLEST_PLAN_PIXELS = 500;
    private static final int LEGEND_ROW_PIXELS = 22;
    private static final int LEAST_WIDTH_PIXELS = 520;

    private AllLevelsPlanPicture() {}

    static BufferedImage draw(World world, PlanProblems findings) {
        List<Integer> floors = IntStream.range(0, world.spec().getLevelsCount())
                .filter(findings::isFloor)
                .boxed()
                .toList();
        Envelope bounds = world.bounds();
        bounds.expandBy(0.01 * bounds.maxExtent());
        int columns = Math.max(1, Math.min(floors.size(), (int)
                Math.round(Math.sqrt(floors.size() * bounds.getHeight() / bounds.getWidth()))));
        int rows = (floors.size() + columns - 1) / columns;
        double pixelsPerMetre = Math.max(
                SMALLEST_PLAN_PIXELS / bounds.maxExtent(),
                LARGEST_PLAN_PIXELS / Math.max(columns * bounds.getWidth(), rows * bounds.getHeight()));
        LevelPlanPainter panel = new LevelPlanPainter(world, findings, bounds, pixelsPerMetre);
        Map<String, Color> legend = legend(world, findings);
        BufferedImage image = new BufferedImage(
                Math.max(LEAST_WIDTH_PIXELS, columns * panel.width()),
                rows * panel.height() + (legend.size() + 1) * LEGEND_ROW_PIXELS,
                BufferedImage.TYPE_INT_RGB);
        System.setProperty("java.awt.headless", "true");
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setBackground(Color.WHITE);
        pen.clearRect(0, 0, image.getWidth(), image.getHeight());
        chooseFont(pen);
        for (int k = 0; k < floors.size(); k++) {
            panel.draw(floors.get(k), (Graphics2D) pen.create(
                    k % columns * panel.width(), k / columns * panel.height(), panel.width(), panel.height()));
        }
        pen.translate(LevelPlanPainter.MARGIN_PIXELS, rows * panel.height());
        legend.forEach((meaning, colour) -> {
            pen.setColor(colour);
            pen.fillRect(0, 0, 28, 14);
            pen.setColor(Color.BLACK);
            pen.drawRect(0, 0, 28, 14);
            pen.drawString(meaning, 38, 12);
            pen.translate(0, LEGEND_ROW_PIXELS);
        });
        return image;
    }

    private static void chooseFont(Graphics2D pen) {
        try {
            pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
            pen.getFontMetrics().stringWidth("m");
        } catch (LinkageError | InternalError | RuntimeException noFonts) {
            throw new CommandFailure(
                    "drawing needs a font, and Java finds none; install fontconfig and fonts-dejavu-core", noFonts);
        }
    }

    private static Map<String, Color> legend(World world, PlanProblems findings) {
        Map<String, Color> legend = new LinkedHashMap<>();
        legend.put("floor", LevelPlanPainter.FLOOR);
        legend.put("wall, obstacle or outside", LevelPlanPainter.SOLID);
        legend.put("cut off from the goals", LevelPlanPainter.CUT_OFF);
        legend.put("out of reach for " + findings.body(), LevelPlanPainter.HINDERED);
        legend.put("gap too narrow for it", LevelPlanPainter.GAP);
        legend.put("area", LevelPlanPainter.AREA);
        if (world.spec().getDoorsCount() + world.spec().getLinksCount() > 0) {
            legend.put("door, stair, ramp, escalator or lift", LevelPlanPainter.PASSAGE);
        }
        if (world.spec().getFacilities().getObjectsCount() > 0) {
            legend.put("object, where it is used, and its line", LevelPlanPainter.OBJECT);
        }
        return legend;
    }
}
