package org.throng.analysis.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.throng.proto.AreaSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.PersonType;
import org.throng.proto.PopulationSpec;
import org.throng.proto.RecordedValue;
import org.throng.proto.RecordedValues;
import org.throng.proto.Steered;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunReader;
import org.throng.recording.frames.Frame;

/**
 * Streams a run as UTF-8 CSV, a row for each agent and frame, by time and then id. The bytes depend on neither the
 * run's regions, nor its carrier, nor the locale.
 */
public final class CsvExport {
    private static final String HEADER = "id,time,x,y,level,heading,population,type,activity,goal,z";
    private static final int FLUSH_CHARS = 1 << 16;

    private final WorldSpec world;
    private final List<String> levels;
    private final List<String> populations;
    private final List<String> areas;
    private final List<RecordedValue> values;
    private final List<String> types = Stream.of(PersonType.values())
            .filter(type -> type != PersonType.UNRECOGNIZED)
            .map(type -> type.name().replace("PERSON_TYPE_", "").toLowerCase(Locale.ROOT))
            .toList();
    private final StringBuilder rows = new StringBuilder(HEADER);

    private CsvExport(WorldSpec world) {
        this.world = world;
        values = RecordedValues.of(world);
        cells(values, RecordedValue::getName).forEach(name -> rows.append(',').append(name));
        rows.append('\n');
        levels = cells(world.getLevelsList(), LevelSpec::getName);
        populations = cells(world.getPopulationsList(), PopulationSpec::getName);
        areas = cells(world.getAreasList(), AreaSpec::getName);
    }

    /** Leaves the stream open. */
    public static void write(RunReader run, OutputStream out) throws IOException {
        write(run, level -> true, out);
    }

    /** Of the people on the chosen levels. */
    public static void write(RunReader run, IntPredicate chosen, OutputStream out) throws IOException {
        CsvExport export = new CsvExport(run.world());
        for (Frame frame : run.frames()) {
            export.writeFrame(frame, chosen, out);
        }
        export.flush(out);
    }

    private void writeFrame(Frame frame, IntPredicate chosen, OutputStream out) throws IOException {
        // In decimal, so that tick 6 of 0.05 s is 0.3 and not 0.30000000000000004.
        String time = BigDecimal.valueOf(world.getTickSeconds())
                .multiply(BigDecimal.valueOf(frame.tick()))
                .stripTrailingZeros()
                .toPlainString();
        long originX = Math.round(world.getOriginX() * 1000);
        long originY = Math.round(world.getOriginY() * 1000);
        for (int i = 0; i < frame.count(); i++) {
            if (!chosen.test(frame.level(i))) {
                continue;
            }
            rows.append(frame.id(i)).append(',').append(time).append(',');
            DecimalText.appendMetres(rows, originX + frame.xMillimetres(i)).append(',');
            DecimalText.appendMetres(rows, originY + frame.yMillimetres(i)).append(',');
            rows.append(name(levels, frame.level(i))).append(',');
            rows.append(Math.round(Math.toDegrees(frame.headingRadians(i)))).append(',');
            rows.append(name(populations, frame.population(i))).append(',');
            PopulationSpec population = frame.population(i) < populations.size()
                    ? world.getPopulations(frame.population(i))
                    : PopulationSpec.getDefaultInstance();
            if (population.hasSteered()) {
                rows.append(population.getSteered().getLook() == Steered.Look.BIRD ? "bird,flying," : "fish,swimming,");
            } else {
                rows.append(name(types, frame.personType(i))).append(',');
                rows.append(frame.activity(i).label()).append(',');
            }
            rows.append(name(areas, frame.goal(i))).append(',');
            DecimalText.appendHeight(rows, world, frame, i);
            for (RecordedValue value : values) {
                String text = RecordedValues.text(value, frame.value(value, i));
                rows.append(',').append(value.getCategoriesCount() > 0 ? CsvText.cell(text) : text);
            }
            rows.append('\n');
            if (rows.length() >= FLUSH_CHARS) {
                flush(out);
            }
        }
    }

    private void flush(OutputStream out) throws IOException {
        out.write(rows.toString().getBytes(StandardCharsets.UTF_8));
        rows.setLength(0);
    }

    private static String name(List<String> names, int index) {
        return index >= 0 && index < names.size() ? names.get(index) : "";
    }

    private static <T> List<String> cells(List<T> things, Function<T, String> name) {
        return things.stream().map(name).map(CsvText::cell).toList();
    }
}
