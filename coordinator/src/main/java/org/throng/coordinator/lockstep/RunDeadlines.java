package org.throng.coordinator.lockstep;

/**
 * How long a run waits for its nodes, and for its own end once that is asked for. Time counts only while the
 * coordinator looks, so one that was frozen itself blames nobody on waking.
 */
final class RunDeadlines {
    private static final long SECOND = 1_000_000_000;
    private static final long ANSWER_NANOS = 120 * SECOND;

    /** For building a large world, and for placing or reading a large crowd. */
    private static final long LOADING_NANOS = 900 * SECOND;

    private static final long CANCEL_NANOS = 8 * SECOND;
    private static final long END_RECORD_NANOS = 3 * SECOND;

    /** Far more than a step or a checkpoint takes. */
    private static final long NANOS_A_PERSON = 20_000;

    private long lookedNanos;
    private long silentNanos;
    private long cancellingNanos;
    private long closingNanos;

    RunDeadlines(long nowNanos) {
        lookedNanos = nowNanos;
    }

    void look(long nowNanos, boolean awaitsNodes, boolean cancelling, boolean closing) {
        long passed = Math.min(SECOND, nowNanos - lookedNanos);
        lookedNanos = nowNanos;
        silentNanos = awaitsNodes ? silentNanos + passed : 0;
        cancellingNanos += cancelling ? passed : 0;
        closingNanos += closing ? passed : 0;
    }

    void heardFromNode() {
        silentNanos = 0;
    }

    boolean areNodesOverdue(boolean loading, int people) {
        return silentNanos > (loading ? LOADING_NANOS : ANSWER_NANOS) + people * NANOS_A_PERSON;
    }

    long silentSeconds() {
        return silentNanos / SECOND;
    }

    /** Whether to end without the last checkpoint. */
    boolean isCancelOverdue(int people) {
        return cancellingNanos > CANCEL_NANOS + people * NANOS_A_PERSON;
    }

    /** Whether to call the run over although the log does not say so yet. */
    boolean isEndOverdue() {
        return closingNanos > END_RECORD_NANOS;
    }
}
