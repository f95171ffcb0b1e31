package org.throng.scenario.orders;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.throng.proto.AreaSpec;
import org.throng.proto.CriterionSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.site.StoreyRanges;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads {@code criteria}: what a design must achieve. */
public final class CriteriaReader {
    private static final List<String> GRADES = List.of("A", "B", "C", "D", "E");
    private static final int MOST_CRITERIA = 100;

    private CriteriaReader() {}

    public static void read(YamlValue list, WorldSpec.Builder spec, StoreyRanges storeys) {
        if (list.oneOrMore().size() > MOST_CRITERIA) {
            throw list.mistake("a scenario may have at most " + MOST_CRITERIA + " criteria");
        }
        for (YamlValue item : list.oneOrMore()) {
            YamlFields all =
                    item.fields("name", "clear", "density", "wait", "service", "in", "for", "at", "share", "scale");
            CriterionSpec.Builder criterion = switch (all.oneOf("clear", "density", "wait", "service")) {
                case "clear" -> clear(item.fields("name", "clear", "in"));
                case "density" -> density(item.fields("name", "density", "for", "in"));
                case "wait" -> waiting(item.fields("name", "wait", "at", "share"), spec);
                default -> service(item.fields("name", "service", "in", "scale"));
            };
            all.optional("in")
                    .ifPresent(names -> ConditionReader.places(names, spec, storeys)
                            .forEach(area -> criterion.addAreas(area.toBuilder().clearTriangles())));
            all.optional("name").ifPresent(name -> criterion.setName(name.text()));
            spec.addCriteria(criterion);
        }
    }

    private static Optional<String> where(YamlFields fields) {
        return fields.optional("in")
                .map(names -> names.oneOrMore().stream().map(YamlValue::text).collect(Collectors.joining(", ")));
    }

    private static CriterionSpec.Builder clear(YamlFields fields) {
        return CriterionSpec.newBuilder()
                .setSeconds(TimeAndDistributionReader.seconds(fields.required("clear")))
                .setName(where(fields)
                        .map(place -> "Time to clear " + place)
                        .orElse("Time until everybody is out or in a refuge"));
    }

    private static CriterionSpec.Builder density(YamlFields fields) {
        double density = fields.required("density").number(0.5, 15);
        return CriterionSpec.newBuilder()
                .setKind(CriterionSpec.Kind.DENSITY)
                .setDensity(density)
                .setSeconds(fields.optional("for")
                        .map(TimeAndDistributionReader::seconds)
                        .orElse(0.0))
                .setName("Longest that anybody is above " + YamlValue.plain(density) + " people a square metre"
                        + where(fields).map(place -> " in " + place).orElse(""));
    }

    private static CriterionSpec.Builder waiting(YamlFields fields, WorldSpec.Builder spec) {
        List<String> names = Stream.of(
                        spec.getDoorsList().stream()
                                .filter(door -> !door.getGate())
                                .map(door -> door.getLine().getName()),
                        spec.getLinksList().stream()
                                .map(link -> spec.getLevels(link.getLevel()))
                                .map(level -> level.getCore().isEmpty() ? level.getName() : level.getCore()),
                        spec.getFacilities().getObjectsList().stream()
                                .filter(object -> object.getLinesCount() > 0)
                                .map(ObjectSpec::getRow),
                        spec.getAreasList().stream()
                                .filter(area -> area.getCapacity() > 0)
                                .map(AreaSpec::getName))
                .flatMap(some -> some)
                .distinct()
                .toList();
        String passage = fields.optional("at")
                .map(name -> names.get(name.indexIn(names, "door, link, stair core, object or area with a capacity")))
                .orElse("");
        double share = fields.number("share", 0.01, 1, 1);
        return CriterionSpec.newBuilder()
                .setKind(CriterionSpec.Kind.WAIT)
                .setSeconds(TimeAndDistributionReader.seconds(fields.required("wait")))
                .setPassage(passage)
                .setShare(share)
                .setName((share == 1 ? "Longest wait" : "Wait that " + Math.round(100 * share) + " % stay within")
                        + (passage.isEmpty() ? "" : " at " + passage));
    }

    private static CriterionSpec.Builder service(YamlFields fields) {
        String grade = fields.required("service").oneOf(GRADES);
        String scale = fields.optional("scale")
                .map(name -> name.oneOf(List.of("walkway", "stair", "queue")))
                .orElse("walkway");
        fields.required("in");
        return CriterionSpec.newBuilder()
                .setKind(CriterionSpec.Kind.SERVICE)
                .setGrade(GRADES.indexOf(grade))
                .setScale(scale)
                .setName("Density of the busiest minute in " + where(fields).orElseThrow() + ", for " + scale
                        + " level " + grade);
    }
}
