package org.throng.analysis.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.throng.analysis.groups.ProximityClusterCounter;
import org.throng.analysis.report.Chart.Mark;
import org.throng.analysis.study.GroupMeasurement;
import org.throng.analysis.study.GroupMeasurement.Reading;

/** What a report says of groups and street life. It says nothing of a run that has neither. */
record GroupSection(GroupMeasurement watch) {
    Map<KeyFigureDefinition, Double> figures() {
        Map<KeyFigureDefinition, Double> figures = new LinkedHashMap<>();
        double spread = watch.mean(Reading::spreadMetres);
        if (!Double.isNaN(spread)) {
            figures.put(new KeyFigureDefinition("Mean spread of groups", "m", 2), spread);
        }
        if (!watch.readings().isEmpty()) {
            figures.put(new KeyFigureDefinition("Mean number of clusters", "", 1), watch.mean(Reading::clusters));
            figures.put(new KeyFigureDefinition("Contacts seen", "", 0), (double)
                    watch.contacts().total());
            figures.put(new KeyFigureDefinition("Most contacts at once", "", 0), (double)
                    watch.contacts().mostPairs());
        }
        return figures;
    }

    void addTo(HtmlPage page) {
        if (watch.readings().isEmpty()) {
            return;
        }
        Table means = new Table("company");
        Map<KeyFigureDefinition, Double> figures = figures();
        figures.keySet().forEach(figure -> means.number(figure.name(), figure.unit(), figure.decimals()));
        means.add(figures.values().toArray());
        Table overTime = new Table("company-over-time").clock("Time");
        overTime.number("Spread", "m", 2).number("Clusters", "", 0).number("New contacts", "", 0);
        watch.readings().forEach(at -> overTime.add(at.seconds(), at.spreadMetres(), at.clusters(), at.newContacts()));
        page.section(
                        "Groups, clusters and contacts",
                        "Taken once a second. Spread is the mean distance of members from the centre of their group or"
                                + " party. A cluster is joined by chains of at most "
                                + ProximityClusterCounter.LINK_METRES
                                + " m, and somebody alone is one too. A contact is two bodies that overlap.")
                .row(
                        3,
                        List.of(
                                chart("Spread of groups (m)", Reading::spreadMetres),
                                chart("Clusters", Reading::clusters),
                                chart("New contacts a second", Reading::newContacts)))
                .show(means)
                .attach(overTime);
    }

    private String chart(String title, ToDoubleFunction<Reading> value) {
        return new Chart(title, Chart.TIME)
                .add("", 0, Mark.LINE, watch.readings(), Reading::seconds, value)
                .html();
    }
}
