package org.throng.viewer.playback;

import org.throng.viewer.looks.ColourMode;

/** What is to be worked out for each frame besides people's motion. */
public record Wish(ColourMode colours, boolean densityMap, boolean trails) {}
