package org.throng.engine.world.conditions;

import java.util.stream.IntStream;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.SmokeField;
import org.throng.proto.SpeedZone;
import org.throng.proto.WorldSpec;

/** What slows people at each place: steps, slow ground, slopes and smoke. Immutable. */
public final class GroundConditions {
    /** The share of speed lost for each metre of rise in a metre of run. */
    private static final double SLOPE_SLOWING = 1.3;

    private static final double LEAST_SLOPE_SHARE = 0.3;

    /** Going down a gentler slope takes no longer. */
    private static final double EASY_DESCENT = 0.1;

    private static final float SLOPE_METRES = 0.5f;

    private final WorldSpec world;
    private final SmokeField smoke;
    private final boolean slowsAnybody;
    private final SpeedZoneGrid[] zonesOfLevel;

    public GroundConditions(WorldSpec world) {
        this.world = world;
        smoke = new SmokeField(world);
        slowsAnybody = world.hasSmoke()
                || world.getSpeedZonesCount() > 0
                || world.getLevelsList().stream().anyMatch(LevelSpec::hasHeightMap);
        zonesOfLevel = IntStream.range(0, world.getLevelsCount())
                .mapToObj(level -> new SpeedZoneGrid(world.getSpeedZonesList().stream()
                        .filter(zone -> zone.getArea().getLevel() == level)
                        .toList()))
                .toArray(SpeedZoneGrid[]::new);
    }

    /** The share of their speed that people keep who go up a slope, or down one that is negative. */
    public static double slopeShare(double slope) {
        return Math.max(LEAST_SLOPE_SHARE, 1 - SLOPE_SLOWING * Math.max(0, Math.max(slope, -slope - EASY_DESCENT)));
    }

    public boolean slowsAnybody() {
        return slowsAnybody;
    }

    public SmokeField smoke() {
        return smoke;
    }

    public boolean isOnSteps(int level, float x, float y) {
        for (SpeedZoneGrid.Cover cover = zonesOfLevel[level].near(x, y); cover != null; cover = cover.next()) {
            if (cover.zone().getSteps() && cover.contains(x, y)) {
                return true;
            }
        }
        return false;
    }

    /** The share of their speed that the ground leaves to those who walk in a unit direction. */
    public float groundShare(int level, float x, float y, float towardsX, float towardsY) {
        double share = Double.POSITIVE_INFINITY;
        for (SpeedZoneGrid.Cover cover = zonesOfLevel[level].near(x, y); cover != null; cover = cover.next()) {
            SpeedZone zone = cover.zone();
            if (cover.contains(x, y)) {
                boolean climbs = towardsX * zone.getUpX() + towardsY * zone.getUpY() > 0;
                share = Math.min(share, climbs ? zone.getUpShare() : zone.getShare());
            }
        }
        LevelSpec ground = world.getLevels(level);
        if (share <= 1 || !ground.hasHeightMap()) {
            return (float) Math.min(1, share);
        }
        double rise = LevelHeightsAndStoreys.heightAt(ground, x + SLOPE_METRES * towardsX, y + SLOPE_METRES * towardsY)
                - LevelHeightsAndStoreys.heightAt(ground, x, y);
        return (float) slopeShare(rise / SLOPE_METRES);
    }
}
