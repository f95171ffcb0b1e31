package org.throng.scenario.plan.dxf;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.throng.proto.BadInputException;
import org.throng.scenario.text.Text;

/** The names of layers and blocks: how they are encoded, and when two are the same. */
public final class Names {
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+([0-9A-Fa-f]{4})");
    private static final Pattern XREF_MARK = Pattern.compile("\\||\\$\\d{1,4}\\$");
    private static final int MOST_LISTED = 100;

    private final Charset codePage;
    private final Map<String, String> decoded = new HashMap<>();

    /** {@code codePage} is as the header has it, such as ANSI_1252. */
    Names(String codePage) {
        String number = codePage.replaceAll("\\D", "");
        String name = codePage.toUpperCase(Locale.ROOT);
        this.codePage = Stream.of(
                        name.startsWith("ISO") ? name : "", "windows-" + number, "ms" + number, "cp" + number, name)
                .filter(charset -> charset.matches("[A-Za-z][\\w-]{2,20}") && Charset.isSupported(charset))
                .findFirst()
                .map(Charset::forName)
                .orElse(Charset.forName("windows-1252"));
    }

    /** Files are UTF-8 since R2007. Older ones that are valid as UTF-8 were saved so, whatever their header says. */
    String decode(String raw) {
        return decoded.computeIfAbsent(raw, unknown -> {
            byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
            String text;
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(bytes, codePage);
            }
            return Text.asItLooks(ESCAPE.matcher(text)
                    .replaceAll(escape ->
                            Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                    .replaceAll("\\p{Cc}", "?"));
        });
    }

    /** Without the prefix that an attached ({@code plan|WALL}) or bound ({@code plan$0$WALL}) drawing gives it. */
    public static String withoutPrefix(String name) {
        return name.substring(XREF_MARK
                .matcher(name)
                .results()
                .mapToInt(mark -> mark.end())
                .max()
                .orElse(0));
    }

    /** The names that the user's name stands for, regardless of letter case and prefix. */
    static Set<String> matching(String wanted, Collection<String> names, String kind) {
        Set<String> found = names.stream()
                .filter(name -> isSame(name, wanted) || isSame(withoutPrefix(name), wanted))
                .collect(Collectors.toCollection(TreeSet::new));
        if (found.isEmpty()) {
            throw new BadInputException(
                    "the drawing has nothing in a " + kind + " named '" + wanted + "'; " + listed(names, kind));
        }
        return found;
    }

    /** The end of a message: the names that the user can choose from. */
    public static String listed(Collection<String> names, String kind) {
        List<String> known =
                names.stream().map(Names::withoutPrefix).distinct().sorted().toList();
        return (known.isEmpty() ? "it has no " + kind + "s" : "its " + kind + "s are: ")
                + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (known.size() > MOST_LISTED ? ", ... ('throng init' lists all)" : "");
    }

    private static boolean isSame(String first, String second) {
        return Normalizer.normalize(first, Normalizer.Form.NFC)
                .equalsIgnoreCase(Normalizer.normalize(second, Normalizer.Form.NFC));
    }
}
