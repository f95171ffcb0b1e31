package org.throng.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.proto.AreaSpec;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.StepSpec;
import org.throng.proto.TrainSpec;
import org.throng.scenario.demand.DemandPlaces;
import org.throng.scenario.facilities.NeedReader;
import org.throng.scenario.site.AreaAndPopulationLookup;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads a journey, branches and all, into a flat list of steps that name their successors. */
final class JourneyReader {
    /** Each area of a choice needs a map of routes. */
    private static final int MOST_CHOICES = 32;

    private static final int MOST_STEPS = 1000;

    /** A successor that is yet to be filled in. */
    private record LooseEnd(StepSpec.Builder step, int slot) {}

    private final List<AreaSpec> areas;
    private final FacilitiesSpec station;
    private final List<StepSpec.Builder> steps = new ArrayList<>();
    private final List<YamlValue> sources = new ArrayList<>();

    JourneyReader(YamlValue journey, List<AreaSpec> areas, FacilitiesSpec station) {
        this.areas = areas;
        this.station = station;
        read(journey, List.of());
    }

    List<StepSpec> steps() {
        return steps.stream().map(StepSpec.Builder::build).toList();
    }

    /** Where each step was written. */
    List<YamlValue> sources() {
        return sources;
    }

    private List<LooseEnd> read(YamlValue journey, List<LooseEnd> before) {
        List<LooseEnd> loose = before;
        for (YamlValue item : journey.oneOrMore()) {
            if (loose.isEmpty() && !steps.isEmpty()) {
                throw item.mistake(
                        "nobody reaches this step, because everybody has left by the 'exit' or 'board' before it");
            }
            if (steps.size() >= MOST_STEPS) {
                throw item.mistake("a journey may have at most " + MOST_STEPS + " steps");
            }
            loose.forEach(end -> end.step().setNext(end.slot(), steps.size()));
            loose = readStep(item);
        }
        return loose;
    }

    private List<LooseEnd> readStep(YamlValue item) {
        YamlFields fields =
                item.fields("visit", "exit", "wait", "branch", "roam", "for", "use", "board", "patience", "optional");
        String kind = fields.oneOf("visit", "exit", "wait", "branch", "roam", "use", "board");
        if (fields.has("for") && !kind.equals("roam")) {
            throw fields.required("for").mistake("'for' belongs to a 'roam' step");
        }
        for (String key : List.of("patience", "optional")) {
            if (fields.has(key) && !kind.equals("use")) {
                throw fields.required(key).mistake("'" + key + "' belongs to a 'use' step");
            }
        }
        YamlValue value = fields.required(kind);
        StepSpec.Builder step = StepSpec.newBuilder().setKind(StepSpec.Kind.valueOf(kind.toUpperCase(Locale.ROOT)));
        steps.add(step);
        sources.add(value);
        switch (step.getKind()) {
            case BRANCH -> {
                return readBranches(value, step);
            }
            case BOARD -> {
                readBoarding(value, step);
                return List.of();
            }
            case USE ->
                readOffer(
                        value,
                        step.setPatienceSeconds(
                                        fields.number("patience", 1, TimeAndDistributionReader.LONGEST_SECONDS, 0))
                                .setSpareSeconds(fields.flag("optional", false) ? NeedReader.USUAL_SPARE_SECONDS : 0));
            case WAIT -> readWait(value, step);
            case ROAM -> {
                readAreas(value, step);
                fields.optional("for")
                        .ifPresentOrElse(
                                time -> readWait(time, step),
                                () -> step.setUntilSeconds(2 * TimeAndDistributionReader.LONGEST_SECONDS));
            }
            default -> readAreas(value, step);
        }
        return step.getKind() == StepSpec.Kind.EXIT ? List.of() : List.of(looseEnd(step));
    }

    private static LooseEnd looseEnd(StepSpec.Builder step) {
        return new LooseEnd(step.addNext(-1), step.getNextCount() - 1);
    }

    private void readAreas(YamlValue value, StepSpec.Builder step) {
        step.addAllAreas(AreaAndPopulationLookup.areas(value, areas));
        if (step.getAreasCount() > MOST_CHOICES) {
            throw value.mistake("a choice may have at most " + MOST_CHOICES
                    + " areas; several exits can share one area as a MULTIPOLYGON");
        }
    }

    private void readOffer(YamlValue value, StepSpec.Builder step) {
        List<String> offers = station.getObjectsList().stream()
                .flatMap(object -> Stream.of(
                        object.getUsable().getOffers(),
                        object.getObservable().getInteraction().getOffers()))
                .filter(offer -> !offer.isEmpty())
                .distinct()
                .toList();
        step.setOffer(offers.get(value.indexIn(offers, "offer")));
    }

    /** For each platform that one of the trains leaves from: go there, wait, and leave by its doors. */
    private void readBoarding(YamlValue value, StepSpec.Builder step) {
        List<TrainSpec> trains = station.getTrainsList();
        if (trains.stream().noneMatch(TrainSpec::getTakesPassengers)) {
            throw value.mistake("'board' needs a 'timetable' with trains that depart");
        }
        String by = value.isMap() ? value.fields("line", "platform").oneOf("line", "platform") : "";
        Function<TrainSpec, Stream<String>> namesOf = train -> switch (by) {
            case "line" -> Stream.of(DemandPlaces.lineOf(train));
            case "platform" ->
                Stream.of(station.getPlatforms(train.getPlatform()).getName());
            default ->
                Stream.of("any", train.getDestination(), train.getName(), train.getLine())
                        .filter(name -> !name.isEmpty());
        };
        List<String> names = trains.stream()
                .filter(TrainSpec::getTakesPassengers)
                .flatMap(namesOf)
                .distinct()
                .toList();
        List<String> wanted = value.entry(by).orElse(value).oneOrMore().stream()
                .map(name -> name.oneOf(names))
                .toList();
        IntStream.range(0, trains.size())
                .filter(k -> trains.get(k).getTakesPassengers()
                        && namesOf.apply(trains.get(k))
                                .anyMatch(name -> wanted.stream().anyMatch(name::equalsIgnoreCase)))
                .forEach(step::addTrains);
        step.setAnyDestination(!by.isEmpty());
        int boarding = steps.size() - 1;
        for (int index = 0; index < station.getPlatformsCount(); index++) {
            int platform = index;
            boolean isUsed = step.getTrainsList().stream()
                    .anyMatch(train -> trains.get(train).getPlatform() == platform);
            int first = steps.size();
            step.addNext(isUsed ? first : -1);
            if (isUsed) {
                steps.add(StepSpec.newBuilder()
                        .setBoarding(boarding)
                        .addAreas(station.getPlatforms(platform).getWaitingArea())
                        .addNext(first + 1));
                steps.add(StepSpec.newBuilder()
                        .setBoarding(boarding)
                        .setKind(StepSpec.Kind.WAIT)
                        .addNext(first + 2));
                steps.add(StepSpec.newBuilder()
                        .setBoarding(boarding)
                        .setKind(StepSpec.Kind.EXIT)
                        .addAreas(station.getPlatforms(platform).getDoorsArea()));
                sources.addAll(List.of(value, value, value));
            }
        }
    }

    private static void readWait(YamlValue value, StepSpec.Builder step) {
        if (value.isMap() && value.named().keySet().stream().anyMatch("until"::equalsIgnoreCase)) {
            step.setUntilSeconds(
                    TimeAndDistributionReader.seconds(value.fields("until").required("until")));
        } else {
            step.setWaitSeconds(
                    TimeAndDistributionReader.distribution(value, 0, TimeAndDistributionReader.LONGEST_SECONDS));
        }
    }

    private List<LooseEnd> readBranches(YamlValue value, StepSpec.Builder step) {
        List<YamlFields> branches = value.oneOrMore().stream()
                .map(branch -> branch.fields("share", "journey"))
                .toList();
        step.addAllShares(TimeAndDistributionReader.shares(
                value, branches.stream().map(branch -> branch.required("share")).toList()));
        List<LooseEnd> loose = new ArrayList<>();
        for (YamlFields branch : branches) {
            List<LooseEnd> start = List.of(looseEnd(step));
            loose.addAll(branch.optional("journey")
                    .map(journey -> read(journey, start))
                    .orElse(start));
        }
        return loose;
    }
}
