package org.throng.scenario.groups;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.throng.proto.InfluenceSpec;
import org.throng.proto.PopulationSpec;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads a population's {@code groups}: their size, their shape, and the influence within and between them. */
final class InfluenceGroupsReader {
    private static final int LARGEST = 100;
    private static final List<String> SHAPES = List.of("cluster", "line", "leader", "mixed");

    private InfluenceGroupsReader() {}

    static InfluenceSpec read(
            YamlValue item, int population, List<PopulationSpec> populations, Set<Integer> withGroups) {
        YamlFields fields = item.fields(
                "size", "shape", "influence", "between", "centreDistance", "sideDistance", "desiredDistance");
        int size = (int) fields.required("size").whole(1, LARGEST);
        InfluenceSpec.Builder spec = InfluenceSpec.newBuilder()
                .setSize(size)
                .addAllWithin(within(fields, size))
                .setCentreMetres(fields.number("centreDistance", 0.3, 10, 1.3))
                .setSideMetres(fields.number("sideDistance", 0.1, 10, 0.2))
                .setFollowingMetres(fields.number("desiredDistance", 0.3, 10, 2))
                .addAllOfPopulation(Collections.nCopies(populations.size(), 0.0));
        fields.optional("between").ifPresent(between -> {
            if (between.isList()) {
                spec.addAllBetween(
                        matrix(between, (populations.get(population).getCount() + size - 1) / size, "group"));
            } else if (between.isMap()) {
                List<String> names =
                        populations.stream().map(PopulationSpec::getName).toList();
                between.named().forEach((name, value) -> {
                    int other =
                            new YamlValue(value.origin(), value.key(), name, null, null).indexIn(names, "population");
                    if (!withGroups.contains(other)) {
                        throw value.mistake("population '" + name + "' has no 'groups' to follow");
                    }
                    spec.setOfPopulation(other, value.number(0, 1));
                });
            } else {
                withGroups.forEach(other -> spec.setOfPopulation(other, between.number(0, 1)));
            }
        });
        return spec.build();
    }

    private static List<Double> within(YamlFields fields, int size) {
        Optional<YamlValue> given = fields.optional("influence");
        if (given.isPresent() && given.get().isList()) {
            if (fields.has("shape")) {
                throw fields.required("shape")
                        .mistake("'shape' cannot stand beside a matrix, which is a shape of its own");
            }
            List<Double> matrix = matrix(given.get(), size, "member");
            if (matrix.subList(0, size).stream().anyMatch(influence -> influence > 0)) {
                throw given.get()
                        .mistake("the first row must be all 0: it is the leader's, who follows only other groups");
            }
            return matrix;
        }
        double influence = fields.number("influence", 0, 1, 1);
        String shape = fields.optional("shape").map(name -> name.oneOf(SHAPES)).orElse(SHAPES.get(0));
        return IntStream.range(0, size * size)
                .mapToObj(k -> follows(shape, size, k / size, k % size) ? influence : 0)
                .toList();
    }

    private static boolean follows(String shape, int size, int member, int other) {
        return other < member
                && switch (shape) {
                    case "line" -> other == member - 1;
                    case "leader" -> other == 0;
                    case "mixed" -> other == Math.min(member - 1, size / 2);
                    default -> true;
                };
    }

    /** Row by row. Nobody influences themselves, whatever the diagonal says. */
    private static List<Double> matrix(YamlValue item, int size, String each) {
        List<Double> values = new ArrayList<>();
        for (YamlValue row : item.list(size, "a list of " + size + " rows, one for each " + each)) {
            row.list(size, "made of rows of " + size + " numbers").forEach(value -> values.add(value.number(0, 1)));
        }
        IntStream.range(0, size).forEach(k -> values.set(k * size + k, 0.0));
        return values;
    }
}
