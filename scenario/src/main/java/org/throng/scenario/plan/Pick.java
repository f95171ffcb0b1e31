package org.throng.scenario.plan;

import org.throng.scenario.yaml.Item;

/** A layer or a block that a scenario names. */
record Pick(Item name, boolean isBlock) {
    @Override
    public String toString() {
        return (isBlock ? "block '" : "layer '") + name.text() + "'";
    }
}
