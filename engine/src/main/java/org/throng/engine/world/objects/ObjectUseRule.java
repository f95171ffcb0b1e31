package org.throng.engine.world.objects;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.plugin.ObjectType;
import org.throng.proto.DistributionStatistics;
import org.throng.proto.InteractionSpec;
import org.throng.proto.ObjectState;
import org.throng.proto.Rule;

/**
 * The two conditions, the effect and the duration of using or reading one object. A person's variables are the first
 * entries of an array. Immutable.
 */
public final class ObjectUseRule {
    private static final int[] NO_SETTINGS = {};

    private final InteractionSpec spec;
    private final List<String> variableNames;
    private final List<String> settingNames;
    private final @Nullable ObjectType plugin;

    private static final class Named implements ObjectType.Values {
        private final List<String> names;
        private final int[] values;
        private final boolean isWritable;

        Named(List<String> names, int[] values, boolean isWritable) {
            this.names = names;
            this.values = values;
            this.isWritable = isWritable;
        }

        @Override
        public int get(String name) {
            return values[indexOf(name)];
        }

        @Override
        public void set(String name, int value) {
            if (!isWritable) {
                throw new IllegalStateException("an object plugin may set '" + name + "' only in apply()");
            }
            values[indexOf(name)] = value;
        }

        private int indexOf(String name) {
            int index = names.indexOf(name);
            if (index < 0) {
                throw new IllegalArgumentException("an object plugin uses '" + name + "', which it does not declare");
            }
            return index;
        }
    }

    ObjectUseRule(InteractionSpec spec, List<String> variableNames, List<String> settingNames) {
        this.spec = spec;
        this.variableNames = variableNames;
        this.settingNames = settingNames;
        plugin = spec.getPlugin().isEmpty() ? null : ObjectPlugins.named(spec.getPlugin());
    }

    public String offers() {
        return spec.getOffers();
    }

    public boolean hasEffect() {
        return spec.getEffectsCount() > 0;
    }

    /** The condition on the kind of object. */
    public boolean suits(int[] person) {
        return hold(spec.getNeedsList(), person, NO_SETTINGS)
                && (plugin == null || plugin.suits(new Named(variableNames, person, false)));
    }

    /** The condition on this one. */
    public boolean isReady(int[] person, ObjectState object) {
        if (!InteractiveObject.isOpen(object) || (plugin == null && spec.getReadyCount() == 0)) {
            return InteractiveObject.isOpen(object);
        }
        int[] settings = settingsOf(object);
        return hold(spec.getReadyList(), person, settings)
                && (plugin == null
                        || plugin.isReady(
                                new Named(variableNames, person, false), new Named(settingNames, settings, false)));
    }

    /** Changes the person, and returns what is to be added to each of the object's settings. */
    public List<Integer> apply(int[] person, ObjectState object) {
        int[] settings = settingsOf(object);
        if (plugin != null) {
            plugin.apply(new Named(variableNames, person, true), new Named(settingNames, settings, true));
        }
        for (Rule effect : spec.getEffectsList()) {
            int[] values = effect.getOfObject() ? settings : person;
            values[effect.getIndex()] =
                    effect.getValue() + (effect.getOperator() == Rule.Operator.ADD ? values[effect.getIndex()] : 0);
        }
        return IntStream.range(0, settings.length)
                .mapToObj(k -> settings[k] - object.getSettings(k))
                .toList();
    }

    /** How long this use takes. */
    public double seconds(int[] person, ObjectState object, KeyedRandom chance, int id, int tick) {
        double seconds = plugin == null || spec.hasSeconds()
                ? chance.draw(spec.getSeconds(), id, tick, RandomDrawPurpose.SERVICE)
                : plugin.seconds(
                        new Named(variableNames, person, false),
                        new Named(settingNames, settingsOf(object), false),
                        chance.uniform(id, tick, RandomDrawPurpose.SERVICE));
        if (!object.hasSeconds()) {
            return seconds;
        }
        return usualSeconds() > 0 ? seconds * object.getSeconds() / usualSeconds() : object.getSeconds();
    }

    public double meanSeconds(ObjectState object) {
        return object.hasSeconds() ? object.getSeconds() : usualSeconds();
    }

    private double usualSeconds() {
        return plugin == null || spec.hasSeconds()
                ? DistributionStatistics.mean(spec.getSeconds())
                : plugin.usualSeconds();
    }

    private static int[] settingsOf(ObjectState object) {
        return object.getSettingsList().stream().mapToInt(Integer::intValue).toArray();
    }

    private static boolean hold(List<Rule> conditions, int[] person, int[] settings) {
        for (int k = 0; k < conditions.size(); k++) {
            Rule rule = conditions.get(k);
            int value = (rule.getOfObject() ? settings : person)[rule.getIndex()];
            boolean holds = switch (rule.getOperator()) {
                case EQUAL -> value == rule.getValue();
                case UNEQUAL -> value != rule.getValue();
                case LESS -> value < rule.getValue();
                case AT_MOST -> value <= rule.getValue();
                case GREATER -> value > rule.getValue();
                case AT_LEAST -> value >= rule.getValue();
                default -> throw new IllegalArgumentException(rule.getOperator() + " is no comparison");
            };
            if (!holds) {
                return false;
            }
        }
        return true;
    }
}
