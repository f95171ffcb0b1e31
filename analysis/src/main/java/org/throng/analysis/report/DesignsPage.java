package org.throng.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.throng.analysis.flocks.FlockSnapshotStatistics;
import org.throng.analysis.report.Chart.Mark;
import org.throng.analysis.study.LevelHeatMaps;
import org.throng.analysis.study.RunAnalysis;
import org.throng.proto.WorldSpec;

/** The report on one design with several seeds, or on several designs, each held against the first. */
final class DesignsPage {
    private static final int MOST_CURVES_A_DESIGN = 20;
    private static final int MOST_FIGURES_SHOWN = 60;

    private final List<DesignRuns> designs;
    private final DesignRuns base;
    private final List<DesignRuns> others;
    private final List<List<FloorMapCanvas>> floorMaps = new ArrayList<>();
    private final HtmlPage page;

    private DesignsPage(List<DesignRuns> designs) {
        this.designs = designs;
        base = designs.get(0);
        others = designs.subList(1, designs.size());
        page = new HtmlPage(
                others.isEmpty() ? RunPage.kind(base.first()) : "Comparison of designs",
                others.isEmpty()
                        ? base.first().world().getName()
                        : ReportFormatting.listed(
                                designs.stream().map(one -> one.name).toList()),
                designs.stream().map(DesignsPage::described).collect(Collectors.joining("; ")));
        for (DesignRuns design : designs) {
            List<FloorMapCanvas> own = FloorMapCanvas.of(design.first().world(), "design" + floorMaps.size() + "-");
            own.forEach(floorMap -> page.markup(floorMap.definitions()));
            floorMaps.add(own);
        }
    }

    static HtmlPage of(List<DesignRuns> designs, List<StudyVariation> variations) {
        DesignsPage report = new DesignsPage(designs);
        if (designs.stream().allMatch(design -> design.first().hasOnlyFlocks())) {
            report.leadOfFlocks();
            new ParameterSweepSection(designs, variations).addTo(report.page);
            report.figures();
        } else {
            report.lead();
            new ParameterSweepSection(designs, variations).addTo(report.page);
            report.figures();
            report.maps();
        }
        RunProvenance.addAssumptions(report.page, report.base.first());
        report.page.section(
                "To repeat these runs", "The same scenario, plans, seed and version give the same state hash.");
        report.page.show(RunProvenance.table(
                designs.stream().flatMap(design -> design.runs.stream()).toList()));
        for (DesignRuns design : designs) {
            report.page.markup("<h3>" + ReportFormatting.html(design.name) + "</h3>"
                    + RunProvenance.recipe(design.first(), design.runs.size()));
        }
        return report.page;
    }

    private static String described(DesignRuns design) {
        RunAnalysis first = design.first();
        return design.name + ": " + (design.runs.size() == 1 ? "one run" : design.runs.size() + " seeds")
                + (first.whole() && first.status().equals("finished") ? "" : ", " + RunPage.extent(first));
    }

    private void lead() {
        List<String> sentences = new ArrayList<>(
                others.isEmpty() ? ComparisonText.ofSeeds(base, ComparisonText.leading(base)) : List.of());
        for (DesignRuns other : others) {
            page.markup(ComparisonText.headline(base, other));
            sentences.addAll(ComparisonText.ofChange(base, other, ComparisonText.telling(base, other)));
        }
        if (others.isEmpty()) {
            sentences.add(ComparisonText.onMoreSeeds(base));
        }
        CriteriaSection.addTo(page, designs);
        Chart people = new Chart("People on the floor, for each seed", Chart.TIME);
        List<String> overviews = new ArrayList<>();
        for (int index = 0; index < designs.size(); index++) {
            DesignRuns design = designs.get(index);
            for (int run = 0; run < Math.min(MOST_CURVES_A_DESIGN, design.runs.size()); run++) {
                List<RunAnalysis.Count> counts = design.runs.get(run).counts();
                people.add(
                        run == 0 ? design.name : "",
                        index,
                        Mark.LINE,
                        counts,
                        RunAnalysis.Count::seconds,
                        RunAnalysis.Count::present);
            }
            String title = design.name + (design.runs.size() > 1 ? ", first seed" : "");
            overviews.add(
                    "<div><h3>" + ReportFormatting.html(title) + "</h3>" + new FindingsText(design.first()).headline()
                            + RunPage.overview(design.first(), floorMaps.get(index)) + "</div>");
        }
        page.markup("<div class=\"row of-2 lead\">").findings(sentences).markup(people.html() + "</div>");
        page.section("Where it jams", "").row(2, overviews);
    }

    /** No value of a flock's figures is the better one, so there is no verdict. */
    private void leadOfFlocks() {
        List<KeyFigureDefinition> leading = List.copyOf(
                FlockSections.figures(new FlockSections(base.first()).largest()).keySet());
        List<String> sentences = new ArrayList<>(others.isEmpty() ? ComparisonText.ofSeeds(base, leading) : List.of());
        others.forEach(other -> sentences.addAll(ComparisonText.ofChange(base, other, leading)));
        Chart alignment = new Chart("Alignment of the largest flock, for each seed", Chart.TIME);
        for (DesignRuns design : designs) {
            for (int run = 0; run < Math.min(MOST_CURVES_A_DESIGN, design.runs.size()); run++) {
                alignment.add(
                        run == 0 ? design.name : "",
                        designs.indexOf(design),
                        Mark.LINE,
                        new FlockSections(design.runs.get(run)).largest().readings(),
                        FlockSnapshotStatistics::seconds,
                        FlockSnapshotStatistics::alignment);
            }
        }
        page.markup("<div class=\"row of-2 lead\">").findings(sentences).markup(alignment.html() + "</div>");
    }

    private void figures() {
        List<KeyFigureDefinition> figures = designs.stream()
                .flatMap(design -> design.figures().stream())
                .distinct()
                .toList();
        Table shown = new Table("side-by-side").text("Figure");
        designs.forEach(design -> shown.number(design.name, "", 0));
        others.forEach(other -> shown.number(others.size() > 1 ? "Change in " + other.name : "Change", "", 0)
                .text(""));
        Table means = new Table("figures").text("Figure").text("Design").number("Runs", "", 0);
        List.of("Mean", "95 % margin", "Least", "Most", "Change", "95 % margin of change")
                .forEach(heading -> means.number(heading, "", 2));
        means.text("Change is").number("95th percentile", "", 2);
        Table bySeed = new Table("figures-by-seed")
                .text("Figure")
                .text("Design")
                .text("Seed")
                .number("Value", "", 2);
        for (KeyFigureDefinition figure : figures) {
            List<Object> row = new ArrayList<>(List.of(figure.label()));
            designs.forEach(design -> row.add(words(MeanWithConfidence.of(design.values(figure)), figure, "")));
            for (DesignRuns other : others) {
                MeanWithConfidence change = ComparisonText.change(base, other, figure);
                row.addAll(
                        List.of(words(change, figure, change.mean() > 0 ? "+" : ""), ComparisonText.judgement(change)));
            }
            shown.add(row.toArray());
            designs.forEach(design -> tabulate(figure, design, means, bySeed));
        }
        page.section(
                        "Figures",
                        "Means over the seeds, ± the margin of their 95 % confidence interval."
                                + (others.isEmpty()
                                        ? " Each seed's own report is in its folder."
                                        : " A change is beyond the scatter if its interval, by Welch's method, leaves out"
                                                + " zero. About one figure in twenty does that by chance."))
                .markup(shown.html(MOST_FIGURES_SHOWN).replace("side-by-side.csv", "figures.csv"))
                .attach(means)
                .attach(bySeed);
    }

    private void tabulate(KeyFigureDefinition figure, DesignRuns design, Table means, Table bySeed) {
        double[] values = design.values(figure);
        MeanWithConfidence estimate = MeanWithConfidence.of(values);
        MeanWithConfidence change = design.equals(base)
                ? new MeanWithConfidence(Double.NaN, Double.NaN)
                : ComparisonText.change(base, design, figure);
        means.add(
                figure.label(),
                design.name,
                values.length,
                estimate.mean(),
                estimate.margin(),
                StatUtils.min(values),
                StatUtils.max(values),
                change.mean(),
                change.margin(),
                ComparisonText.judgement(change),
                MeanWithConfidence.percentile95(values));
        for (int run = 0; run < values.length; run++) {
            bySeed.add(
                    figure.label(),
                    design.name,
                    String.valueOf(design.runs.get(run).world().getSeed()),
                    values[run]);
        }
    }

    private static String words(MeanWithConfidence estimate, KeyFigureDefinition figure, String sign) {
        return sign
                + ReportFormatting.number(estimate.mean(), figure.decimals())
                + (Double.isNaN(estimate.margin())
                        ? ""
                        : " ± " + ReportFormatting.number(estimate.margin(), figure.decimals()));
    }

    private void maps() {
        page.section(
                others.isEmpty() ? "Maps" : "Difference maps",
                "Means over the seeds. Density is in people a square metre, and its mean is over the longest run's time."
                        + (others.isEmpty() ? "" : " Red is more than in " + base.name + ", and blue is less."));
        for (DesignRuns design : others.isEmpty() ? designs : others) {
            for (FloorMapCanvas floorMap : floorMaps.get(designs.indexOf(design))) {
                page.markup("<h3>" + ReportFormatting.html(design.name + ": " + floorMap.name()) + "</h3>");
                page.row(
                        3,
                        List.of(
                                map(
                                        design,
                                        floorMap,
                                        "Mean density",
                                        this::meanOverLongestRun,
                                        MapColourScale.MEAN_DENSITY,
                                        0.05),
                                map(
                                        design,
                                        floorMap,
                                        "Peak density",
                                        (run, maps) -> maps.peak(),
                                        MapColourScale.PEAK_DENSITY,
                                        0.5),
                                map(
                                        design,
                                        floorMap,
                                        "Seconds spent congested",
                                        (run, maps) -> maps.congestedSeconds(),
                                        MapColourScale.SECONDS,
                                        10)));
            }
        }
    }

    /** Over its own time, a run that drags on would look emptier everywhere. */
    private float[] meanOverLongestRun(RunAnalysis run, LevelHeatMaps maps) {
        int longest = designs.stream()
                .flatMap(design -> design.runs.stream())
                .mapToInt(any -> any.counts().size())
                .max()
                .orElseThrow();
        float[] mean = maps.mean().clone();
        for (int cell = 0; cell < mean.length; cell++) {
            mean[cell] *= (float) run.counts().size() / longest;
        }
        return mean;
    }

    private String map(
            DesignRuns design,
            FloorMapCanvas floorMap,
            String caption,
            BiFunction<RunAnalysis, LevelHeatMaps, float[]> layer,
            MapColourScale bands,
            double step) {
        WorldSpec world = design.first().world();
        IntFunction<DoubleBinaryOperator> values = level -> {
            DoubleBinaryOperator own =
                    design.meanMap(layer, world, world.getLevels(level).getName());
            DoubleBinaryOperator rival =
                    base.meanMap(layer, world, world.getLevels(level).getName());
            return others.isEmpty() ? own : (x, y) -> own.applyAsDouble(x, y) - rival.applyAsDouble(x, y);
        };
        return floorMap.map(
                caption,
                others.isEmpty() ? bands : MapColourScale.differences(step, 2 * step, 4 * step),
                values,
                List.of());
    }
}
