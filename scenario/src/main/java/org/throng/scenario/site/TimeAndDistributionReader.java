package org.throng.scenario.site;

import java.util.List;
import java.util.Locale;
import org.throng.proto.Distribution;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads times, shares and distributions. */
public final class TimeAndDistributionReader {
    public static final double LONGEST_SECONDS = 7 * 24 * 3600;

    /** A normal distribution with no bounds of its own ends this many standard deviations from its mean. */
    private static final double TAIL = 2.5;

    private TimeAndDistributionReader() {}

    public static double seconds(YamlValue item) {
        return item.number(0, LONGEST_SECONDS);
    }

    /** Shares as fractions that add up to 1, or percentages that add up to 100. */
    public static List<Double> shares(YamlValue owner, List<YamlValue> items) {
        List<Double> shares = items.stream().map(share -> share.number(0, 100)).toList();
        double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(sum - 1) > 0.011 && Math.abs(sum - 100) > 1.1) {
            throw owner.mistake(
                    String.format(Locale.ROOT, "the shares add up to %.3f; they must add up to 1, or to 100", sum));
        }
        return shares.stream().map(share -> share / sum).toList();
    }

    public static Distribution normal(double mean, double sd, double least, double most) {
        return Distribution.newBuilder()
                .setShape(Distribution.Shape.NORMAL)
                .setMean(mean)
                .setSd(sd)
                .setMin(Math.max(least, mean - TAIL * sd))
                .setMax(Math.min(most, mean + TAIL * sd))
                .build();
    }

    /** One number; {@code min} and {@code max} for a uniform; {@code mean} and {@code sd} for a normal or log-normal; {@code mean} for an exponential. */
    public static Distribution distribution(YamlValue item, double least, double most) {
        if (!item.isMap()) {
            double value = item.number(least, most);
            return uniform(item, value, value);
        }
        YamlFields fields = item.fields("distribution", "mean", "sd", "min", "max");
        String shape = fields.optional("distribution")
                .map(name -> name.oneOf(List.of("uniform", "normal", "lognormal", "exponential")))
                .orElse(fields.has("mean") || fields.has("sd") ? "normal" : "uniform");
        if (shape.equals("uniform")) {
            if (fields.has("mean") || fields.has("sd")) {
                throw item.mistake("a uniform distribution takes 'min' and 'max' only");
            }
            return uniform(
                    item,
                    fields.required("min").number(least, most),
                    fields.required("max").number(least, most));
        }
        double mean = fields.required("mean").number(least, most);
        if (shape.equals("exponential")) {
            item.fields("distribution", "mean");
            return Distribution.newBuilder()
                    .setShape(Distribution.Shape.EXPONENTIAL)
                    .setMean(mean)
                    .setMin(least)
                    .setMax(most)
                    .build();
        }
        Distribution.Builder bell = normal(mean, fields.number("sd", 0, most, 0), least, most).toBuilder();
        if (shape.equals("lognormal") && mean > 0) {
            bell.setShape(Distribution.Shape.LOG_NORMAL).setMin(least).setMax(most);
        }
        return bell.setMin(fields.number("min", least, mean, bell.getMin()))
                .setMax(fields.number("max", mean, most, bell.getMax()))
                .build();
    }

    private static Distribution uniform(YamlValue item, double min, double max) {
        if (min > max) {
            throw item.mistake("'min' is greater than 'max'");
        }
        return Distribution.newBuilder().setMin(min).setMax(max).build();
    }
}
