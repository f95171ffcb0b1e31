package org.throng.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.proto.AreaSpec;
import org.throng.scenario.site.AreaAndPopulationLookup;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/**
 * One of the areas that a population comes from, and how many do.
 *
 * @param share of all the population
 */
record SourceAreaShare(int area, int count, double share) {
    /**
     * For each area under {@code from}, in order of level. A count is split by their seats, or else by their floor. A
     * schedule has counts of its own.
     */
    static List<SourceAreaShare> read(YamlFields population, List<AreaSpec> all) {
        YamlValue from = population.required("from");
        List<Integer> areas = AreaAndPopulationLookup.areas(from, all).stream()
                .sorted(Comparator.comparingInt(area -> all.get(area).getLevel()))
                .toList();
        if (population.has("schedule")) {
            if (areas.size() > 1 || population.has("share") || population.has("areaPerPerson")) {
                throw population
                        .required("schedule")
                        .mistake("a 'schedule' has counts of its own, and goes with one area under 'from'");
            }
            return List.of(new SourceAreaShare(areas.get(0), 0, 1));
        }
        String key = population.has("share") || population.has("areaPerPerson")
                ? population.oneOf("count", "share", "areaPerPerson")
                : "count";
        boolean bySeats = !key.equals("areaPerPerson")
                && areas.stream().allMatch(area -> all.get(area).getSeatsCount() > 0);
        double[] sizes = areas.stream()
                .map(all::get)
                .mapToDouble(area -> bySeats ? area.getSeatsCount() : new ScenarioArea(area).squareMetres())
                .toArray();
        double whole = Arrays.stream(sizes).sum();
        long total = total(key, population.required(key), whole, bySeats);
        List<SourceAreaShare> sources = new ArrayList<>();
        double before = 0;
        for (int k = 0; k < sizes.length; k++) {
            long count = Math.round(total * (before + sizes[k]) / whole) - Math.round(total * before / whole);
            sources.add(new SourceAreaShare(areas.get(k), (int) count, sizes[k] / whole));
            before += sizes[k];
        }
        return sources;
    }

    private static long total(String key, YamlValue value, double size, boolean bySeats) {
        if (key.equals("count")) {
            return value.whole(0, PopulationReader.MOST_PEOPLE);
        }
        if (key.equals("share") && !bySeats) {
            throw value.mistake(
                    "'share' is that of the seats under 'from', and there are none; give a 'count' or an 'areaPerPerson'");
        }
        // Occupant loads are rounded up.
        return key.equals("share")
                ? Math.round(size * value.number(0, 1))
                : (long) Math.min(Integer.MAX_VALUE, Math.ceil(size / value.number(0.1, 1e4) - 1e-6));
    }
}
