package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;
import org.throng.proto.WorldSpec;

/** Who lost how much time, and to what. */
public final class RankedJamsAndDelays {
    /** Hold-ups of one person for one thing with less than this between them are one wait. */
    private static final double SAME_WAIT_SECONDS = 60;

    /** A jam can set the length of the run if it costs those who leave last so long, and all do such a share of their way out. */
    private static final double LIMITING_SECONDS = 10;

    private static final double LIMITING_SHARE = 0.15;

    /** A jam lasts to the end if it goes on for this share of the time for which any does. */
    private static final double LASTING_SHARE = 0.9;

    private final Map<Integer, Double> secondsById = new HashMap<>();
    private final JourneyTimes.Last last;
    private final List<Jam> jams;
    private final @Nullable Jam limiting;

    /** The waits in the objects' lines come apart from those in crowds, since they are known exactly. */
    RankedJamsAndDelays(
            WorldSpec world,
            List<PersonQueueWait> inCrowds,
            List<PersonQueueWait> inLines,
            List<CountToDensitySmoother> floors,
            JourneyTimes.Last last) {
        this.last = last;
        Map<FlowLimitingFacility, List<PersonQueueWait>> named = new LinkedHashMap<>();
        SortedMap<Integer, List<PersonQueueWait>> unnamed = new TreeMap<>();
        Stream.concat(UnfinishedDelayAttribution.charged(inCrowds).stream(), inLines.stream())
                .forEachOrdered(queueWait -> {
                    secondsById.merge(queueWait.id(), queueWait.seconds(), Double::sum);
                    FlowLimitingFacility cause = queueWait.cause();
                    (cause == null
                                    ? unnamed.computeIfAbsent(queueWait.head().level(), none -> new ArrayList<>())
                                    : named.computeIfAbsent(cause, none -> new ArrayList<>()))
                            .add(queueWait);
                });
        List<List<PersonQueueWait>> groups = new ArrayList<>(named.values());
        unnamed.forEach((level, queueWaits) -> groups.addAll(UnexplainedDelayClusters.split(
                queueWaits,
                floors.get(level),
                world.getStreets().getCrossingsList().stream()
                        .filter(crossing -> crossing.getArea().getLevel() == level)
                        .toList())));
        List<Jam> all = groups.stream().map(this::jamOf).toList();
        Jam limits = limitingOf(all).orElse(null);
        limiting = limits;
        jams = all.stream()
                .sorted(Comparator.comparing((Jam jam) -> !jam.equals(limits))
                        .thenComparingDouble(jam -> -jam.personSeconds()))
                .toList();
    }

    /** Of those that last to the end and hold up the last to leave, the costliest. */
    private Optional<Jam> limitingOf(List<Jam> all) {
        List<Jam> felt = all.stream()
                .filter(jam -> jam.secondsOfTheLast() >= LIMITING_SECONDS)
                .toList();
        double longest = felt.stream()
                .mapToDouble(jam -> jam.toSeconds() - last.fromSeconds())
                .max()
                .orElse(0);
        boolean areSlowed =
                felt.stream().mapToDouble(Jam::secondsOfTheLast).sum() >= LIMITING_SHARE * last.meanSeconds();
        return felt.stream()
                .filter(jam -> areSlowed && jam.toSeconds() - last.fromSeconds() >= LASTING_SHARE * longest)
                .max(Comparator.comparingDouble(Jam::personSeconds));
    }

    private Jam jamOf(List<PersonQueueWait> parts) {
        List<PersonQueueWait> waits = joined(parts);
        double[] starts = waits.stream()
                .mapToDouble(PersonQueueWait::fromSeconds)
                .sorted()
                .toArray();
        double[] ends =
                waits.stream().mapToDouble(PersonQueueWait::toSeconds).sorted().toArray();
        int longest = 0;
        double longestAt = starts[0];
        for (int joined = 0, gone = 0; joined < starts.length; joined++) {
            while (gone < joined && ends[gone] <= starts[joined]) {
                gone++;
            }
            longestAt = joined + 1 - gone > longest ? starts[joined] : longestAt;
            longest = Math.max(longest, joined + 1 - gone);
        }
        PlaceAndTime head = mainHead(parts);
        return new Jam(
                new PlaceAndTime(head.level(), head.x(), head.y(), longestAt),
                parts.stream().mapToDouble(PersonQueueWait::seconds).sum(),
                starts[0],
                ends[ends.length - 1],
                longest,
                parts.stream().mapToDouble(PersonQueueWait::peakDensity).max().orElseThrow(),
                parts.get(0).cause(),
                waits.stream()
                        .map(wait -> wait.toSeconds() - wait.fromSeconds())
                        .toList(),
                parts.stream()
                                .filter(part -> last.ids().contains(part.id())
                                        && part.head().seconds() >= last.fromSeconds())
                                .mapToDouble(PersonQueueWait::seconds)
                                .sum()
                        / Math.max(1, last.ids().size()));
    }

    private static List<PersonQueueWait> joined(List<PersonQueueWait> parts) {
        List<PersonQueueWait> waits = new ArrayList<>();
        for (PersonQueueWait part : parts.stream()
                .sorted(Comparator.comparingInt(PersonQueueWait::id).thenComparingDouble(PersonQueueWait::fromSeconds))
                .toList()) {
            PersonQueueWait before = waits.isEmpty() ? null : waits.get(waits.size() - 1);
            FlowLimitingFacility cause = part.cause();
            // Two visits to an object are two waits, however soon one follows the other.
            double gap = cause != null && cause.isOfObjects() ? 1 : SAME_WAIT_SECONDS;
            if (before != null && before.id() == part.id() && part.fromSeconds() - before.toSeconds() < gap) {
                waits.set(waits.size() - 1, before.followedBy(part));
            } else {
                waits.add(part);
            }
        }
        return waits;
    }

    /** In the square metre in which most time ends. */
    private static PlaceAndTime mainHead(List<PersonQueueWait> parts) {
        Function<PersonQueueWait, List<Long>> squareOf = part -> List.of(
                (long) part.head().level(),
                Math.round(part.head().x()),
                Math.round(part.head().y()));
        Map<List<Long>, Double> seconds =
                parts.stream().collect(Collectors.toMap(squareOf, PersonQueueWait::seconds, Double::sum));
        return Collections.max(
                        parts, Comparator.comparingDouble(part -> seconds.getOrDefault(squareOf.apply(part), 0.0)))
                .head();
    }

    /** The one that sets the length of the run first, and then by the time that they cost. */
    public List<Jam> jams() {
        return jams;
    }

    /** The jam that holds up those who leave last, if one does. */
    public Optional<Jam> limiting() {
        return Optional.ofNullable(limiting);
    }

    public Optional<Jam> at(FlowLimitingFacility facility) {
        return jams.stream().filter(jam -> facility.equals(jam.cause())).findFirst();
    }

    /** One for each use, and for each who waited in vain. */
    public DescriptiveStatistics waitsAt(FlowLimitingFacility facility) {
        List<Double> waits = at(facility).map(Jam::waits).orElse(List.of());
        return new DescriptiveStatistics(Arrays.copyOf(
                waits.stream().mapToDouble(Double::doubleValue).toArray(),
                Math.max(waits.size(), facility.uses().size())));
    }

    public double personSeconds() {
        return jams.stream().mapToDouble(Jam::personSeconds).sum();
    }

    double secondsOf(int id) {
        return secondsById.getOrDefault(id, 0.0);
    }
}
