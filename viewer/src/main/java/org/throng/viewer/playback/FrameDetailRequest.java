package org.throng.viewer.playback;

import org.throng.viewer.looks.ColourMode;

/**
 * What is to be worked out for each frame besides people's motion.
 *
 * @param knowledgeOf the id of the person whose knowledge is wanted; negative for nobody
 */
public record FrameDetailRequest(ColourMode colours, boolean densityMap, boolean trails, int knowledgeOf) {}
