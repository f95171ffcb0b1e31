package org.throng.coordinator.queue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.throng.coordinator.status.ClusterStatus;

/** What has happened since the process started, for the dashboard, the metrics and the terminal. Thread-safe. */
public final class ClusterEventLog {
    private static final Logger LOG = LoggerFactory.getLogger(ClusterEventLog.class);
    private static final int MOST_EVENTS = 50;

    public final AtomicLong nodesLost = new AtomicLong();
    public final AtomicLong recoveries = new AtomicLong();
    public final AtomicLong checkpoints = new AtomicLong();
    public final AtomicLong failedRuns = new AtomicLong();
    private final Deque<ClusterStatus.Event> events = new ArrayDeque<>();

    void note(String text) {
        LOG.info("{}", add(false, text));
    }

    void warn(String text) {
        LOG.warn("{}", add(true, text));
    }

    /** Returns the text as one line that cannot steer a terminal. */
    private synchronized String add(boolean warning, String text) {
        events.addFirst(new ClusterStatus.Event(System.currentTimeMillis(), warning, text));
        if (events.size() > MOST_EVENTS) {
            events.removeLast();
        }
        return text.replaceAll("\\p{Cc}", " ");
    }

    synchronized List<ClusterStatus.Event> newestFirst() {
        return List.copyOf(events);
    }
}
