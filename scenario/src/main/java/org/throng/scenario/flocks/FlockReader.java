package org.throng.scenario.flocks;

import org.throng.scenario.site.FeatureReader;

/** Reads flocks and steered agents. */
public final class FlockReader implements FeatureReader {}
