package org.throng.scenario.seating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.throng.proto.HeightMap;
import org.throng.proto.LinkSpec;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.DoorReader;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.site.ScenarioLevels;
import org.throng.scenario.site.StoreyRanges;
import org.throng.scenario.yaml.YamlValue;

/** Reads {@code seating}. Its steps come between those of the links, which join a raked floor and displace seats. */
public final class SeatingReader {
    private static final double TERRAIN_METRES = 0.4;
    private static final int MOST_POINTS_A_SIDE = 513;

    /** No seat stands so near before the mouth of a link. */
    private static final double BEFORE_MOUTH_METRES = 1.2;

    private final ScenarioLevels site;
    private final SortedMap<Integer, List<SeatingBlock>> blocksOfLevel = new TreeMap<>();

    /** Rakes the floors. */
    public SeatingReader(Map<String, YamlValue> items, ScenarioLevels site) {
        this.site = site;
        items.forEach((name, item) -> {
            SeatingBlock block = new SeatingBlock(name, item, site);
            blocksOfLevel
                    .computeIfAbsent(block.level, none -> new ArrayList<>())
                    .add(block);
        });
        blocksOfLevel.forEach((level, blocks) -> blocks.stream()
                .filter(block -> block.rise > 0)
                .findFirst()
                .ifPresent(raked ->
                        site.raise(level, terrain(site.floor(level).getEnvelopeInternal(), blocks), raked.item)));
    }

    /** Each point is as high as the nearest row. */
    private static HeightMap terrain(Envelope box, List<SeatingBlock> blocks) {
        int columns = Math.min(MOST_POINTS_A_SIDE, 2 + (int) (box.getWidth() / TERRAIN_METRES));
        int rows = Math.min(MOST_POINTS_A_SIDE, 2 + (int) (box.getHeight() / TERRAIN_METRES));
        HeightMap.Builder map = HeightMap.newBuilder()
                .setX0(box.getMinX())
                .setY0(box.getMinY())
                .setX1(box.getMaxX())
                .setY1(box.getMaxY())
                .setColumns(columns);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Coordinate point = new Coordinate(
                        box.getMinX() + box.getWidth() * column / (columns - 1),
                        box.getMinY() + box.getHeight() * row / (rows - 1));
                map.addHeights(
                        (float) Collections.min(blocks, Comparator.comparingDouble(block -> block.distanceTo(point)))
                                .heightAt(point));
            }
        }
        return map.build();
    }

    /** Once the links are there: cuts the seats out of the floors. */
    public void cut(List<LinkSpec> links) {
        blocksOfLevel.forEach((level, blocks) -> {
            Geometry mouths = PolygonOperations.union(links.stream()
                    .flatMap(link -> link.getMouthsList().stream())
                    .filter(mouth -> mouth.getLevel() == level)
                    .map(DoorReader::segment)
                    .map(line -> PolygonOperations.polygon(List.of(
                            line.p0,
                            line.p1,
                            line.pointAlongOffset(1, BEFORE_MOUTH_METRES),
                            line.pointAlongOffset(0, BEFORE_MOUTH_METRES))))
                    .toList());
            for (SeatingBlock block : blocks) {
                Geometry rows =
                        PolygonOperations.union(block.layOut(PolygonOperations.subtract(site.floor(level), mouths)));
                site.reshape(
                        level, floor -> PolygonOperations.subtract(floor, PolygonOperations.subtract(rows, mouths)));
            }
        });
    }

    /** Once the floors are final, and the other areas are there. */
    public void addAreas(FeatureReader.Reading reading, StoreyRanges storeys) {
        for (List<SeatingBlock> blocks : blocksOfLevel.values()) {
            for (SeatingBlock block : blocks) {
                if (reading.areaNames().contains(block.name)) {
                    throw block.item.mistake("'" + block.name + "' is the name of an area too");
                }
                block.addTo(reading.spec(), site, storeys.wholeOf("seating", block.name));
            }
        }
    }
}
