package org.throng.scenario.demand;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.throng.proto.AreaSpec;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.PlatformSpec;
import org.throng.proto.TrainSpec;
import org.throng.scenario.text.CsvTable;
import org.throng.scenario.text.SpellingSuggestions;
import org.throng.scenario.text.TextDecoding;

/** What the names in a demand table stand for: the scenario's own {@code places}, or else areas, lines and platforms. */
public final class DemandPlaces {
    /** What a name stands for. */
    enum Kind {
        OWN,
        AREA,
        LINE,
        PLATFORM
    }

    /** The name is that of the area, line or platform. */
    record Place(Kind kind, String name) {}

    private final Map<String, List<Place>> places = new LinkedHashMap<>();
    private final FacilitiesSpec facilities;

    DemandPlaces(Collection<String> own, List<AreaSpec> areas, FacilitiesSpec facilities) {
        this.facilities = facilities;
        areas.forEach(area -> add(area.getName(), Kind.AREA, area.getName()));
        facilities.getTrainsList().forEach(train -> add(lineOf(train), Kind.LINE, lineOf(train)));
        for (PlatformSpec platform : facilities.getPlatformsList()) {
            add(platform.getName(), Kind.PLATFORM, platform.getName());
            add("platform " + platform.getName(), Kind.PLATFORM, platform.getName());
        }
        own.forEach(name -> places.put(name, new ArrayList<>(List.of(new Place(Kind.OWN, name)))));
    }

    /** A train without a line goes by its destination. */
    public static String lineOf(TrainSpec train) {
        return train.getLine().isEmpty() ? train.getDestination() : train.getLine();
    }

    private void add(String name, Kind kind, String own) {
        List<Place> meanings = places.computeIfAbsent(name, none -> new ArrayList<>());
        if (!meanings.contains(new Place(kind, own))) {
            meanings.add(new Place(kind, own));
        }
    }

    /** As the scenario writes it. Letter case matters only where two names differ in nothing else. */
    Optional<String> spelt(String written) {
        String name = written.replaceFirst("^(\\d+)[.,]0+$", "$1");
        return places.containsKey(name)
                ? Optional.of(name)
                : places.keySet().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    boolean has(String written) {
        return spelt(written).isPresent();
    }

    String unknown(String written) {
        return "there is no area, line or platform named " + TextDecoding.quote(written) + "; "
                + SpellingSuggestions.hint(written, places.keySet());
    }

    String known() {
        return "its places may be " + places.keySet().stream().limit(40).collect(Collectors.joining(", "));
    }

    /** Refuses a name that stands for things with different trains, or for an area and for trains. */
    Place get(String name, CsvTable.Row row) {
        List<Place> meanings = Objects.requireNonNull(places.get(name));
        if (meanings.stream().map(this::trainsOf).distinct().count() > 1) {
            throw row.mistake(TextDecoding.quote(name) + " is the name of "
                    + meanings.stream()
                            .map(place -> "a " + place.kind().name().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(" and of "))
                            .replace("a area", "an area")
                    + "; rename one");
        }
        return meanings.get(0);
    }

    /** In order of arrival; none for an area. */
    List<Integer> trainsOf(Place place) {
        return IntStream.range(0, facilities.getTrainsCount())
                .filter(index -> {
                    TrainSpec train = facilities.getTrains(index);
                    return (place.kind() == Kind.LINE && lineOf(train).equals(place.name()))
                            || (place.kind() == Kind.PLATFORM
                                    && facilities
                                            .getPlatforms(train.getPlatform())
                                            .getName()
                                            .equals(place.name()));
                })
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> facilities.getTrains(index).getArrivesSeconds()))
                .toList();
    }
}
