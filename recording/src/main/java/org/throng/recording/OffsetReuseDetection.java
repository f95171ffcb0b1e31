package org.throng.recording;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.throng.proto.PartRef;
import org.throng.recording.carrier.LogReadabilityCheck;

/**
 * The offsets that a writer has lately had confirmed. A broker that loses its last records in a power cut gives their
 * offsets out again, and that is the only way in which a writer that lives on can notice.
 */
final class OffsetReuseDetection {
    private static final int MOST_PARTS = 50_000;

    private final Set<Long> parts = new LinkedHashSet<>();
    private final AtomicLong lastControl = new AtomicLong(-1);
    private volatile boolean repeated;

    /** Safe for any thread. */
    void confirmControl(long offset) {
        if (lastControl.getAndSet(offset) >= offset) {
            repeated = true;
        }
    }

    void name(List<PartRef> named) {
        for (PartRef part : named) {
            if (!parts.add(part.getOffset())) {
                repeated = true;
            }
        }
        for (Iterator<Long> oldest = parts.iterator(); parts.size() > MOST_PARTS; oldest.remove()) {
            oldest.next();
        }
    }

    boolean wasAnyRepeated() {
        return repeated;
    }

    /** The highest offset in each of the carrier's streams of parts. */
    List<Long> lastParts() {
        Map<Long, Long> last = new TreeMap<>();
        parts.forEach(offset -> last.merge(offset >>> LogReadabilityCheck.OFFSET_BITS, offset, Math::max));
        return List.copyOf(last.values());
    }

    /** After a recovery, which has read the log's end back. */
    void forgetParts() {
        parts.clear();
    }
}
