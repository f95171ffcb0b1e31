package org.throng.viewer.scenery;

import java.util.List;
import java.util.function.Predicate;
import org.throng.recording.frames.Frame;

/** Pieces that come and go together, such as a gate's flap or a train. What changes its look is several props. */
public record ConditionalBlockGroup(List<ColouredBlock> pieces, Predicate<Frame> isShown) {}
