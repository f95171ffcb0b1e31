package org.throng.cli.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.analysis.report.StudyVariation;
import org.throng.cli.options.OptionLimits;
import org.throng.coordinator.api.RunSubmission;
import org.throng.coordinator.lockstep.RunIds;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunSummary;
import org.throng.coordinator.status.StudyMembership;
import org.throng.node.web.Json;
import org.throng.proto.BadInputException;
import org.throng.proto.WorldSpec;
import org.throng.recording.kafka.KafkaRunTopics;

/**
 * What {@code --runs} and {@code --vary} ask for, field for field as in {@code study.json}. It holds the scenario and
 * its files, so that the folder is all that is needed to go on.
 *
 * @param base the submission before any variation or seed
 */
public record StudyPlan(
        String id, List<StudyVariation> variations, long firstSeed, int seeds, boolean strict, RunSubmission base) {
    static final String FILE_NAME = "study.json";

    private static final int MOST_FOLDER_LETTERS = 40;

    /** One combination of the varied values. Its folder is relative to the study's, and empty if nothing is varied. */
    public record Design(String name, Path folder, List<String> changes) {}

    /** One seed of one design. */
    public record Member(String runId, Path folder, StudyMembership place, RunSubmission submission) {}

    /** Reads every design, so that a mistake in the last shows before the first is run. */
    public static StudyPlan of(
            List<String> varied,
            int seeds,
            boolean strict,
            Function<List<String>, RunSubmission.Checked> pack,
            List<String> changes) {
        List<StudyVariation> variations =
                varied.stream().map(StudyPlan::variationOf).toList();
        if (variations.stream().map(StudyVariation::path).distinct().count() < variations.size()) {
            throw new BadInputException("--vary names a path twice. Give all its values in one list.");
        }
        double runs = variations.stream()
                .mapToDouble(variation -> variation.values().size())
                .reduce(seeds, (one, other) -> one * other);
        if (runs > OptionLimits.MOST_RUNS) {
            throw new BadInputException(String.format(
                    Locale.ROOT, "The study has %.0f runs, and the limit is %d", runs, OptionLimits.MOST_RUNS));
        }
        Map<String, byte[]> files = new TreeMap<>();
        RunSubmission last = null;
        WorldSpec world = WorldSpec.getDefaultInstance();
        for (Design design : designsOf(variations)) {
            RunSubmission.Checked checked = pack.apply(
                    Stream.concat(changes.stream(), design.changes().stream()).toList());
            last = checked.submission();
            world = checked.scenario().world().spec();
            files.putAll(Objects.requireNonNullElse(last.files(), Map.of()));
        }
        RunSubmission any = Objects.requireNonNull(last);
        RunSubmission base = new RunSubmission(
                any.scenario(), any.fileName(), files, changes, any.regions(), any.record(), null, null, null);
        return new StudyPlan(RunIds.next(world.getName()), variations, world.getSeed(), seeds, strict, base);
    }

    private static StudyVariation variationOf(String text) {
        int equals = text.indexOf('=');
        List<String> values = equals <= 0 ? List.of() : splitAtCommas(text.substring(equals + 1));
        if (values.isEmpty()
                || values.contains("")
                || values.stream().distinct().count() < values.size()) {
            throw new BadInputException(
                    "--vary needs a path and different values, as in doors.gate.flow=0.8,1.2, and not '" + text + "'");
        }
        String path = text.substring(0, equals).strip();
        if (path.equals("seed")) {
            throw new BadInputException("Seeds are varied with --seed and --runs, not with --vary");
        }
        return new StudyVariation(path, values);
    }

    /** Not at those within brackets or quotes, so that a value can be a list, a map or a shape. */
    private static List<String> splitAtCommas(String text) {
        List<String> values = new ArrayList<>();
        int depth = 0;
        char quote = 0;
        int from = 0;
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (quote != 0) {
                quote = letter == quote ? 0 : quote;
            } else if ((letter == '"' || letter == '\'')
                    && (at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1)))) {
                quote = letter;
            } else if (letter == ',' && depth == 0) {
                values.add(text.substring(from, at).strip());
                from = at + 1;
            } else {
                depth += "([{".indexOf(letter) >= 0 ? 1 : ")]}".indexOf(letter) >= 0 ? -1 : 0;
            }
        }
        values.add(text.substring(from).strip());
        return values;
    }

    public List<Design> designs() {
        return designsOf(variations);
    }

    private static List<Design> designsOf(List<StudyVariation> variations) {
        List<Design> designs = new ArrayList<>();
        for (List<Integer> chosen : StudyVariation.combinations(variations)) {
            List<String> changes = IntStream.range(0, chosen.size())
                    .mapToObj(k -> variations.get(k).setting(chosen.get(k)))
                    .toList();
            String values = IntStream.range(0, chosen.size())
                    .mapToObj(k -> variations.get(k).values().get(chosen.get(k)))
                    .collect(Collectors.joining("_"))
                    .replaceAll("[^A-Za-z0-9._-]+", "-");
            String folder = "design-" + (designs.size() + 1) + "-"
                    + values.substring(0, Math.min(values.length(), MOST_FOLDER_LETTERS));
            designs.add(new Design(
                    String.join(", ", changes),
                    Path.of(
                            variations.isEmpty()
                                    ? ""
                                    : folder.replaceAll("[-.]+$", "").replace("--", "-")),
                    changes));
        }
        return designs;
    }

    /** Design by design. */
    public List<Member> members() {
        List<Member> members = new ArrayList<>();
        List<Design> designs = designs();
        for (Design design : designs) {
            for (int index = 0; index < seeds; index++) {
                long seed = firstSeed + index;
                String runId = id + "-" + (members.size() + 1);
                String label = (design.name().isEmpty() ? "" : design.name() + ", ") + "seed " + seed;
                StudyMembership place = new StudyMembership(
                        id, StudyMembership.shortened(label), members.size() + 1, designs.size() * seeds);
                List<String> changes = Stream.of(base.changes(), design.changes(), List.of("seed=" + seed))
                        .flatMap(List::stream)
                        .toList();
                members.add(new Member(
                        runId,
                        DesignResultsFolder.folderOf(design.folder(), seed),
                        place,
                        base.as(runId).varied(changes, place)));
            }
        }
        return members;
    }

    /** Empty unless this very run has finished in the study's folder. */
    public static Optional<RunSummary> resultOf(Member member, Path study) {
        Path file = study.resolve(member.folder()).resolve(RunFolder.SUMMARY);
        return Optional.of(file)
                .filter(Files::isRegularFile)
                .map(found -> DesignResultsFolder.read(found, RunSummary.class))
                .filter(summary -> member.runId().equals(summary.runId()) && summary.status() == RunState.FINISHED);
    }

    /** The same study, if the folder holds it unfinished. */
    public Optional<StudyPlan> begunIn(Path folder) {
        return Optional.of(folder)
                .filter(StudyPlan::isIn)
                .map(StudyPlan::readFrom)
                .filter(begun -> Json.compact(new StudyPlan(begun.id, variations, firstSeed, seeds, strict, base))
                        .equals(Json.compact(begun)))
                .filter(begun -> begun.members().stream()
                        .anyMatch(member -> resultOf(member, folder).isEmpty()));
    }

    /** Results that lie where its runs will go are refused, or with {@code overwrite} deleted. */
    public void beginIn(RunFolder folder, boolean overwrite) {
        Stream.concat(designs().stream().map(Design::folder), members().stream().map(Member::folder))
                .map(folder.path()::resolve)
                .filter(own -> !own.equals(folder.path()) && Files.exists(own))
                .forEach(own -> RunFolder.create(own, id, overwrite).close());
        folder.writeJson(FILE_NAME, this);
    }

    public static boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve(FILE_NAME));
    }

    public static StudyPlan readFrom(Path folder) {
        StudyPlan plan = DesignResultsFolder.read(folder.resolve(FILE_NAME), StudyPlan.class);
        if (Stream.of(plan.id, plan.variations, plan.base).anyMatch(Objects::isNull)
                || plan.seeds < 1
                || plan.seeds > OptionLimits.MOST_RUNS) {
            throw new BadInputException(folder.resolve(FILE_NAME) + " does not describe a study");
        }
        KafkaRunTopics.requireRunId(plan.id);
        return plan;
    }
}
