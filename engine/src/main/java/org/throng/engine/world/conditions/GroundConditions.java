package org.throng.engine.world.conditions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.proto.GroundHeight;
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
    private static final float CELL_METRES = 4;

    private record Zone(SpeedZone spec, ScenarioArea area) {}

    private final WorldSpec world;
    private final SmokeField smoke;
    private final boolean slowsAnybody;
    private final Map<Long, List<Zone>> zonesOfCell = new HashMap<>();

    public GroundConditions(WorldSpec world) {
        this.world = world;
        smoke = new SmokeField(world);
        slowsAnybody = world.hasSmoke()
                || world.getSpeedZonesCount() > 0
                || world.getLevelsList().stream().anyMatch(LevelSpec::hasHeightMap);
        for (SpeedZone spec : world.getSpeedZonesList()) {
            Zone zone = new Zone(spec, new ScenarioArea(spec.getArea()));
            Envelope box = zone.area().bounds();
            for (int row = cell(box.getMinY()); row <= cell(box.getMaxY()); row++) {
                for (int column = cell(box.getMinX()); column <= cell(box.getMaxX()); column++) {
                    zonesOfCell
                            .computeIfAbsent(key(zone.area().level(), row, column), none -> new ArrayList<>())
                            .add(zone);
                }
            }
        }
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
        List<Zone> zones = zonesNear(level, x, y);
        for (int k = 0; k < zones.size(); k++) {
            if (zones.get(k).spec().getSteps() && zones.get(k).area().contains(x, y)) {
                return true;
            }
        }
        return false;
    }

    /** The share of their speed that the ground leaves to those who walk in a unit direction. */
    public float groundShare(int level, float x, float y, float towardsX, float towardsY) {
        List<Zone> zones = zonesNear(level, x, y);
        double share = Double.POSITIVE_INFINITY;
        for (int k = 0; k < zones.size(); k++) {
            SpeedZone zone = zones.get(k).spec();
            if (zones.get(k).area().contains(x, y)) {
                boolean climbs = towardsX * zone.getUpX() + towardsY * zone.getUpY() > 0;
                share = Math.min(share, climbs ? zone.getUpShare() : zone.getShare());
            }
        }
        LevelSpec ground = world.getLevels(level);
        if (share <= 1 || !ground.hasHeightMap()) {
            return (float) Math.min(1, share);
        }
        double rise = GroundHeight.heightAt(ground, x + SLOPE_METRES * towardsX, y + SLOPE_METRES * towardsY)
                - GroundHeight.heightAt(ground, x, y);
        return (float) slopeShare(rise / SLOPE_METRES);
    }

    private List<Zone> zonesNear(int level, float x, float y) {
        return zonesOfCell.isEmpty() ? List.of() : zonesOfCell.getOrDefault(key(level, cell(y), cell(x)), List.of());
    }

    private static int cell(double coordinate) {
        return (int) Math.floor(coordinate / CELL_METRES);
    }

    private static long key(int level, int row, int column) {
        return ((long) level << 32) + ((long) row << 16) + column;
    }
}
