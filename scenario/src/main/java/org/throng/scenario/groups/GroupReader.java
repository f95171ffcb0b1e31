package org.throng.scenario.groups;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.throng.engine.activity.groups.PartyFeature;
import org.throng.proto.Distribution;
import org.throng.proto.GroupsSpec;
import org.throng.proto.InfluenceSpec;
import org.throng.proto.PartySpec;
import org.throng.proto.PopulationSpec;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads {@code parties}, {@code groups} and {@code acquaintances}. */
public final class GroupReader implements FeatureReader {
    /** Per cent of 726 people counted in a city centre who walked alone, in twos and so on, as rounded. */
    public static final List<Integer> OBSERVED = List.of(43, 32, 18, 6, 1, 1);

    private static final Distribution TALK_SECONDS =
            Distribution.newBuilder().setMin(4).setMax(12).build();

    /** By the index of their population. They name other populations, which may come later. */
    private final SortedMap<Integer, YamlValue> influences = new TreeMap<>();

    @Override
    public List<String> keys() {
        return List.of("acquaintances");
    }

    @Override
    public List<String> populationKeys() {
        return List.of("parties", "groups");
    }

    @Override
    public void read(Reading reading) {
        reading.top().optional("acquaintances").ifPresent(item -> {
            GroupsSpec.Builder spec = reading.spec().getGroupsBuilder().setTalkSeconds(TALK_SECONDS);
            if (item.isMap()) {
                YamlFields fields = item.fields("chance", "talk");
                spec.setAcquainted(fields.required("chance").number(0, 1));
                fields.optional("talk")
                        .ifPresent(
                                talk -> spec.setTalkSeconds(TimeAndDistributionReader.distribution(talk, 0.5, 3600)));
            } else {
                spec.setAcquainted(item.number(0, 1));
            }
        });
    }

    @Override
    public void readPopulation(Reading reading, YamlFields fields, PopulationSpec.Builder population) {
        if (!fields.has("parties") && !fields.has("groups")) {
            return;
        }
        if (fields.oneOf("parties", "groups").equals("groups")) {
            influences.put(reading.spec().getPopulationsCount(), fields.required("groups"));
        } else {
            population.getCompanyBuilder().setParties(parties(fields.required("parties"), fields));
        }
    }

    private static PartySpec.Builder parties(YamlValue item, YamlFields population) {
        if (!item.isMap()) {
            if (Character.isDigit(item.text().charAt(0))) {
                return allOf((int) item.whole(1, PartyFeature.LARGEST));
            }
            item.oneOf(List.of("observed"));
            double total = OBSERVED.stream().mapToInt(Integer::intValue).sum();
            return PartySpec.newBuilder()
                    .addAllShares(OBSERVED.stream().map(share -> share / total).toList());
        }
        YamlFields fields = item.fields("shares", "speeds");
        String key = fields.oneOf("shares", "speeds");
        List<YamlValue> values = fields.required(key).oneOrMore();
        if (values.size() > PartyFeature.LARGEST) {
            throw fields.required(key)
                    .mistake("a party has at most " + PartyFeature.LARGEST + " members, and '" + key + "' has "
                            + values.size() + " entries; for more, use 'groups'");
        }
        if (key.equals("shares")) {
            return PartySpec.newBuilder().addAllShares(TimeAndDistributionReader.shares(fields.required(key), values));
        }
        if (population.has("speed")) {
            throw population.required("speed").mistake("'speed' cannot stand beside the party's 'speeds'");
        }
        return allOf(values.size())
                .addAllSpeeds(
                        values.stream().map(speed -> speed.number(0.05, 5)).toList());
    }

    private static PartySpec.Builder allOf(int size) {
        return PartySpec.newBuilder()
                .addAllShares(Collections.nCopies(size - 1, 0.0))
                .addShares(1);
    }

    @Override
    public void finish(Reading reading) {
        influences.forEach((index, item) -> {
            InfluenceSpec groups =
                    InfluenceGroupsReader.read(item, index, reading.spec().getPopulationsList(), influences.keySet());
            reading.spec().getPopulationsBuilder(index).getCompanyBuilder().setGroups(groups);
        });
    }
}
