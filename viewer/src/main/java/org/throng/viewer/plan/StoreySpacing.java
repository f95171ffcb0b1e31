package org.throng.viewer.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.WorldSpec;

/** Pulls the storeys of a tall building apart, so that the people on each can be seen from outside. */
final class StoreySpacing {
    /** A building is tall if so many storeys lie over one another. */
    private static final int LEAST_STOREYS = 3;

    /** The gap between two storeys, as a share of their depth, at which one sees to the back of the lower. */
    private static final double GAP_SHARE = 0.7;

    private static final double LARGEST_FACTOR = 4;

    private StoreySpacing() {}

    /** The factor on all heights of the ground; 1 if the building is low. */
    static double factorOf(WorldSpec world) {
        List<LevelSpec> storeys = world.getLevelsList().stream()
                .filter(LevelHeightsAndStoreys::isStorey)
                .toList();
        LevelSpec top = Collections.max(storeys, Comparator.comparingDouble(LevelSpec::getElevation));
        Extent roof = Extent.of(top.getRingsList());
        double[] heights = storeys.stream()
                .filter(storey -> {
                    Extent own = Extent.of(storey.getRingsList());
                    return own.x0() < roof.middleX()
                            && roof.middleX() < own.x1()
                            && own.y0() < roof.middleY()
                            && roof.middleY() < own.y1();
                })
                .mapToDouble(LevelSpec::getElevation)
                .distinct()
                .sorted()
                .toArray();
        if (heights.length < LEAST_STOREYS) {
            return 1;
        }
        double gap = (heights[heights.length - 1] - heights[0]) / (heights.length - 1);
        return Math.max(1, Math.min(LARGEST_FACTOR, GAP_SHARE * roof.height() / gap));
    }

    static WorldSpec apply(WorldSpec world, double factor) {
        if (factor == 1) {
            return world;
        }
        WorldSpec.Builder stretched = world.toBuilder();
        for (LevelSpec.Builder level : stretched.getLevelsBuilderList()) {
            level.setElevation(factor * level.getElevation())
                    .setSlopeX(factor * level.getSlopeX())
                    .setSlopeY(factor * level.getSlopeY());
            for (int at = 0; at < level.getHeightMap().getHeightsCount(); at++) {
                level.getHeightMapBuilder()
                        .setHeights(at, (float) (factor * level.getHeightMap().getHeights(at)));
            }
        }
        return stretched.build();
    }
}
