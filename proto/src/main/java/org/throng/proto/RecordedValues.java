package org.throng.proto;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes the values that features record for each person, and reads them back. */
public final class RecordedValues {
    /** No frame column has a higher number. */
    public static final int LAST_COLUMN = 255;

    public static final RecordedValue PRESSURE = RecordedValue.newBuilder()
            .setName("pressure")
            .setColumn(FrameColumn.Kind.PRESSURE_NEWTONS_VALUE)
            .setTitle("Pressure")
            .setUnit("N")
            .setScaleTop(2000)
            .build();
    public static final RecordedValue SMOKE_EXPOSURE =
            number("exposure", FrameColumn.Kind.SMOKE_EXPOSURE_VALUE, "Smoke exposure", "s/m", 60);
    public static final RecordedValue TEMPERAMENT = categories(
            "temperament", FrameColumn.Kind.TEMPERAMENT_VALUE, "Temperament", List.of("ordinary", "slow", "hurried"));

    /** Those that a log may hold without listing them. They come first, in this order, so that exports keep theirs. */
    private static final List<RecordedValue> EARLIEST = List.of(PRESSURE, SMOKE_EXPOSURE, TEMPERAMENT);

    private RecordedValues() {}

    /** For a column of floats, which is stored in thousandths. A new value takes an unused column from 32 to 255. */
    public static RecordedValue number(String name, int column, String title, String unit, double scaleTop) {
        return RecordedValue.newBuilder()
                .setName(name)
                .setColumn(column)
                .setTitle(title)
                .setUnit(unit)
                .setDecimals(3)
                .setScaleTop(scaleTop)
                .build();
    }

    /** For a column of ints, each of which is the position of a category. */
    public static RecordedValue categories(String name, int column, String title, List<String> categories) {
        return RecordedValue.newBuilder()
                .setName(name)
                .setColumn(column)
                .setTitle(title)
                .addAllCategories(categories)
                .build();
    }

    /** Those that the frames of this world hold. */
    public static List<RecordedValue> of(WorldSpec world) {
        List<RecordedValue> listed = world.getRecordedValuesList();
        return Stream.concat(
                        EARLIEST.stream()
                                .filter(value -> listed.isEmpty() ? isImplied(value, world) : listed.contains(value)),
                        listed.stream().filter(value -> !EARLIEST.contains(value)))
                .toList();
    }

    private static boolean isImplied(RecordedValue value, WorldSpec world) {
        return switch (value.getColumn()) {
            case FrameColumn.Kind.PRESSURE_NEWTONS_VALUE -> world.hasPushing();
            case FrameColumn.Kind.SMOKE_EXPOSURE_VALUE -> world.hasSmoke();
            default -> world.getPopulationsList().stream().anyMatch(PopulationSpec::hasManners);
        };
    }

    /** One of the world's, or else a built-in one, which reads as 0 for everybody. */
    public static Optional<RecordedValue> named(String name, WorldSpec world) {
        return Stream.concat(of(world).stream(), EARLIEST.stream())
                .filter(value -> value.getName().equalsIgnoreCase(name))
                .findFirst();
    }

    public static BigDecimal amount(RecordedValue value, int stored) {
        return BigDecimal.valueOf(stored, value.getDecimals());
    }

    /** The category's name, or the amount without its unit. */
    public static String text(RecordedValue value, int stored) {
        return stored >= 0 && stored < value.getCategoriesCount()
                ? value.getCategories(stored)
                : amount(value, stored).toPlainString();
    }
}
