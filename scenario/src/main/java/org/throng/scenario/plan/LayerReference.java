package org.throng.scenario.plan;

import org.throng.scenario.yaml.YamlValue;

/** A layer or a block that a scenario names. */
record LayerReference(YamlValue name, boolean isBlock) {
    @Override
    public String toString() {
        return (isBlock ? "block '" : "layer '") + name.text() + "'";
    }
}
