package org.throng.recording;

import org.throng.recording.carrier.LogException;

/** Another coordinator has taken the run over. Readers ignore all that this one has written since; it must stop. */
public final class FencedException extends LogException {
    private static final long serialVersionUID = 1L;

    FencedException(RunAddress run) {
        super("Another coordinator has taken over " + run);
    }
}
