package org.throng.scenario.ifc.step;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.throng.proto.BadInputException;

/**
 * An exchange file (ISO 10303-21), as IFC models are stored. Only the place of each entity is kept, and an entity is
 * parsed when it is asked for, so that a model takes little more memory than its file.
 */
public final class StepFile {
    private static final String MARK = "ISO-10303-21";
    private static final int PLACE_BITS = 29;

    /** Entities can refer to each other so that a small file stands for endless work. This bounds it by the size. */
    private static final long WORK_PER_BYTE = 40;

    private static final long LEAST_WORK = 50_000_000;

    private final byte[] bytes;

    /** Each entity's number, and in the low bits where its type starts. Sorted. */
    private final long[] places;

    private final Map<String, long[]> numbersByType = new TreeMap<>();
    private String schema = "";
    private long workLeft;

    /** @throws BadInputException if it is no such file, or is cut short */
    public StepFile(byte[] bytes) {
        if (!fits(bytes)) {
            throw new BadInputException("this is no IFC model: it does not start with " + MARK);
        }
        this.bytes = bytes;
        workLeft = LEAST_WORK + WORK_PER_BYTE * bytes.length;
        LongStream.Builder found = LongStream.builder();
        Map<String, LongStream.Builder> byType = new HashMap<>();
        StepScanner scanner = new StepScanner(this, bytes, 0);
        for (String word = ""; !word.equals("END-" + MARK); ) {
            if (scanner.accept('#')) {
                long number = scanner.entityNumber();
                if (number >= 0 && scanner.accept('=')) {
                    found.add(number << PLACE_BITS | scanner.position());
                    byType.computeIfAbsent(scanner.word(), type -> LongStream.builder())
                            .add(number);
                }
            } else {
                word = scanner.word();
                if (word.equals("FILE_SCHEMA")) {
                    readSchema(scanner.position());
                }
            }
            if (!scanner.skipStatement() && !word.equals("END-" + MARK)) {
                throw new BadInputException(
                        "the model is cut short: it does not end with END-" + MARK + "; export or copy it again");
            }
        }
        places = found.build().sorted().toArray();
        byType.forEach(
                (type, numbers) -> numbersByType.put(type, numbers.build().toArray()));
    }

    public static boolean fits(byte[] content) {
        return new String(content, 0, Math.min(content.length, 200), StandardCharsets.ISO_8859_1).contains(MARK);
    }

    private void readSchema(int position) {
        try {
            schema = new StepScanner(this, bytes, position)
                    .list(0).stream()
                            .flatMap(names -> names.list().stream())
                            .map(name -> name.text().toUpperCase(Locale.ROOT))
                            .findFirst()
                            .orElse("");
        } catch (UnreadableIfcException malformed) {
            throw new BadInputException("the model's header cannot be read: " + malformed.reason());
        }
    }

    /** Such as IFC2X3. */
    public String schema() {
        return schema;
    }

    /** The numbers of the entities whose type, in capitals, passes the test. In order. */
    public long[] numbersOf(Predicate<String> type) {
        return numbersByType.entrySet().stream()
                .filter(entry -> type.test(entry.getKey()))
                .flatMapToLong(entry -> Arrays.stream(entry.getValue()))
                .sorted()
                .distinct()
                .toArray();
    }

    public StepEntity entity(long number) {
        int found = Arrays.binarySearch(places, number << PLACE_BITS);
        int index = found < 0 ? -found - 1 : found;
        if (index == places.length || places[index] >> PLACE_BITS != number) {
            throw new UnreadableIfcException("it refers to #" + number + ", which the file lacks");
        }
        int start = (int) (places[index] & ((1 << PLACE_BITS) - 1));
        StepScanner scanner = new StepScanner(this, bytes, start);
        try {
            return new StepEntity(number, scanner.word(), scanner.list(0));
        } finally {
            spend(scanner.position() - start + 1);
        }
    }

    /** Counts work that is about as much as parsing so many bytes. */
    public void spend(long work) {
        workLeft -= work;
        if (workLeft < 0) {
            throw new BadInputException("the model's shapes repeat each other far more often than a building's do");
        }
    }

    String text(int start, int end) {
        return StepText.decode(bytes, start, end);
    }
}
