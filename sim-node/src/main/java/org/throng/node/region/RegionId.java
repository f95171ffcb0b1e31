package org.throng.node.region;

/**
 * Names a region on its node. A leaf gets a new region in every term, so that a late reply cannot pass for a new one.
 *
 * @param shift how many assignments the node has had
 */
public record RegionId(int shift, long leaf) {}
