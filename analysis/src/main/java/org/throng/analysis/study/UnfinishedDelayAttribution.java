package org.throng.analysis.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a cause for hold-ups that have none: those of people who left a queue, or were still in it at the end. */
final class UnfinishedDelayAttribution {
    private static final double CELL_METRES = 2;

    /** The back of a queue that is still growing may lie so many cells from where anybody has yet got through from. */
    private static final int FARTHEST_CELLS = 15;

    private static final double SPAN_SECONDS = 60;
    private static final double GOES_ON_SECONDS = 30;

    /** Where even a quarter of the time goes on a queue that leads somewhere, the rest is taken to be of that queue too. */
    private static final double UNNAMED_WEIGHT = 1 / 3.0;

    /** A square of floor during one span of time. */
    private record Cell(int level, int column, int row, int span) {
        static Cell of(PlaceAndTime spot) {
            return new Cell(
                    spot.level(),
                    (int) Math.floor(spot.x() / CELL_METRES),
                    (int) Math.floor(spot.y() / CELL_METRES),
                    (int) (spot.seconds() / SPAN_SECONDS));
        }
    }

    /** The seconds of the hold-ups that began or ended in each cell, by their cause or the lack of one. */
    private final Map<Cell, Map<Optional<FlowLimitingFacility>, Double>> seconds = new HashMap<>();

    private final Map<List<Object>, Optional<FlowLimitingFacility>> owners = new HashMap<>();

    private UnfinishedDelayAttribution(List<PersonQueueWait> queueWaits) {
        for (PersonQueueWait queueWait : queueWaits) {
            if (queueWait.isOver()) {
                Stream.of(queueWait.start(), queueWait.head())
                        .forEach(spot -> seconds.computeIfAbsent(Cell.of(spot), none -> new LinkedHashMap<>())
                                .merge(
                                        Optional.ofNullable(queueWait.cause()),
                                        queueWait.seconds() * (queueWait.cause() == null ? UNNAMED_WEIGHT : 1),
                                        Double::sum));
            }
        }
    }

    /** Of hold-ups in the order in which they end. */
    static List<PersonQueueWait> charged(List<PersonQueueWait> queueWaits) {
        UnfinishedDelayAttribution known = new UnfinishedDelayAttribution(queueWaits);
        Map<Integer, PersonQueueWait> nextById = new HashMap<>();
        Deque<PersonQueueWait> charged = new ArrayDeque<>();
        for (int at = queueWaits.size() - 1; at >= 0; at--) {
            PersonQueueWait queueWait = queueWaits.get(at);
            Optional<FlowLimitingFacility> owner =
                    queueWait.cause() == null ? known.ownerOf(queueWait) : Optional.empty();
            if (owner.isPresent()) {
                // Where the queues for several passages mingle, each is in the one that they go on in.
                PersonQueueWait next = nextById.get(queueWait.id());
                queueWait = queueWait.chargedTo(
                        next != null
                                        && next.cause() != null
                                        && next.fromSeconds() - queueWait.toSeconds() < GOES_ON_SECONDS
                                ? next.cause()
                                : owner.get());
            }
            nextById.put(queueWait.id(), queueWait);
            charged.addFirst(queueWait);
        }
        return List.copyOf(charged);
    }

    private Optional<FlowLimitingFacility> ownerOf(PersonQueueWait queueWait) {
        return ownerOf(queueWait.head(), queueWait.isOver()).or(() -> ownerOf(queueWait.start(), true));
    }

    private Optional<FlowLimitingFacility> ownerOf(PlaceAndTime spot, boolean isOver) {
        Cell cell = Cell.of(spot);
        return owners.computeIfAbsent(List.of(cell, isOver), none -> mainCauseNear(cell, isOver ? 1 : FARTHEST_CELLS));
    }

    private Optional<FlowLimitingFacility> mainCauseNear(Cell cell, int farthest) {
        Map<Optional<FlowLimitingFacility>, Double> sums = new LinkedHashMap<>();
        for (int reach = 1; reach <= farthest && sums.isEmpty(); reach++) {
            for (int column = -reach; column <= reach; column++) {
                for (int row = -reach; row <= reach; row++) {
                    for (int span = Math.max(0, cell.span() - reach); span <= cell.span() + 1; span++) {
                        seconds.getOrDefault(
                                        new Cell(cell.level(), cell.column() + column, cell.row() + row, span),
                                        Map.of())
                                .forEach((cause, time) -> sums.merge(cause, time, Double::sum));
                    }
                }
            }
        }
        return sums.entrySet().stream().max(Map.Entry.comparingByValue()).flatMap(Map.Entry::getKey);
    }
}
