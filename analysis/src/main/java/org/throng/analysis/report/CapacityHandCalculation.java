package org.throng.analysis.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.throng.analysis.measures.TimePeriod;
import org.throng.analysis.study.FlowLimitingFacility;
import org.throng.analysis.study.JourneyTimes;
import org.throng.analysis.study.RunAnalysis;

/** A check by capacities beside the simulated time: how long each passage needs for those who use it after the alarm. */
record CapacityHandCalculation(RunAnalysis study) {
    private static final int MOST_SHOWN = 12;

    /** A passage that is busy for less of the run than this does not tell how long that takes. */
    private static final double TELLING_SHARE = 0.25;

    private record Sum(FlowLimitingFacility passage, int people, double firstSeconds, double onwardSeconds) {
        double passingSeconds() {
            return people / passage.capacity.flow();
        }

        double seconds() {
            return firstSeconds + passingSeconds() + onwardSeconds;
        }
    }

    /** The slowest first. */
    private List<Sum> sums() {
        Map<Integer, Double> ends = study.journeys().trips(TimePeriod.ALWAYS).stream()
                .collect(Collectors.toMap(JourneyTimes.Trip::id, JourneyTimes.Trip::endSeconds, Math::max));
        List<Sum> sums = new ArrayList<>();
        for (FlowLimitingFacility facility : study.facilities()) {
            List<FlowLimitingFacility.Use> uses = facility.uses().stream()
                    .filter(use -> use.seconds() >= study.journeys().alarmSeconds())
                    .toList();
            double onward = uses.stream()
                    .mapToDouble(use -> ends.getOrDefault(use.id(), Double.POSITIVE_INFINITY) - use.seconds())
                    .min()
                    .orElse(Double.NaN);
            if (facility.sort != FlowLimitingFacility.Sort.OBJECTS
                    && Double.isFinite(onward * facility.capacity.flow())) {
                sums.add(new Sum(facility, uses.size(), uses.get(0).seconds(), onward));
            }
        }
        sums.sort(Comparator.comparingDouble(sum -> -sum.seconds()));
        return sums;
    }

    /** As markup. People who come by a timetable, or in a stream, set the run's length themselves. */
    Optional<String> sentence() {
        double simulated = study.journeys().secondsUntil(100);
        boolean comeAtOnce = study.lastBoard().getEvacuationsCount() > 0
                || study.delays().limiting().isPresent();
        return sums().stream()
                .findFirst()
                .filter(sum -> comeAtOnce
                        && study.whole()
                        && sum.passingSeconds()
                                > TELLING_SHARE * (simulated - study.journeys().alarmSeconds()))
                .map(sum -> ReportFormatting.format(
                        "<b id=\"by-hand\">By hand, the last leaves after %s</b>, at the capacity of %s. The simulation takes %s %s.",
                        ReportFormatting.duration(sum.seconds()),
                        ReportFormatting.html(PlaceNames.named(sum.passage())),
                        ReportFormatting.duration(Math.abs((double) Math.round(simulated) - Math.round(sum.seconds()))),
                        simulated > sum.seconds() ? "longer" : "less"));
    }

    void addTo(HtmlPage page) {
        Table table = new Table("hand-calculation")
                .text("Passage")
                .number("People", "", 0)
                .text("Capacity from")
                .number("Capacity", "/s", 2);
        table.number("First is there", "s", 0)
                .number("People ÷ capacity", "s", 0)
                .number("Way on", "s", 0)
                .clock("Last is out");
        sums().forEach(sum -> table.add(
                PlaceNames.named(sum.passage()),
                sum.people(),
                sum.passage().capacity.working(),
                sum.passage().capacity.flow(),
                sum.firstSeconds(),
                sum.passingSeconds(),
                sum.onwardSeconds(),
                sum.seconds()));
        if (!table.isEmpty()) {
            page.section(
                            "Check by hand",
                            "Doors and ramps carry 1.3 people a second, and stairs 1.0, for each metre of their width less 0.3 m (SFPE). Escalators are"
                                    + " by EN 115, and open gates by NFPA 130. From the run come only who uses each passage after any alarm, when the first"
                                    + " gets there, and the quickest way on from there. These are design figures: the default walking model, which is fitted to"
                                    + " laboratory crowds, exceeds them, and the cautious one is near them.")
                    .attach(table)
                    .markup(table.html(MOST_SHOWN));
        }
    }
}
