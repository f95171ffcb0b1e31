package org.throng.validation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineSegment;
import org.throng.analysis.groups.FramePositionsWithGroups;
import org.throng.analysis.groups.GroupSizeDistribution;
import org.throng.analysis.measures.FramePositions;
import org.throng.engine.activity.groups.GroupAndPartySharedRules;
import org.throng.proto.AgentBlock;
import org.throng.proto.Event;
import org.throng.proto.NamedColumn;
import org.throng.proto.Snapshot;
import org.throng.scenario.Scenario;
import org.throng.validation.ValidationCheck.Finding;
import org.throng.validation.trials.Trial;

/** Companions: their sizes, how they pass a door and keep together, and how strangers pass them. */
final class PartyChecks {
    private static final int SEEDS = 5;

    /** Per cent of 726 people counted in a city centre, alone, in twos and so on. */
    private static final double[] OBSERVED = {43, 32, 18, 6, 1, 1};

    /** Two who are further apart than this leave a gap that anybody may take. */
    private static final double WIDEST_GAP = 1.5;

    List<ValidationCheck> checks() {
        return List.of(
                new ValidationCheck(
                        "party sizes",
                        "of 726 people, 43, 32, 18, 6, 1 and 1 % walk alone, in twos and so on, within 2 points in each of 5 seeds",
                        PartyChecks::sizes),
                new ValidationCheck(
                        "party door",
                        "parties of 2 to 6 all pass a 1 m door in file, and 95 % are abreast again 20 m on (5 seeds)",
                        PartyChecks::door),
                new ValidationCheck(
                        "NIST group",
                        "four at 1.25 m/s and one at 0.5 m/s reach the exit within 10 s of each other (10 seeds)",
                        PartyChecks::nist),
                new ValidationCheck(
                        "party as one",
                        "strangers cut through parties at most a fifth as often as through unrelated people so placed (5 seeds)",
                        PartyChecks::cuts));
    }

    private static Finding sizes() {
        List<GroupSizeDistribution> counts = ValidationCheck.overSeeds(SEEDS, seed -> {
            GroupSizeDistribution sizes = new GroupSizeDistribution();
            new Trial("""
                    duration: 10
                    levels: [{walkable: "POLYGON ((0 0, 80 0, 80 60, 0 60, 0 0))"}]
                    areas: {square: {box: [0, 0, 80, 60]}}
                    populations: [{name: people, count: 726, from: square, parties: observed, journey: [{roam: square}]}]
                    """, seed, List.of()).observe(sizes).run();
            return sizes;
        });
        double worst = counts.stream()
                .flatMapToDouble(sizes -> IntStream.range(0, OBSERVED.length)
                        .mapToDouble(k -> Math.abs(100 * sizes.share(k + 1) - OBSERVED[k])))
                .max()
                .orElseThrow();
        double[] means = IntStream.rangeClosed(1, OBSERVED.length)
                .mapToDouble(size -> 100 * ValidationCheck.mean(counts, sizes -> sizes.share(size)))
                .toArray();
        return Finding.of(worst <= 2, "%s %%; at most %.1f points off", ValidationCheck.series(means, 1), worst);
    }

    /** How long and how wide each party was, along and across x, when its middle passed a line. */
    private static final class Gauge implements Consumer<FramePositionsWithGroups> {
        record Extent(int size, double length, double width) {
            boolean isAbreast() {
                return length < 0.75 && width > 0.5 * (size - 1) && width < 0.9 * (size - 1);
            }
        }

        final Map<Integer, Extent> extents = new TreeMap<>();
        private final double line;

        Gauge(double line) {
            this.line = line;
        }

        @Override
        public void accept(FramePositionsWithGroups people) {
            people.groups().forEach((party, members) -> {
                DoubleSummaryStatistics x = members.stream()
                        .mapToDouble(k -> people.positions().x()[k])
                        .summaryStatistics();
                DoubleSummaryStatistics y = members.stream()
                        .mapToDouble(k -> people.positions().y()[k])
                        .summaryStatistics();
                if (x.getAverage() >= line) {
                    extents.putIfAbsent(
                            party, new Extent(members.size(), x.getMax() - x.getMin(), y.getMax() - y.getMin()));
                }
            });
        }
    }

    private static Finding door() {
        record Passage(Gauge before, Gauge within, Gauge after, int leftBehind) {}
        List<Passage> passages = ValidationCheck.overSeeds(SEEDS, seed -> {
            Gauge before = new Gauge(-8);
            Gauge within = new Gauge(0);
            Gauge after = new Gauge(20);
            Trial trial = new Trial("""
                    duration: 500
                    levels:
                      - walkable: POLYGON ((-30 -6, 0 -6, 0 -0.5, 0.2 -0.5, 0.2 -6, 30 -6, 30 6, 0.2 6, 0.2 0.5, 0 0.5, 0 6, -30 6, -30 -6))
                    areas: {start: {box: [-30, -2, -27, 2]}, end: {box: [29, -6, 30, 6]}}
                    populations:
                      - {name: people, count: 80, from: start, rate: 0.25, parties: {shares: [0, 10, 15, 20, 25, 30]}, journey: [{exit: end}]}
                    """, seed, List.of())
                    .observe(before.andThen(within).andThen(after))
                    .run();
            return new Passage(before, within, after, trial.leftBehind());
        });
        Function<Function<Passage, Gauge>, Double> abreast = gauge -> 100
                * ValidationCheck.mean(
                        passages.stream()
                                .flatMap(passage -> gauge.apply(passage).extents.values().stream())
                                .toList(),
                        extent -> extent.isAbreast() ? 1 : 0);
        int leftBehind = passages.stream().mapToInt(Passage::leftBehind).sum();
        return Finding.of(
                leftBehind == 0 && abreast.apply(Passage::within) <= 20 && abreast.apply(Passage::after) >= 95,
                "%d left behind; abreast: %.0f %% before, %.0f %% in the door, %.0f %% after",
                leftBehind,
                abreast.apply(Passage::before),
                abreast.apply(Passage::within),
                abreast.apply(Passage::after));
    }

    private static Finding nist() {
        String room = """
                levels: [{walkable: "POLYGON ((0 0, 7 0, 7 -2, 8 -2, 8 0, 15 0, 15 20, 0 20, 0 0))"}]
                areas: {start: {box: [0, 16, 15, 20]}, out: {box: [7, -2, 8, -1]}}
                populations:
                  - {name: family, count: 5, from: start, parties: {speeds: [1.25, 1.25, 1.25, 1.25, 0.5]}, journey: [{exit: out}]}
                """;
        double longest = ValidationCheck.overSeeds(10, seed -> {
                    Trial trial = new Trial(room, seed, List.of()).run();
                    DoubleSummaryStatistics ticks = trial.events(Event.Kind.ARRIVED).stream()
                            .mapToDouble(Event::getTick)
                            .summaryStatistics();
                    return trial.leftBehind() > 0
                            ? Double.POSITIVE_INFINITY
                            : (ticks.getMax() - ticks.getMin()) * trial.world().getTickSeconds();
                })
                .stream()
                .reduce(0.0, Math::max);
        return Finding.of(longest <= 10, "at most %.1f s", longest);
    }

    /** Runs twice from the moment at which the parties have formed: as it is, and with nobody knowing anybody. */
    private static Finding cuts() {
        String mall = """
                duration: 70
                levels: [{walkable: "POLYGON ((0 0, 200 0, 200 12, 0 12, 0 0))"}]
                areas:
                  west: {box: [0, 1, 85, 11]}
                  east: {box: [115, 0, 200, 12]}
                  west-end: {box: [0, 0, 1, 12]}
                  east-end: {box: [199, 0, 200, 12]}
                populations:
                  - {name: parties, count: 60, from: west, speed: 1.2, parties: {shares: [0, 56, 32, 12]}, journey: [{exit: east-end}]}
                  - {name: strangers, count: 60, from: east, journey: [{exit: west-end}]}
                """;
        List<int[]> counts = ValidationCheck.overSeeds(SEEDS, seed -> {
            Scenario scenario = Scenario.parse(mall, "seed=" + seed);
            List<FramePositionsWithGroups> frames = new ArrayList<>();
            Snapshot formed =
                    new Trial(scenario).observe(frames::add).runUntil(10).save();
            Snapshot.Builder unrelated = formed.toBuilder();
            for (AgentBlock.Builder block : unrelated.getAgentsBuilderList()) {
                List<NamedColumn> kept = block.getExtrasList().stream()
                        .filter(column -> !column.getName().equals(GroupAndPartySharedRules.GROUP.name()))
                        .toList();
                block.clearExtras().addAllExtras(kept);
            }
            FramePositionsWithGroups labels = frames.get(frames.size() - 1);
            return Stream.of(formed, unrelated.build())
                    .mapToInt(start -> cutsFrom(new Scenario(scenario.world(), start, List.of()), labels))
                    .toArray();
        });
        int parties = counts.stream().mapToInt(count -> count[0]).sum();
        int unrelated = counts.stream().mapToInt(count -> count[1]).sum();
        return Finding.of(unrelated >= 50 && 5 * parties <= unrelated, "%d against %d times", parties, unrelated);
    }

    /** How often somebody of no party passes between two who are of one in the labels. Each counts once for a party. */
    private static int cutsFrom(Scenario scenario, FramePositionsWithGroups labels) {
        List<FramePositions> frames = new ArrayList<>();
        new Trial(scenario).watch(frames::add).run();
        Set<List<Integer>> cuts = new HashSet<>();
        labels.groups().forEach((party, members) -> {
            for (int frame = 1; frame < frames.size() && frames.get(frame).count() == labels.count(); frame++) {
                for (int stranger = 0; stranger < labels.count(); stranger++) {
                    if (labels.group()[stranger] == 0
                            && passesBetween(frames.get(frame - 1), frames.get(frame), stranger, members)) {
                        cuts.add(List.of(party, stranger));
                    }
                }
            }
        });
        return cuts.size();
    }

    private static boolean passesBetween(
            FramePositions before, FramePositions now, int stranger, List<Integer> members) {
        if (Math.abs(now.x()[stranger] - now.x()[members.get(0)]) > 4 * WIDEST_GAP) {
            return false;
        }
        for (int one : members) {
            for (int other : members) {
                LineSegment gap = new LineSegment(now.x()[one], now.y()[one], now.x()[other], now.y()[other]);
                // The step as the two see it, who move as well.
                LineSegment step = new LineSegment(
                        before.x()[stranger] + now.x()[one] - before.x()[one],
                        before.y()[stranger] + now.y()[one] - before.y()[one],
                        now.x()[stranger],
                        now.y()[stranger]);
                if (one < other && gap.getLength() < WIDEST_GAP && gap.intersection(step) != null) {
                    return true;
                }
            }
        }
        return false;
    }
}
