package org.throng.scenario.streets;

import org.throng.scenario.site.FeatureReader;

/** Reads streets and temperaments. */
public final class StreetReader implements FeatureReader {}
