package org.throng.analysis.report;

import static org.throng.analysis.report.ReportFormatting.bold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What several seeds or designs show, in plain words, as markup. */
final class ComparisonText {
    private static final double WANTED_SHARE = 0.02;

    private ComparisonText() {}

    /** The figures that lead a report, as far as the design has them. Less of each is better. */
    static List<KeyFigureDefinition> leading(DesignRuns design) {
        return Stream.concat(
                        Stream.of(
                                KeyFigureDefinition.MOST_LEFT,
                                KeyFigureDefinition.ALL_LEFT,
                                KeyFigureDefinition.REMAINING,
                                KeyFigureDefinition.STUCK,
                                KeyFigureDefinition.HELD_UP,
                                KeyFigureDefinition.QUEUE,
                                KeyFigureDefinition.OBJECT_WAIT,
                                KeyFigureDefinition.LEFT_BEHIND,
                                KeyFigureDefinition.MISSED),
                        design.first().world().getFacilities().getPlatformsList().stream()
                                .map(TrainSection::clearanceOf))
                .filter(design.figures()::contains)
                .toList();
    }

    /** The leading figures, and the wait at the row of objects where it has changed most. Those beyond the scatter come first. */
    static List<KeyFigureDefinition> telling(DesignRuns base, DesignRuns other) {
        Optional<KeyFigureDefinition> wait = new ObjectSections(base.first())
                .withLines().stream()
                        .map(ObjectSections::meanWaitAt)
                        .filter(figure -> Math.abs(change(base, other, figure).mean()) > 0)
                        .max(Comparator.comparingDouble(
                                figure -> Math.abs(change(base, other, figure).mean())));
        return Stream.concat(leading(base).stream(), wait.stream())
                .sorted(Comparator.comparing(
                        figure -> !change(base, other, figure).exceedsScatter()))
                .toList();
    }

    static List<String> ofSeeds(DesignRuns design, List<KeyFigureDefinition> figures) {
        List<String> sentences = new ArrayList<>();
        for (KeyFigureDefinition figure : figures) {
            double[] values = design.values(figure);
            MeanWithConfidence estimate = MeanWithConfidence.of(values);
            if (Double.isNaN(estimate.mean())) {
                long missing = Arrays.stream(values).filter(Double::isNaN).count();
                sentences.add(ReportFormatting.format(
                        "%s: not reached in %d of %d runs.",
                        ReportFormatting.html(figure.name()), missing, values.length));
            } else {
                sentences.add(ReportFormatting.format(
                        "%s: <b>%s</b> on average, give or take %s. The 95th percentile is %s.",
                        ReportFormatting.html(figure.name()),
                        figure.words(estimate.mean()),
                        figure.words(estimate.margin()),
                        figure.words(MeanWithConfidence.percentile95(values))));
            }
        }
        return sentences;
    }

    /** By the time until everybody has left or, if not all do, by the time held up. */
    static String onMoreSeeds(DesignRuns design) {
        KeyFigureDefinition figure = Double.isNaN(MeanWithConfidence.of(design.values(KeyFigureDefinition.ALL_LEFT))
                        .mean())
                ? KeyFigureDefinition.HELD_UP
                : KeyFigureDefinition.ALL_LEFT;
        int needed = MeanWithConfidence.seedsNeeded(design.values(figure), WANTED_SHARE);
        String mean =
                ReportFormatting.format("the mean of the %s to within %.0f %%", lowered(figure), 100 * WANTED_SHARE);
        return (needed <= design.runs.size()
                        ? "These seeds give " + mean + "."
                        : ReportFormatting.format(
                                "<b id=\"more-seeds\">More seeds are needed</b>: about %,d would give %s.",
                                needed, mean))
                + (design.runs.size() < MeanWithConfidence.SEEDS_FOR_PERCENTILE
                        ? " With fewer than " + MeanWithConfidence.SEEDS_FOR_PERCENTILE
                                + " seeds, a 95th percentile is simply the worst of them."
                        : "");
    }

    static String headline(DesignRuns base, DesignRuns other) {
        List<String> better = new ArrayList<>();
        List<String> worse = new ArrayList<>();
        for (KeyFigureDefinition figure : leading(base)) {
            MeanWithConfidence change = change(base, other, figure);
            if (change.exceedsScatter()) {
                (change.mean() < 0 ? better : worse).add(lowered(figure));
            }
        }
        String subject = ReportFormatting.html(other.name);
        String rival = ReportFormatting.html(base.name);
        String verdict;
        if (base.runs.size() == 1 && other.runs.size() == 1) {
            verdict = ReportFormatting.format(
                    "<b>%s loses %s to jams, against %s in %s.</b> With one seed each, chance cannot be ruled"
                            + " out: run both with --runs 5 or more.",
                    subject,
                    KeyFigureDefinition.HELD_UP.words(other.values(KeyFigureDefinition.HELD_UP)[0]),
                    KeyFigureDefinition.HELD_UP.words(base.values(KeyFigureDefinition.HELD_UP)[0]),
                    rival);
        } else if (better.isEmpty() && worse.isEmpty()) {
            verdict = "<b>" + subject + " and " + rival + " cannot be told apart.</b> No leading figure differs by more"
                    + " than the scatter between seeds.";
        } else if (better.isEmpty() || worse.isEmpty()) {
            verdict = ReportFormatting.format(
                    "<b>%s is %s than %s</b> in %s, by more than the scatter between seeds.",
                    subject,
                    worse.isEmpty() ? "better" : "worse",
                    rival,
                    ReportFormatting.listed(worse.isEmpty() ? better : worse));
        } else {
            verdict = ReportFormatting.format(
                    "<b>Neither design wins.</b> %s is better than %s in %s, but worse in %s.",
                    subject, rival, ReportFormatting.listed(better), ReportFormatting.listed(worse));
        }
        return "<p class=\"headline neutral\">" + verdict + "</p>";
    }

    private static String lowered(KeyFigureDefinition figure) {
        return ReportFormatting.html(
                Character.toLowerCase(figure.name().charAt(0)) + figure.name().substring(1));
    }

    static List<String> ofChange(DesignRuns base, DesignRuns other, List<KeyFigureDefinition> figures) {
        List<String> sentences = new ArrayList<>();
        for (KeyFigureDefinition figure : figures) {
            double from = MeanWithConfidence.of(base.values(figure)).mean();
            double to = MeanWithConfidence.of(other.values(figure)).mean();
            if (from != 0 || to != 0) {
                MeanWithConfidence change = change(base, other, figure);
                sentences.add(ReportFormatting.format(
                        "%s: %s in %s, against %s in %s.%s",
                        ReportFormatting.html(figure.name()),
                        bold(meanInWords(other, figure)),
                        ReportFormatting.html(other.name),
                        bold(meanInWords(base, figure)),
                        ReportFormatting.html(base.name),
                        Double.isNaN(change.margin()) ? "" : " That is " + judgement(change) + " between seeds."));
            }
        }
        return sentences;
    }

    private static String meanInWords(DesignRuns design, KeyFigureDefinition figure) {
        double mean = MeanWithConfidence.of(design.values(figure)).mean();
        return !Double.isNaN(mean)
                ? figure.words(mean)
                : design.runs.size() == 1 ? "not reached" : "not always reached";
    }

    static MeanWithConfidence change(DesignRuns base, DesignRuns other, KeyFigureDefinition figure) {
        return MeanWithConfidence.difference(base.values(figure), other.values(figure));
    }

    static String judgement(MeanWithConfidence change) {
        if (Double.isNaN(change.mean())) {
            return "";
        }
        return Double.isNaN(change.margin())
                ? "scatter unknown"
                : change.exceedsScatter() ? "beyond the scatter" : "within the scatter";
    }
}
