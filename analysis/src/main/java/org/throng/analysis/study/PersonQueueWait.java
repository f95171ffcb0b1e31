package org.throng.analysis.study;

import org.jspecify.annotations.Nullable;

/**
 * One person's time in one queue.
 *
 * @param start where and when they were first held up
 * @param head where and when they last were
 * @param toSeconds when they got through
 * @param seconds how much of that time they were held up
 * @param cause what they got through; null if nothing named was there
 * @param isOver false if they were still in it at the end
 */
record PersonQueueWait(
        int id,
        PlaceAndTime start,
        PlaceAndTime head,
        double toSeconds,
        double seconds,
        double peakDensity,
        @Nullable FlowLimitingFacility cause,
        boolean isOver) {
    double fromSeconds() {
        return start.seconds();
    }

    PersonQueueWait chargedTo(@Nullable FlowLimitingFacility facility) {
        return new PersonQueueWait(id, start, head, toSeconds, seconds, peakDensity, facility, isOver);
    }

    PersonQueueWait followedBy(PersonQueueWait later) {
        return new PersonQueueWait(
                id,
                start,
                later.head,
                Math.max(toSeconds, later.toSeconds),
                seconds + later.seconds,
                Math.max(peakDensity, later.peakDensity),
                cause,
                later.isOver);
    }
}
