package org.throng.validation;

import java.util.List;
import java.util.Map;
import org.throng.plugin.ObjectType;

/** The example of an object plugin: it sells coffee to those who can pay, until it runs out. */
public final class CoffeeBar implements ObjectType {
    @Override
    public String name() {
        return "coffee-bar";
    }

    @Override
    public String offers() {
        return "coffee";
    }

    @Override
    public List<String> variables() {
        return List.of("money", "coffees");
    }

    @Override
    public Map<String, Integer> settings() {
        return Map.of("cups", 100, "price", 3, "takings", 0);
    }

    @Override
    public boolean suits(Values person) {
        return person.get("money") > 0;
    }

    @Override
    public boolean isReady(Values person, Values bar) {
        return bar.get("cups") > 0 && person.get("money") >= bar.get("price");
    }

    @Override
    public void apply(Values person, Values bar) {
        person.set("money", person.get("money") - bar.get("price"));
        person.set("coffees", person.get("coffees") + 1);
        bar.set("cups", bar.get("cups") - 1);
        bar.set("takings", bar.get("takings") + bar.get("price"));
    }

    @Override
    public double seconds(Values person, Values bar, double luck) {
        return 4 + 4 * luck;
    }

    @Override
    public double usualSeconds() {
        return 6;
    }
}
