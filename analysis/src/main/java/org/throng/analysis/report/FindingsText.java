package org.throng.analysis.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.throng.analysis.objects.ObjectRowUsage;
import org.throng.analysis.study.Jam;
import org.throng.analysis.study.JourneyTimes;
import org.throng.analysis.study.RunAnalysis;
import org.throng.analysis.study.TimeAboveDensity;
import org.throng.proto.AreaSpec;

/** What a run shows, in plain words, as markup. */
record FindingsText(RunAnalysis study) {
    /** Less time than this lost at a place is a brush, not a jam. */
    private static final double LEAST_JAM_PERSON_SECONDS = 30;

    private static final int MOST_JAMS_TOLD = 3;
    private static final int MOST_PLACES_TOLD = 5;

    /** The worst first. */
    List<Jam> jams() {
        return study.jams().stream()
                .filter(jam -> jam.personSeconds() >= LEAST_JAM_PERSON_SECONDS)
                .toList();
    }

    String headline() {
        if (jams().isEmpty()) {
            TimeAboveDensity dense = study.crowding().aboveLimit();
            return dense.people() > 0
                    ? ReportFormatting.format(
                            "<p class=\"headline\" id=\"headline\"><b>The crowd is dense, though nobody is held up.</b> It reaches %.1f people a square metre.</p>",
                            study.crowding().peakDensity())
                    : "<p class=\"headline calm\" id=\"headline\"><b>Nothing jams.</b> No place holds people up for as much as half a minute, summed over all of them.</p>";
        }
        Jam worst = jams().get(0);
        return ReportFormatting.format(
                "<p class=\"headline\" id=\"headline\"><b>The worst bottleneck is %s.</b> %sFrom %s to %s it holds up as"
                        + " many as %s at once, and costs them %s person-minutes: %.0f %% of all the time lost.</p>",
                place(worst),
                study.delays()
                        .limiting()
                        .filter(worst::equals)
                        .map(jam -> "Its queue lasts to the end, and costs those who leave last "
                                + ReportFormatting.duration(jam.secondsOfTheLast()) + " each. ")
                        .orElse(""),
                ReportFormatting.clock(worst.fromSeconds()),
                ReportFormatting.clock(worst.toSeconds()),
                ReportFormatting.people(worst.mostPeople()),
                minutes(worst.personSeconds()),
                100 * worst.personSeconds() / study.delays().personSeconds());
    }

    private String place(Jam jam) {
        return ReportFormatting.html(PlaceNames.of(study.world(), jam));
    }

    private static String minutes(double seconds) {
        return ReportFormatting.number(seconds / 60, 1);
    }

    String tiles() {
        StringBuilder tiles = new StringBuilder("<div class=\"tiles\">");
        for (int percent : List.of(50, 95, 100)) {
            double seconds = study.journeys().secondsUntil(percent);
            String value = Double.isNaN(seconds) ? "not reached" : ReportFormatting.duration(seconds);
            tiles.append(tile(
                    "left-" + percent,
                    value,
                    "until " + percent + " %" + (study.journeys().staying().isEmpty() ? "" : " of those who leave")
                            + " have left"));
        }
        int queue = study.jams().stream().mapToInt(Jam::mostPeople).max().orElse(0);
        return tiles
                + tile("queue", ReportFormatting.number(queue, 0), "in the longest queue")
                + tile("stuck-count", ReportFormatting.number(study.stuck().size(), 0), "stuck at the end")
                + "</div>";
    }

    static String tile(String id, String value, String meaning) {
        return "<div><b id=\"" + id + "\">" + value + "</b>" + meaning + "</div>";
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>(List.of(leaving()));
        sentences.addAll(new SafetySection(study).sentences());
        sentences.addAll(new EvacuationSection(study).sentences());
        List<Jam> jams = jams().stream().limit(MOST_JAMS_TOLD).toList();
        for (int rank = 0; rank < jams.size(); rank++) {
            Jam jam = jams.get(rank);
            sentences.add(ReportFormatting.format(
                    "<span class=\"number%s\">%d</span> The jam <b>%s</b> is at its worst at %s, with a queue of %s."
                            + " %s",
                    rank == 0 ? " worst" : "",
                    rank + 1,
                    place(jam),
                    ReportFormatting.clock(jam.head().seconds()),
                    ReportFormatting.people(jam.mostPeople()),
                    severity(jam)));
        }
        new ObjectSections(study).longestQueue(jams).ifPresent(sentences::add);
        longestWait().ifPresent(sentences::add);
        new CapacityHandCalculation(study).sentence().ifPresent(sentences::add);
        new TrainSection(study).sentence().ifPresent(sentences::add);
        if (!study.isMeasured()) {
            sentences.add(stuck());
        }
        return sentences;
    }

    private String leaving() {
        JourneyTimes journeys = study.journeys();
        String others = staying()
                + (journeys.heldBack() == 0
                        ? ""
                        : " The evacuation kept " + ReportFormatting.people(journeys.heldBack()) + " from coming.")
                + (journeys.toCome() == 0 ? "" : " Yet to come: " + ReportFormatting.people(journeys.toCome()) + ".");
        if (journeys.leavers() == 0) {
            return others;
        }
        if (journeys.left() < journeys.leavers()) {
            return ReportFormatting.format(
                    "After %s, <b>%,d of %s have not left</b>.%s",
                    ReportFormatting.duration(study.period().toSeconds()),
                    journeys.leavers() - journeys.left(),
                    ReportFormatting.people(journeys.leavers()),
                    others);
        }
        String time = ReportFormatting.duration(journeys.secondsUntil(100));
        return journeys.staying().isEmpty() && journeys.toCome() == 0
                ? ReportFormatting.format(
                        "<b>Everybody has left after %s</b>: %s in all.%s",
                        time, ReportFormatting.people(journeys.left()), others)
                : ReportFormatting.format(
                        "<b>%s %s left after %s.</b>%s",
                        ReportFormatting.people(journeys.left()), journeys.left() == 1 ? "has" : "have", time, others);
    }

    private String staying() {
        List<String> places = study.journeys().staying().entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(place -> ReportFormatting.people(place.getValue()) + whereabouts(place.getKey()))
                .toList();
        int all = study.journeys().staying().values().stream()
                .mapToInt(Integer::intValue)
                .sum();
        if (places.size() > MOST_PLACES_TOLD) {
            return " <b>" + ReportFormatting.people(all) + " stay</b>, most of them here: "
                    + ReportFormatting.listed(places.subList(0, MOST_PLACES_TOLD)) + ".";
        }
        return places.isEmpty() ? "" : " <b>Still there:</b> " + ReportFormatting.listed(places) + ".";
    }

    private String whereabouts(int area) {
        if (area < 0) {
            return " with no exit to go to";
        }
        AreaSpec spec = study.world().getAreas(area);
        return (spec.getRefuge() && !spec.getName().contains("refuge") ? " in the refuge " : " in ")
                + ReportFormatting.html(spec.getName());
    }

    /** An orderly line is never dense, so its wait says more. */
    private String severity(Jam jam) {
        ObjectRowUsage row = study.rows().stream()
                .filter(some -> ObjectSections.causes(some, jam))
                .findFirst()
                .orElse(null);
        return row == null
                        || row.usage().waits().getN() == 0
                        || row.usage().personSecondsInLine() < jam.personSeconds() / 2
                ? ReportFormatting.format("It reaches %.1f people a square metre.", jam.peakDensity())
                : "The mean wait in line is "
                        + ReportFormatting.duration(row.usage().waits().getMean()) + ".";
    }

    private Optional<String> longestWait() {
        return Stream.concat(
                        new RunTables(study)
                                .withWaits().stream()
                                        .map(facility -> Map.entry(
                                                facility.name, study.delays().waitsAt(facility))),
                        study.rows().stream()
                                .map(row -> Map.entry(row.name(), row.usage().waits())))
                .filter(waits -> waits.getValue().getMax() >= 5)
                .max(Comparator.comparingDouble(waits -> waits.getValue().getMax()))
                .map(waits -> ReportFormatting.format(
                        "The longest wait is %s, for %s. Its users wait %s on average.",
                        ReportFormatting.duration(waits.getValue().getMax()),
                        ReportFormatting.bold(waits.getKey()),
                        ReportFormatting.duration(waits.getValue().getMean())));
    }

    private String stuck() {
        int freed = study.journeys().everStuck() - study.stuck().size();
        String earlier =
                freed > 0 ? " Earlier, " + ReportFormatting.people(freed) + " got stuck and then got on again." : "";
        if (study.stuck().isEmpty()) {
            return "Nobody is stuck at the end." + earlier;
        }
        return ReportFormatting.format(
                "<b class=\"alarm\">%s %s stuck</b> at the end; the table below says where.%s",
                ReportFormatting.people(study.stuck().size()), study.stuck().size() == 1 ? "is" : "are", earlier);
    }
}
