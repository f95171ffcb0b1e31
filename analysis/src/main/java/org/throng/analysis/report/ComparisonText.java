package org.throng.analysis.report;

import static org.throng.analysis.report.ReportText.bold;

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
    static List<KeyFigure> leading(Design design) {
        return Stream.concat(
                        Stream.of(
                                KeyFigure.MOST_LEFT,
                                KeyFigure.ALL_LEFT,
                                KeyFigure.REMAINING,
                                KeyFigure.STUCK,
                                KeyFigure.HELD_UP,
                                KeyFigure.QUEUE,
                                KeyFigure.OBJECT_WAIT,
                                KeyFigure.LEFT_BEHIND,
                                KeyFigure.MISSED),
                        design.first().world().getFacilities().getPlatformsList().stream()
                                .map(TrainSection::clearanceOf))
                .filter(design.figures()::contains)
                .toList();
    }

    /** The leading figures, and the wait at the row of objects where it has changed most. Those beyond the scatter come first. */
    static List<KeyFigure> telling(Design base, Design other) {
        Optional<KeyFigure> wait = new ObjectSections(base.first())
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

    static List<String> ofSeeds(Design design, List<KeyFigure> figures) {
        List<String> sentences = new ArrayList<>();
        for (KeyFigure figure : figures) {
            double[] values = design.values(figure);
            MeanWithConfidence estimate = MeanWithConfidence.of(values);
            if (Double.isNaN(estimate.mean())) {
                long missing = Arrays.stream(values).filter(Double::isNaN).count();
                sentences.add(ReportText.format(
                        "%s: not reached in %d of %d runs.", ReportText.html(figure.name()), missing, values.length));
            } else {
                sentences.add(ReportText.format(
                        "%s: <b>%s</b> on average, give or take %s. The 95th percentile is %s.",
                        ReportText.html(figure.name()),
                        figure.words(estimate.mean()),
                        figure.words(estimate.margin()),
                        figure.words(MeanWithConfidence.percentile95(values))));
            }
        }
        return sentences;
    }

    /** By the time until everybody has left or, if not all do, by the time held up. */
    static String onMoreSeeds(Design design) {
        KeyFigure figure = Double.isNaN(
                        MeanWithConfidence.of(design.values(KeyFigure.ALL_LEFT)).mean())
                ? KeyFigure.HELD_UP
                : KeyFigure.ALL_LEFT;
        int needed = MeanWithConfidence.seedsNeeded(design.values(figure), WANTED_SHARE);
        String mean = ReportText.format("the mean of the %s to within %.0f %%", lowered(figure), 100 * WANTED_SHARE);
        return (needed <= design.runs.size()
                        ? "These seeds give " + mean + "."
                        : ReportText.format(
                                "<b id=\"more-seeds\">More seeds are needed</b>: about %,d would give %s.",
                                needed, mean))
                + (design.runs.size() < MeanWithConfidence.SEEDS_FOR_PERCENTILE
                        ? " With fewer than " + MeanWithConfidence.SEEDS_FOR_PERCENTILE
                                + " seeds, a 95th percentile is simply the worst of them."
                        : "");
    }

    static String headline(Design base, Design other) {
        List<String> better = new ArrayList<>();
        List<String> worse = new ArrayList<>();
        for (KeyFigure figure : leading(base)) {
            MeanWithConfidence change = change(base, other, figure);
            if (change.exceedsScatter()) {
                (change.mean() < 0 ? better : worse).add(lowered(figure));
            }
        }
        String subject = ReportText.html(other.name);
        String rival = ReportText.html(base.name);
        String verdict;
        if (base.runs.size() == 1 && other.runs.size() == 1) {
            verdict = ReportText.format(
                    "<b>%s loses %s to jams, against %s in %s.</b> With one seed each, chance cannot be ruled"
                            + " out: run both with --runs 5 or more.",
                    subject,
                    KeyFigure.HELD_UP.words(other.values(KeyFigure.HELD_UP)[0]),
                    KeyFigure.HELD_UP.words(base.values(KeyFigure.HELD_UP)[0]),
                    rival);
        } else if (better.isEmpty() && worse.isEmpty()) {
            verdict = "<b>" + subject + " and " + rival + " cannot be told apart.</b> No leading figure differs by more"
                    + " than the scatter between seeds.";
        } else if (better.isEmpty() || worse.isEmpty()) {
            verdict = ReportText.format(
                    "<b>%s is %s than %s</b> in %s, by more than the scatter between seeds.",
                    subject,
                    worse.isEmpty() ? "better" : "worse",
                    rival,
                    ReportText.listed(worse.isEmpty() ? better : worse));
        } else {
            verdict = ReportText.format(
                    "<b>Neither design wins.</b> %s is better than %s in %s, but worse in %s.",
                    subject, rival, ReportText.listed(better), ReportText.listed(worse));
        }
        return "<p class=\"headline neutral\">" + verdict + "</p>";
    }

    private static String lowered(KeyFigure figure) {
        return ReportText.html(
                Character.toLowerCase(figure.name().charAt(0)) + figure.name().substring(1));
    }

    static List<String> ofChange(Design base, Design other, List<KeyFigure> figures) {
        List<String> sentences = new ArrayList<>();
        for (KeyFigure figure : figures) {
            double from = MeanWithConfidence.of(base.values(figure)).mean();
            double to = MeanWithConfidence.of(other.values(figure)).mean();
            if (from != 0 || to != 0) {
                MeanWithConfidence change = change(base, other, figure);
                sentences.add(ReportText.format(
                        "%s: %s in %s, against %s in %s.%s",
                        ReportText.html(figure.name()),
                        bold(meanInWords(other, figure)),
                        ReportText.html(other.name),
                        bold(meanInWords(base, figure)),
                        ReportText.html(base.name),
                        Double.isNaN(change.margin()) ? "" : " That is " + judgement(change) + " between seeds."));
            }
        }
        return sentences;
    }

    private static String meanInWords(Design design, KeyFigure figure) {
        double mean = MeanWithConfidence.of(design.values(figure)).mean();
        return !Double.isNaN(mean)
                ? figure.words(mean)
                : design.runs.size() == 1 ? "not reached" : "not always reached";
    }

    static MeanWithConfidence change(Design base, Design other, KeyFigure figure) {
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
