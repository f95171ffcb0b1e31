package org.throng.viewer.scenery;

import org.locationtech.jts.geom.Geometry;
import org.throng.proto.FurnitureSpec;
import org.throng.proto.Ring;
import org.throng.proto.StreetsSpec;

/** The looks of street furniture. */
final class FurnitureScenery {
    private static final int STONE = 0xB9B4A8;
    private static final int WOOD = 0xA9743F;
    private static final int BARK = 0x6B5137;
    private static final int LEAVES = 0x5E9A52;
    private static final int WATER = 0x6DB6DD;
    private static final int LIGHT = 0xFFF2BF;
    private static final int CANVAS = 0xF1E8D5;
    private static final int AWNING = 0xB5533C;

    private FurnitureScenery() {}

    static void build(Scenery scenery, StreetsSpec streets, int level) {
        for (FurnitureSpec furniture : streets.getFurnitureList()) {
            if (furniture.getOutline().getLevel() == level) {
                for (Ring ring : furniture.getOutline().getRingsList()) {
                    Geometry footprint = SceneryPolygonOperations.inside(ring);
                    scenery.occupy(footprint);
                    add(scenery.fixed, furniture.getKind(), footprint);
                }
            }
        }
    }

    private static SceneryBlockCollector add(
            SceneryBlockCollector pieces, FurnitureSpec.Kind kind, Geometry footprint) {
        LocalFrame middle = LocalFrame.along(footprint);
        double length = 2 * middle.halfLength(footprint);
        double width = 2 * middle.halfWidth(footprint);
        Geometry inner = SceneryPolygonOperations.grown(footprint, -Math.min(0.4, width / 8));
        return switch (kind) {
            case BENCH ->
                pieces.block(footprint, 0, 0.02, STONE)
                        .block(middle.box(0.85 * length, 0.5 * width), 0, 0.38, Scenery.METAL)
                        .block(footprint, 0.38, 0.46, WOOD)
                        .block(middle.moved(0, 0.45 * width).box(length, 0.1 * width), 0.55, 0.9, WOOD);
            case TREE ->
                pieces.tapered(footprint, 0, 2.8, 0.6, BARK)
                        .tapered(middle.disc(0.9), 2.6, 3.6, 2.1, LEAVES)
                        .tapered(middle.disc(1.89), 3.6, 5, 0.85, LEAVES)
                        .tapered(middle.disc(1.6), 5, 6, 0.3, LEAVES);
            case LAMP ->
                pieces.block(footprint, 0, 0.8, Scenery.METAL)
                        .block(middle.disc(0.06), 0.8, 4.2, Scenery.METAL)
                        .tapered(middle.disc(0.15), 4.2, 4.7, 1.8, LIGHT)
                        .tapered(middle.disc(0.32), 4.7, 4.9, 0.2, Scenery.METAL);
            case BOLLARD -> pieces.tapered(footprint, 0, 0.9, 0.8, Scenery.METAL);
            case BIN -> pieces.block(footprint, 0, 0.9, LEAVES).tapered(footprint, 0.9, 1.05, 0.6, Scenery.METAL);
            case KIOSK ->
                pieces.block(footprint, 0, 1, WOOD)
                        .block(inner, 1, 2.3, CANVAS)
                        .tapered(SceneryPolygonOperations.grown(footprint, 0.4), 2.3, 3, 0.4, AWNING);
            case FOUNTAIN ->
                pieces.block(SceneryPolygonOperations.minus(footprint, inner), 0, 0.6, STONE)
                        .block(inner, 0, 0.45, WATER)
                        .tapered(middle.disc(width / 16), 0.45, 0.45 + width / 8, 2.4, STONE)
                        .tapered(middle.disc(width / 8), 0.45 + width / 8, 0.45 + width / 4, 0.05, WATER);
            case PLANTER -> pieces.block(footprint, 0, 0.5, STONE).tapered(inner, 0.5, 0.9, 0.8, LEAVES);
            default -> pieces.block(footprint, 0, 0.8, STONE);
        };
    }
}
