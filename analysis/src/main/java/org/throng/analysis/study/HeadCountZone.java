package org.throng.analysis.study;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.throng.proto.AreaSpec;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.Ring;
import org.throng.proto.WorldSpec;

/** A storey, a stair core or some areas: a part of the floor in which people are counted. */
public final class HeadCountZone {
    public final String name;
    public final String kind;
    private final BitSet wholeLevels = new BitSet();
    private final Map<Integer, Path2D> outlines = new HashMap<>();
    private double squareMetres;

    private HeadCountZone(String name, String kind) {
        this.name = name;
        this.kind = kind;
    }

    static HeadCountZone of(String name, String kind, List<AreaSpec> areas) {
        HeadCountZone place = new HeadCountZone(name, kind);
        for (AreaSpec area : areas) {
            Path2D outline =
                    place.outlines.computeIfAbsent(area.getLevel(), none -> new Path2D.Double(Path2D.WIND_NON_ZERO));
            for (Ring ring : area.getRingsList()) {
                outline.moveTo(ring.getXy(0), ring.getXy(1));
                for (int at = 0, size = ring.getXyCount(); at < size; at += 2) {
                    outline.lineTo(ring.getXy((at + 2) % size), ring.getXy((at + 3) % size));
                    place.squareMetres += (ring.getXy(at) * ring.getXy((at + 3) % size)
                                    - ring.getXy((at + 2) % size) * ring.getXy(at + 1))
                            / 2;
                }
            }
        }
        return place;
    }

    /** The storeys, then the stair cores, then the areas. */
    static List<HeadCountZone> all(WorldSpec world) {
        List<HeadCountZone> places = new ArrayList<>();
        Map<String, HeadCountZone> cores = new TreeMap<>();
        for (int index = 0; index < world.getLevelsCount(); index++) {
            String core = LevelHeightsAndStoreys.coreOf(world, index);
            if (LevelHeightsAndStoreys.isStorey(world.getLevels(index))) {
                places.add(new HeadCountZone(world.getLevels(index).getName(), "level"));
                places.get(places.size() - 1).wholeLevels.set(index);
            } else if (!core.isEmpty()) {
                cores.computeIfAbsent(core, name -> new HeadCountZone(name, "stair core"))
                        .wholeLevels
                        .set(index);
            }
        }
        places.addAll(cores.values());
        Stream.concat(world.getAreasList().stream(), world.getMeasureAreasList().stream())
                .forEach(area -> places.add(of(area.getName(), area.getRefuge() ? "refuge" : "area", List.of(area))));
        return places;
    }

    /** Of one that is made of areas. */
    public double squareMetres() {
        return Math.abs(squareMetres);
    }

    boolean contains(int level, double x, double y) {
        Path2D outline = outlines.get(level);
        return outline == null ? wholeLevels.get(level) : outline.contains(x, y);
    }

    boolean holds(FrameWithSpeeds sample, int person) {
        return contains(sample.frame.level(person), sample.x[person], sample.y[person]);
    }
}
