package org.throng.scenario.streets;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.proto.CrossingSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.SignalSpec;
import org.throng.proto.StreetsSpec;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.ScenarioLevels;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads signals, and crossings, which it cuts out of the carriageways. */
final class CrossingAndSignalReader {
    private static final double LONGEST_PHASE_SECONDS = 3600;
    private static final double FLASHING_SECONDS = 5;

    /** How far outside a crossing the ground is looked at. */
    private static final double PROBE_METRES = 0.02;

    private final ScenarioLevels site;
    private final StreetsSpec.Builder streets;
    private final Map<Integer, Geometry> roads;
    private final Map<Integer, Geometry> carriageways;

    CrossingAndSignalReader(
            ScenarioLevels site,
            StreetsSpec.Builder streets,
            Map<Integer, Geometry> roads,
            Map<Integer, Geometry> carriageways) {
        this.site = site;
        this.streets = streets;
        this.roads = roads;
        this.carriageways = carriageways;
    }

    static SignalSpec signal(String name, YamlValue item) {
        YamlFields fields = item.fields("green", "flashing", "red", "offset");
        return SignalSpec.newBuilder()
                .setName(name)
                .setGreenSeconds(fields.required("green").number(1, LONGEST_PHASE_SECONDS))
                .setFlashingSeconds(fields.number("flashing", 0, LONGEST_PHASE_SECONDS, FLASHING_SECONDS))
                .setRedSeconds(fields.required("red").number(0, LONGEST_PHASE_SECONDS))
                .setOffsetSeconds(fields.number(
                        "offset",
                        -TimeAndDistributionReader.LONGEST_SECONDS,
                        TimeAndDistributionReader.LONGEST_SECONDS,
                        0))
                .build();
    }

    void read(String name, YamlValue item) {
        YamlFields fields = item.fields(StreetShapeOnLevel.keysAnd("signal"));
        StreetShapeOnLevel drawn = StreetShapeOnLevel.read("crossing", name, fields, site);
        Geometry road = roads.get(drawn.level());
        Geometry open = carriageways.get(drawn.level());
        if (road == null || open == null || drawn.within(road).isEmpty()) {
            throw item.mistake("crossing '" + name + "' lies on no road");
        }
        StreetShapeOnLevel crossing = drawn.within(road);
        if (!crossing.without(open).isEmpty()) {
            throw item.mistake("crossing '" + name + "' overlaps another; draw the two as one shape");
        }
        // By the shape as drawn, which reaches over the kerb and so leaves no sliver of road along it.
        carriageways.put(drawn.level(), PolygonOperations.subtract(open, drawn.shape()));
        List<String> signals =
                streets.getSignalsList().stream().map(SignalSpec::getName).toList();
        CrossingSpec.Builder spec = CrossingSpec.newBuilder()
                .setArea(crossing.spec())
                .setSignal(fields.optional("signal")
                        .map(signal -> signal.indexIn(signals, "signal"))
                        .orElse(-1));
        findKerbs(spec, road);
        if (spec.getKerbsCount() < 2) {
            throw item.mistake("crossing '" + name + "' does not reach from one pavement to another");
        }
        streets.addCrossings(spec);
    }

    /** The crossing is walked square to its longest kerb. */
    private void findKerbs(CrossingSpec.Builder crossing, Geometry road) {
        int level = crossing.getArea().getLevel();
        double longest = 0;
        for (RingEdge piece : RingEdge.of(crossing.getArea().getRingsList())) {
            double outX = (piece.by() - piece.ay()) / piece.length();
            double outY = (piece.ax() - piece.bx()) / piece.length();
            Coordinate middle = piece.at(0.5);
            Geometry outside = road.getFactory()
                    .createPoint(new Coordinate(middle.x + PROBE_METRES * outX, middle.y + PROBE_METRES * outY));
            if (road.intersects(outside) || !site.floor(level).intersects(outside)) {
                continue;
            }
            crossing.addKerbs(LineSpec.newBuilder()
                    .setLevel(level)
                    .setX0(piece.ax())
                    .setY0(piece.ay())
                    .setX1(piece.bx())
                    .setY1(piece.by()));
            if (piece.length() > longest) {
                longest = piece.length();
                crossing.setAlongX(-outX).setAlongY(-outY);
            }
        }
    }
}
