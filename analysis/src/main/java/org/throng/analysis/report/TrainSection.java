package org.throng.analysis.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.throng.analysis.study.Study;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.TrainSpec;

/** What a report says of trains. It says nothing of a run that has none. */
record TrainSection(Study study) {
    private static final int MOST_TOLD = 3;

    private FacilitiesSpec facilities() {
        return study.world().getFacilities();
    }

    private int missed() {
        return study.missed().stream().mapToInt(Integer::intValue).sum();
    }

    Map<Figure, Double> figures() {
        return study.missed().isEmpty() ? Map.of() : Map.of(Figure.MISSED, (double) missed());
    }

    /** As markup. */
    Optional<String> sentence() {
        if (missed() == 0) {
            return study.missed().isEmpty() ? Optional.empty() : Optional.of("Nobody misses a train.");
        }
        List<String> worst = IntStream.range(0, study.missed().size())
                .filter(train -> study.missed().get(train) > 0)
                .boxed()
                .sorted(Comparator.comparingInt(train -> -study.missed().get(train)))
                .map(train -> Text.format(
                        "%s (%,d)",
                        Text.html(facilities().getTrains(train).getName()),
                        study.missed().get(train)))
                .toList();
        return Optional.of(Text.format(
                "<b class=\"alarm\" id=\"missed\">A train is missed %s</b>%s %s.",
                missed() == 1 ? "once" : missed() == 2 ? "twice" : Text.number(missed(), 0) + " times",
                worst.size() > MOST_TOLD ? ", most often" : ":",
                Text.listed(worst.subList(0, Math.min(MOST_TOLD, worst.size())))));
    }

    void addTo(Page page) {
        if (study.missed().isEmpty()) {
            return;
        }
        Table table = new Table("trains").text("Train").text("Destination").text("Platform");
        table.clock("Arrives").clock("Departs").number("Missed by", "people", 0);
        for (int index = 0; index < facilities().getTrainsCount(); index++) {
            TrainSpec train = facilities().getTrains(index);
            if (train.getDepartsSeconds() >= study.period().fromSeconds()
                    && train.getArrivesSeconds() <= study.period().toSeconds()) {
                table.add(
                        train.getName(),
                        train.getDestination(),
                        facilities().getPlatforms(train.getPlatform()).getName(),
                        train.getArrivesSeconds() < 0 ? Double.NaN : train.getArrivesSeconds(),
                        train.getDepartsSeconds(),
                        study.missed().get(index));
            }
        }
        page.section("Trains", "Times count from the run's start. Whoever misses a train takes a later one.")
                .show(table);
    }
}
