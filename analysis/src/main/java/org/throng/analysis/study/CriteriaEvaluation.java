package org.throng.analysis.study;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.throng.proto.CriterionSpec;
import org.throng.proto.WorldSpec;

/** Holds a run against its scenario's criteria. */
final class CriteriaEvaluation {
    private final WorldSpec world;
    private final Map<CriterionSpec, OccupancySeries> occupancies = new HashMap<>();
    private final Map<CriterionSpec, TimeAboveDensity> denseTimes = new HashMap<>();

    CriteriaEvaluation(WorldSpec world) {
        this.world = world;
        for (CriterionSpec criterion : world.getCriteriaList()) {
            HeadCountZone place = criterion.getAreasCount() == 0
                    ? null
                    : HeadCountZone.of(criterion.getName(), "area", criterion.getAreasList());
            if (criterion.getKind() == CriterionSpec.Kind.DENSITY) {
                denseTimes.put(criterion, new TimeAboveDensity(criterion.getDensity(), place));
            } else if (place != null) {
                occupancies.put(criterion, new OccupancySeries(place));
            }
        }
    }

    void sample(FrameWithSpeeds sample, double sampleSeconds) {
        occupancies.values().forEach(occupancy -> occupancy.sample(sample));
        denseTimes.values().forEach(time -> time.sample(sample, sampleSeconds));
    }

    List<CriterionResult> checks(
            JourneyTimes journeys,
            ClearanceAndTenabilityTimes clearances,
            RankedJamsAndDelays delays,
            List<FlowLimitingFacility> facilities) {
        return world.getCriteriaList().stream()
                .map(criterion -> switch (criterion.getKind()) {
                    case CLEAR ->
                        inSeconds(
                                criterion,
                                Math.max(0, clearSeconds(criterion, journeys, clearances) - journeys.alarmSeconds()));
                    case DENSITY ->
                        inSeconds(
                                criterion,
                                Objects.requireNonNull(denseTimes.get(criterion))
                                        .longestSeconds());
                    case WAIT -> inSeconds(criterion, waitSeconds(criterion, delays, facilities));
                    default -> service(criterion);
                })
                .toList();
    }

    private static CriterionResult inSeconds(CriterionSpec criterion, double measured) {
        return new CriterionResult(criterion.getName(), "s", criterion.getSeconds(), measured);
    }

    private double clearSeconds(
            CriterionSpec criterion, JourneyTimes journeys, ClearanceAndTenabilityTimes clearances) {
        OccupancySeries place = occupancies.get(criterion);
        if (place != null) {
            return place.clearSeconds();
        }
        if (journeys.toCome() > 0) {
            return Double.POSITIVE_INFINITY;
        }
        return journeys.staying().isEmpty() && journeys.left() > 0 && journeys.left() == journeys.leavers()
                ? journeys.secondsUntil(100)
                : clearances.safeSeconds();
    }

    /** At the worst of the places that it speaks of. */
    private static double waitSeconds(
            CriterionSpec criterion, RankedJamsAndDelays delays, List<FlowLimitingFacility> facilities) {
        Stream<DescriptiveStatistics> named = facilities.stream()
                .filter(facility -> criterion.getPassage().isEmpty() || facility.name.equals(criterion.getPassage()))
                .map(delays::waitsAt);
        Stream<DescriptiveStatistics> unnamed = delays.jams().stream()
                .filter(jam -> criterion.getPassage().isEmpty() && jam.cause() == null)
                .map(jam -> new DescriptiveStatistics(
                        jam.waits().stream().mapToDouble(Double::doubleValue).toArray()));
        return Stream.concat(named, unnamed)
                .filter(waits -> waits.getN() > 0)
                .mapToDouble(waits -> waits.getPercentile(100 * criterion.getShare()))
                .max()
                .orElse(0);
    }

    private CriterionResult service(CriterionSpec criterion) {
        OccupancySeries occupancy = Objects.requireNonNull(occupancies.get(criterion));
        FruinLevelOfService scale =
                FruinLevelOfService.valueOf(criterion.getScale().toUpperCase(Locale.ROOT));
        return new CriterionResult(
                criterion.getName(),
                "/m²",
                scale.mostDensity(criterion.getGrade()),
                occupancy.meanOfBusiestMinute() / occupancy.place.squareMetres());
    }
}
