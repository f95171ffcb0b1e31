package org.throng.scenario.orders;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.proto.AreaSpec;
import org.throng.proto.DoorSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.TriggerSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.site.AreaAndPopulationLookup;
import org.throng.scenario.site.StoreyRanges;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads the {@code when} of a command: a place is clear, a density is passed, or so many have passed a line. */
final class ConditionReader {
    private ConditionReader() {}

    static TriggerSpec.Builder read(YamlValue item, WorldSpec.Builder spec, StoreyRanges storeys) {
        TriggerSpec.Builder trigger = TriggerSpec.newBuilder();
        switch (item.fields("clear", "density", "in", "passed", "count").oneOf("clear", "density", "passed")) {
            case "clear" -> trigger.addAllAreas(places(item.fields("clear").required("clear"), spec, storeys));
            case "density" -> {
                YamlFields fields = item.fields("density", "in");
                List<AreaSpec> places = places(fields.required("in"), spec, storeys);
                double squareMetres = places.stream()
                        .mapToDouble(place -> new ScenarioArea(place).squareMetres())
                        .sum();
                trigger.setKind(TriggerSpec.Kind.DENSITY)
                        .addAllAreas(places)
                        .setThreshold(squareMetres * fields.required("density").number(0, 15));
            }
            default -> {
                YamlFields fields = item.fields("passed", "count");
                trigger.setKind(TriggerSpec.Kind.PASSED)
                        .setThreshold((double) fields.required("count").whole(1, 50_000_000));
                readLine(fields.required("passed"), spec, trigger);
            }
        }
        return trigger.setCondition(item.inline());
    }

    /** Areas, measuring areas, levels or stair cores. */
    static List<AreaSpec> places(YamlValue names, WorldSpec.Builder spec, StoreyRanges storeys) {
        List<AreaSpec> all = new ArrayList<>(spec.getAreasList());
        all.addAll(spec.getMeasureAreasList());
        List<AreaSpec> places = new ArrayList<>();
        for (YamlValue name : storeys.levels(names)) {
            boolean isArea = all.stream()
                    .anyMatch(area -> area.getName().equals(name.text())
                            || area.getPartOf().equals(name.text()));
            boolean isLevel = spec.getLevelsList().stream()
                    .anyMatch(level -> level.getName().equals(name.text())
                            || level.getCore().equals(name.text()));
            if (isLevel && !isArea) {
                places.addAll(AreaAndPopulationLookup.wholeLevels(name, spec.getLevelsList()));
            } else {
                AreaAndPopulationLookup.find(name, "area or level", all, AreaSpec::getName, AreaSpec::getPartOf)
                        .forEach(area -> places.add(
                                all.get(area).toBuilder().clearSeats().build()));
            }
        }
        return places.stream().distinct().toList();
    }

    private static void readLine(YamlValue name, WorldSpec.Builder spec, TriggerSpec.Builder trigger) {
        List<LineSpec> lines = Stream.concat(
                        spec.getMeasureLinesList().stream(),
                        spec.getDoorsList().stream().map(DoorSpec::getLine))
                .toList();
        List<String> names = Stream.concat(
                        lines.stream().map(LineSpec::getName),
                        spec.getLinksList().stream()
                                .map(link -> spec.getLevels(link.getLevel()).getName()))
                .toList();
        int found = name.indexIn(names, "measuring line, door or link");
        if (found < lines.size()) {
            trigger.setLine(lines.get(found));
        } else {
            trigger.setLink(found - lines.size());
        }
    }
}
