package org.throng.engine.activity.travel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.world.chance.Chance;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.objects.Facility;
import org.throng.proto.Tally;
import org.throng.proto.Traffic;

/** The board's densities and flows, as one region reads them and adds to them. */
final class LiveFigures {
    private static final float CELL_METRES = 2;
    /** People a square metre from which a place counts as crowded. */
    private static final float CROWDED = 1;

    private static final float COMING_METRES = 25;

    /** Those who come to an object are counted in bands of distance from it. */
    private static final int BANDS = 16;

    private static final float BAND_METRES = 2.5f;

    private final Place place;
    private final float left;
    private final float bottom;
    private final int columns;
    private final int rows;
    private Traffic traffic = Traffic.getDefaultInstance();
    /** An open hash table of cells and their densities, by turns. An empty place has the density 0. */
    private int[] cells = new int[2];

    private final int[] groupDensities;
    private final int[] heading;
    private final int[] coming;

    LiveFigures(Place place) {
        this.place = place;
        Envelope bounds = place.world.bounds();
        left = (float) bounds.getMinX();
        bottom = (float) bounds.getMinY();
        columns = (int) (bounds.getWidth() / CELL_METRES) + 1;
        rows = (int) (bounds.getHeight() / CELL_METRES) + 1;
        groupDensities = new int[place.crossings.groupCount()];
        heading = new int[place.crossings.count()];
        coming = new int[BANDS * place.facilities.size()];
    }

    @SuppressWarnings("ReferenceEquality") // Only saves work.
    void read(Traffic latest) {
        if (latest != traffic) {
            traffic = latest;
            Tally densities = latest.getCellDensities();
            cells = new int[8 * Integer.highestOneBit(densities.getKeysCount() + 1)];
            for (int k = 0; k < densities.getKeysCount(); k++) {
                int at = placeOf(densities.getKeys(k));
                cells[at] = densities.getKeys(k);
                cells[at + 1] = densities.getValues(k);
            }
            spread(latest.getGroupDensities(), groupDensities);
            spread(latest.getHeading(), heading);
            spread(latest.getComing(), coming);
        }
    }

    private int placeOf(int cell) {
        int at = (int) Chance.mix(cell) & (cells.length - 2);
        while (cells[at + 1] != 0 && cells[at] != cell) {
            at = (at + 2) & (cells.length - 2);
        }
        return at;
    }

    private static void spread(Tally tally, int[] values) {
        Arrays.fill(values, 0);
        for (int k = 0; k < tally.getKeysCount(); k++) {
            values[tally.getKeys(k)] = tally.getValues(k);
        }
    }

    /** The highest in the group, in people a square metre; 0 if it is nowhere crowded. */
    float densityIn(int group) {
        return groupDensities[group] / 10f;
    }

    /** The highest along a straight way of this length. */
    float worstDensity(int level, float fromX, float fromY, float toX, float toY, float metres) {
        int samples = 1 + (int) (metres / CELL_METRES);
        int worst = 0;
        for (int sample = 0; sample < samples; sample++) {
            float along = (sample + 0.5f) / samples;
            worst = Math.max(
                    worst,
                    cells[placeOf(cell(level, fromX + along * (toX - fromX), fromY + along * (toY - fromY))) + 1]);
        }
        return worst / 10f;
    }

    /** How many have the crossing as their next; 0 for -1. */
    int headingFor(int crossing) {
        return crossing < 0 ? 0 : heading[crossing];
    }

    /** How many others mean to join the object's line, and are nearer to it. Of those as near, half count. */
    float comingBefore(Traveller traveller, Facility object) {
        int own = band(traveller, object);
        boolean isCounted = traveller.mind.get(Mind.Field.OBJECT) == object.index && isComing(traveller);
        float before = Math.max(0, coming[own] - (isCounted ? 1 : 0)) / 2f;
        for (int band = BANDS * object.index; band < own; band++) {
            before += coming[band];
        }
        return before;
    }

    private static int band(Traveller traveller, Facility object) {
        return BANDS * object.index
                + Math.min(BANDS - 1, (int) (traveller.distanceTo(object.spotX, object.spotY) / BAND_METRES));
    }

    private int cell(int level, float x, float y) {
        return (level * rows + (int) ((y - bottom) / CELL_METRES)) * columns + (int) ((x - left) / CELL_METRES);
    }

    /** This region's share. Everybody counts towards density, and travellers towards flows. */
    Traffic count(Agents agents, Traveller traveller) {
        Map<Integer, Integer> cellDensity = new HashMap<>();
        Map<Integer, Integer> groupDensity = new HashMap<>();
        Map<Integer, Integer> headingFor = new HashMap<>();
        Map<Integer, Integer> comingTo = new HashMap<>();
        for (int agent = 0; agent < agents.size(); agent++) {
            int group = place.world.isOwnWalker(agents, agent) ? place.atlas.groupOf(agents.triangle[agent]) : -1;
            if (group >= 0 && agents.crowding[agent] >= CROWDED) {
                int tenths = (int) (10 * agents.crowding[agent]);
                cellDensity.merge(cell(agents.level[agent], agents.x[agent], agents.y[agent]), tenths, Math::max);
                groupDensity.merge(group, tenths, Math::max);
            }
            if (group >= 0
                    && traveller.be(agents, agent)
                    && traveller.isUnderWay()
                    && traveller.mind.turn() == Mind.Turn.COMING) {
                Mind mind = traveller.mind;
                if (mind.get(Mind.Field.CURSOR) < mind.get(Mind.Field.LENGTH)) {
                    headingFor.merge(mind.planned(mind.get(Mind.Field.CURSOR)), 1, Integer::sum);
                }
                Facility object = traveller.object();
                if (object != null && isComing(traveller)) {
                    comingTo.merge(band(traveller, object), 1, Integer::sum);
                }
            }
        }
        return Traffic.newBuilder()
                .setCellDensities(tally(cellDensity))
                .setGroupDensities(tally(groupDensity))
                .setHeading(tally(headingFor))
                .setComing(tally(comingTo))
                .build();
    }

    static boolean isComing(Traveller traveller) {
        return traveller.object() != null
                && traveller.distanceTo(
                                traveller.mind.getFloat(Mind.Field.END_X), traveller.mind.getFloat(Mind.Field.END_Y))
                        < COMING_METRES;
    }

    static Traffic merge(List<Traffic> shares) {
        return Traffic.newBuilder()
                .setCellDensities(merge(shares, Traffic::getCellDensities, Math::max))
                .setGroupDensities(merge(shares, Traffic::getGroupDensities, Math::max))
                .setHeading(merge(shares, Traffic::getHeading, Integer::sum))
                .setComing(merge(shares, Traffic::getComing, Integer::sum))
                .build();
    }

    private static Tally merge(List<Traffic> shares, Function<Traffic, Tally> part, BinaryOperator<Integer> join) {
        Map<Integer, Integer> values = new HashMap<>();
        shares.stream()
                .map(part)
                .forEach(tally -> IntStream.range(0, tally.getKeysCount())
                        .forEach(k -> values.merge(tally.getKeys(k), tally.getValues(k), join)));
        return tally(values);
    }

    private static Tally tally(Map<Integer, Integer> values) {
        Tally.Builder tally = Tally.newBuilder();
        new TreeMap<>(values).forEach((key, value) -> tally.addKeys(key).addValues(value));
        return tally.build();
    }
}
