package org.throng.scenario.groups;

import org.throng.scenario.site.FeatureReader;

/** Reads groups and parties. */
public final class GroupReader implements FeatureReader {}
