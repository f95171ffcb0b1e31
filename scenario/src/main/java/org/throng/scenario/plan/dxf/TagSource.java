package org.throng.scenario.plan.dxf;

import org.jspecify.annotations.Nullable;

/** The tags of a file, one after the other. */
interface TagSource {
    /** The next tag, or null if the file ends before a whole one. */
    @Nullable
    DxfTag next();
}
