package org.throng.scenario.links;

import java.util.List;
import java.util.Locale;
import org.throng.proto.LevelSpec;
import org.throng.proto.LiftEvacuation;
import org.throng.proto.LinkChange;
import org.throng.proto.LinkMode;
import org.throng.proto.LinkSpec;
import org.throng.proto.PopulationSpec;
import org.throng.scenario.site.AreaAndPopulationLookup;
import org.throng.scenario.site.ScenarioLevels;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads when a link is open and for whom, and what a lift does in an evacuation. */
final class LinkAccessReader {
    private LinkAccessReader() {}

    /** The link has its mouths. */
    static void read(YamlFields fields, LevelSpec.Kind kind, LinkSpec.Builder link, ScenarioLevels site) {
        link.setPenaltySeconds(fields.number("penalty", 0, 1e4, 0))
                .setClosesAfter(fields.whole("closesAfter", 1, 50_000_000, 0));
        fields.optional("state")
                .ifPresent(state -> link.addChanges(LinkChange.newBuilder().setMode(mode(state, kind))));
        double latest = -1;
        for (YamlValue entry : fields.optional("schedule").map(YamlValue::list).orElse(List.of())) {
            YamlFields change = entry.fields("at", "state");
            double at = TimeAndDistributionReader.seconds(change.required("at"));
            if (at <= latest) {
                throw entry.mistake("a link's changes must be in order of time");
            }
            latest = at;
            link.addChanges(LinkChange.newBuilder().setAtSeconds(at).setMode(mode(change.required("state"), kind)));
        }
        fields.optional("evacuation").ifPresent(item -> link.setEvacuation(evacuation(item, link, site)));
    }

    private static LinkMode mode(YamlValue state, LevelSpec.Kind kind) {
        String word = state.oneOf(List.of("open", "closed", "stopped"));
        if (word.equals("stopped") && kind != LevelSpec.Kind.ESCALATOR) {
            throw state.mistake("only an escalator can be 'stopped'; any other link is 'open' or 'closed'");
        }
        return LinkMode.valueOf("LINK_MODE_" + word.toUpperCase(Locale.ROOT));
    }

    private static LiftEvacuation.Builder evacuation(YamlValue item, LinkSpec.Builder link, ScenarioLevels site) {
        if (!item.isMap()) {
            item.oneOf(List.of("closed"));
            return LiftEvacuation.newBuilder().setMode(LinkMode.LINK_MODE_CLOSED);
        }
        List<String> stops = link.getMouthsList().stream()
                .map(mouth -> site.nameOf(mouth.getLevel()))
                .toList();
        return LiftEvacuation.newBuilder()
                .setMode(LinkMode.LINK_MODE_EVACUATION)
                .setStop(item.fields("to", "for").required("to").indexIn(stops, "stop of this lift"));
    }

    static void readUsers(YamlFields fields, LinkSpec.Builder link, List<PopulationSpec> populations) {
        fields.optional("for")
                .ifPresent(names -> link.addAllPopulations(AreaAndPopulationLookup.populations(names, populations)));
        fields.optional("evacuation")
                .flatMap(item -> item.entry("for"))
                .ifPresent(names -> link.getEvacuationBuilder()
                        .addAllPopulations(AreaAndPopulationLookup.populations(names, populations)));
    }
}
