package org.throng.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.throng.proto.Event;
import org.throng.validation.trials.RandomMultiExitHall;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

/** The choice of a way: against a split made by hand, and between an escalator and a stair. */
final class RouteChoiceChecks {
    private static final int VENUES = 50;
    private static final double MOST_TIME = 1.15;
    private static final double MOST_RESTLESS_SHARE = 0.05;

    private static final int SEEDS = 3;
    private static final int CLIMBERS = 300;

    /** From one step of a sweep to the next, the escalator's share changes by no more. */
    private static final double LARGEST_STEP = 0.2;

    /** A free choice in one venue: its time over that of the split by hand, and the share who change their way more than twice. */
    record Outcome(double time, double restless, int stuck) {
        static Outcome of(RandomMultiExitHall venue, int seed, String traits, double handSeconds) {
            Trial trial = new Trial(venue.withFreeChoice(traits), seed, List.of()).run();
            long restless = trial.events(Event.Kind.REROUTED).stream()
                    .collect(Collectors.groupingBy(Event::getAgent, Collectors.counting()))
                    .values()
                    .stream()
                    .filter(changes -> changes > 2)
                    .count();
            return new Outcome(
                    trial.seconds() / handSeconds,
                    (double) restless / venue.people(),
                    trial.events(Event.Kind.STUCK).size() + trial.leftBehind());
        }

        boolean holds() {
            return time <= MOST_TIME && restless < MOST_RESTLESS_SHARE && stuck == 0;
        }
    }

    private final ValidationPlots plots;

    RouteChoiceChecks(ValidationPlots plots) {
        this.plots = plots;
    }

    List<ValidationCheck> checks() {
        return List.of(
                new ValidationCheck(
                        "route choice: venues",
                        "in each of 50 random venues, without and with a profile, free choice takes at most 1.15 times as long"
                                + " as a split by capacity; under 5 % change their way more than twice; nobody is stuck",
                        RouteChoiceChecks::venues),
                new ValidationCheck(
                        "route choice: escalator and queue",
                        "the escalator's share falls from over 90 % as 0.5 to 3 people/s come, by at most 20 points a step",
                        this::byDemand),
                new ValidationCheck(
                        "route choice: escalator and penalty",
                        "at 2 people/s its share rises as the stair's penalty goes from 0 to 60 s, by at most 20 points a step",
                        this::byPenalty));
    }

    /** Without a profile, and as commuters. */
    static List<Outcome> tryVenue(int seed) {
        RandomMultiExitHall venue = new RandomMultiExitHall(seed);
        double byHand = new Trial(venue.splitByHand(), seed, List.of()).run().seconds();
        return List.of(Outcome.of(venue, seed, "", byHand), Outcome.of(venue, seed, "profile: commuter,", byHand));
    }

    private static ValidationCheck.Finding venues() {
        List<List<Outcome>> all = ValidationCheck.overSeeds(VENUES, RouteChoiceChecks::tryVenue);
        return ValidationCheck.Finding.of(
                all.stream().flatMap(List::stream).allMatch(Outcome::holds),
                "%s; as commuters %s",
                describe(all.stream().map(both -> both.get(0)).toList()),
                describe(all.stream().map(both -> both.get(1)).toList()));
    }

    private static String describe(List<Outcome> outcomes) {
        return TrialLayouts.fill(
                "%.2f times on average and %.2f at worst, at most %.1f %% change more often, %d stuck",
                ValidationCheck.mean(outcomes, Outcome::time),
                outcomes.stream().mapToDouble(Outcome::time).max().orElseThrow(),
                100 * outcomes.stream().mapToDouble(Outcome::restless).max().orElseThrow(),
                outcomes.stream().mapToInt(Outcome::stuck).sum());
    }

    /** An escalator and a stair beside it, over a height of so many metres. */
    static String escalatorBesideStair(double rise, double rate, double penalty) {
        double top = 20 + 1.8 * Math.abs(rise);
        return TrialLayouts.fill("""
                duration: 1200
                frameRate: 2
                levels:
                  - {name: platform, elevation: 0, walkable: 'POLYGON ((0 0, 20 0, 20 20, 0 20, 0 0))'}
                  - {name: hall, elevation: %1$f, walkable: 'POLYGON ((0 %2$f, 20 %2$f, 20 60, 0 60, 0 %2$f))'}
                links:
                  escalator:
                    {type: escalator, from: {level: platform, line: [[8, 20], [9, 20]]}, to: {level: hall, line: [[8, %2$f], [9, %2$f]]}}
                  stair:
                    {type: stair, penalty: %4$f, from: {level: platform, line: [[10, 20], [12.4, 20]]}, to: {level: hall, line: [[10, %2$f], [12.4, %2$f]]}}
                areas: {train: {box: [2, 0, 18, 3]}, out: {box: [0, 59, 20, 60], level: hall}}
                populations: [{name: all, count: %5$d, from: train, rate: %3$f, arrivals: random, journey: [{exit: out}]}]
                """, rise, top, rate, penalty, CLIMBERS);
    }

    private static double escalatorShare(double rate, double penalty) {
        List<Double> shares = ValidationCheck.overSeeds(
                SEEDS, seed -> new Trial(escalatorBesideStair(6, rate, penalty), seed, List.of()).shareOn("escalator"));
        return ValidationCheck.mean(shares, share -> share);
    }

    private ValidationCheck.Finding byDemand() {
        double[] rates = IntStream.rangeClosed(2, 12).mapToDouble(k -> k / 4.0).toArray();
        double[] shares =
                Arrays.stream(rates).map(rate -> escalatorShare(rate, 0)).toArray();
        plots.draw(
                "escalator-queue.png",
                "people a second who come to climb 6 m",
                "share on the escalator",
                ValidationPlots.Series.points(
                        "escalator 1 m wide at 0.5 m/s, beside a stair 2.4 m wide", rates, shares));
        return ValidationCheck.Finding.of(
                shares[0] > 0.9 && isSmooth(shares, -1), "%s", ValidationCheck.series(shares, 2));
    }

    private ValidationCheck.Finding byPenalty() {
        double[] penalties =
                IntStream.rangeClosed(0, 6).mapToDouble(k -> 10 * k).toArray();
        double[] shares = Arrays.stream(penalties)
                .map(penalty -> escalatorShare(2, penalty))
                .toArray();
        plots.draw(
                "escalator-penalty.png",
                "the stair's penalty (s)",
                "share on the escalator",
                ValidationPlots.Series.points("2 people a second climb 6 m", penalties, shares));
        return ValidationCheck.Finding.of(isSmooth(shares, 1), "%s", ValidationCheck.series(shares, 2));
    }

    /** Whether the shares move clearly in the direction, by small steps, and never back by more than chance does. */
    private static boolean isSmooth(double[] shares, int direction) {
        return direction * (shares[shares.length - 1] - shares[0]) > 0.1
                && IntStream.range(1, shares.length)
                        .mapToDouble(k -> direction * (shares[k] - shares[k - 1]))
                        .allMatch(step -> step > -0.02 && step <= LARGEST_STEP);
    }
}
