package org.throng.scenario.site;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.AreaSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.PopulationSpec;
import org.throng.scenario.yaml.YamlValue;

/** Finds areas and populations by name. The name under which several were written at once stands for all of them. */
public final class AreaAndPopulationLookup {
    private AreaAndPopulationLookup() {}

    /** For a name or a list of them, in order of index. */
    public static List<Integer> areas(YamlValue names, List<AreaSpec> areas) {
        return find(names, "area", areas, AreaSpec::getName, AreaSpec::getPartOf);
    }

    public static List<Integer> populations(YamlValue names, List<PopulationSpec> populations) {
        return find(names, "population", populations, PopulationSpec::getName, PopulationSpec::getPartOf);
    }

    /** The floor of a level, of a link, or of all parts of a stair core, as areas. */
    public static List<AreaSpec> wholeLevels(YamlValue name, List<LevelSpec> levels) {
        return find(name, "level", levels, LevelSpec::getName, LevelSpec::getCore).stream()
                .map(level -> AreaSpec.newBuilder()
                        .setName(levels.get(level).getName())
                        .setLevel(level)
                        .addAllRings(levels.get(level).getRingsList())
                        .setTriangles(levels.get(level).getMesh())
                        .build())
                .toList();
    }

    public static <T> List<Integer> find(
            YamlValue names, String kind, List<T> things, Function<T, String> name, Function<T, String> whole) {
        List<String> known = Stream.concat(
                        things.stream().map(name), things.stream().map(whole))
                .filter(each -> !each.isEmpty())
                .distinct()
                .toList();
        List<String> wanted = names.oneOrMore().stream()
                .map(each -> known.get(each.indexIn(known, kind)))
                .toList();
        return OrderArguments.named(wanted, kind, things, name, whole);
    }
}
