package org.throng.scenario.smoke;

import java.util.List;
import org.throng.proto.AreaSpec;
import org.throng.proto.SmokeField;
import org.throng.proto.SmokeSpec;
import org.throng.proto.SmokeZone;
import org.throng.proto.WorldSpec;
import org.throng.scenario.site.AreaAndPopulationLookup;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.site.StoreyRanges;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads {@code smoke}: the results of an FDS run, zones with a schedule, or both. */
public final class SmokeReader {
    private static final double USUAL_AVOIDANCE = 10;
    private static final double USUAL_LEAST_VISIBILITY_METRES = 10;
    private static final double DENSEST = 100;

    private SmokeReader() {}

    /** The levels and areas must be written. */
    public static SmokeSpec read(YamlValue item, FeatureReader.Reading reading, StoreyRanges storeys) {
        YamlFields fields = item.fields("file", "offset", "height", "start", "zones", "avoidance", "leastVisibility");
        SmokeSpec.Builder smoke = SmokeSpec.newBuilder()
                .setAvoidance(fields.number("avoidance", 0, 1000, USUAL_AVOIDANCE))
                .setLeastVisibilityMetres(fields.number("leastVisibility", 0.5, 100, USUAL_LEAST_VISIBILITY_METRES));
        if (fields.has("file")) {
            smoke.addAllGrids(new FdsSmokeImport(fields, reading).grids());
        } else {
            item.fields("zones", "avoidance", "leastVisibility");
            fields.oneOf("file", "zones");
        }
        for (YamlValue entry :
                fields.optional("zones").map(YamlValue::oneOrMore).orElse(List.of())) {
            YamlFields zone = entry.fields("area", "level", "schedule", "extinction", "visibility");
            SmokeZone schedule = schedule(zone);
            placesOf(zone, reading.spec(), storeys)
                    .forEach(place -> smoke.addZones(
                            schedule.toBuilder().setLevel(place.getLevel()).addAllRings(place.getRingsList())));
        }
        return smoke.build();
    }

    private static List<AreaSpec> placesOf(YamlFields zone, WorldSpec.Builder spec, StoreyRanges storeys) {
        return zone.oneOf("area", "level").equals("area")
                ? AreaAndPopulationLookup.areas(zone.required("area"), spec.getAreasList()).stream()
                        .map(spec::getAreas)
                        .toList()
                : storeys.levels(zone.required("level")).stream()
                        .flatMap(name -> AreaAndPopulationLookup.wholeLevels(name, spec.getLevelsList()).stream())
                        .toList();
    }

    private static SmokeZone schedule(YamlFields zone) {
        SmokeZone.Builder schedule = SmokeZone.newBuilder();
        if (!zone.oneOf("schedule", "extinction", "visibility").equals("schedule")) {
            return schedule.addSeconds(0).addExtinctions(extinction(zone)).build();
        }
        float latest = -1;
        for (YamlValue entry : zone.required("schedule").oneOrMore()) {
            YamlFields change = entry.fields("at", "extinction", "visibility");
            float at = (float) TimeAndDistributionReader.seconds(change.required("at"));
            if (at <= latest) {
                throw entry.mistake("the smoke's changes must be in order of time");
            }
            latest = at;
            schedule.addSeconds(at).addExtinctions(extinction(change));
        }
        return schedule.build();
    }

    private static float extinction(YamlFields fields) {
        return (float)
                (fields.oneOf("extinction", "visibility").equals("extinction")
                        ? fields.required("extinction").number(0, DENSEST)
                        : SmokeField.SIGHT / fields.required("visibility").number(SmokeField.SIGHT / DENSEST, 1e4));
    }
}
