package org.throng.scenario.smoke;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.proto.BadInputException;
import org.throng.scenario.text.TextDecoding;

/** What an FDS run's {@code .smv} file says of its meshes and slices. A mistake is a {@link BadInputException}. */
final class SmokeviewFile {
    private static final Pattern SLICE = Pattern.compile("SLC([FC])\\s+(\\d{1,6})\\b.*&((?:\\s+\\d{1,6}){6}).*");

    /**
     * One quantity on a box of one mesh.
     *
     * @param nodes where the mesh's cells meet, along x, y and z
     * @param bounds the first and last node along each of those
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Slice(String file, String quantity, boolean isCellCentred, double[][] nodes, int[] bounds) {
        int first(int axis) {
            return bounds[2 * axis];
        }

        int last(int axis) {
            return bounds[2 * axis + 1];
        }

        int count(int axis) {
            return last(axis) - first(axis) + 1;
        }

        double from(int axis) {
            return nodes[axis][first(axis)];
        }

        double to(int axis) {
            return nodes[axis][last(axis)];
        }

        /** Of one of its layers, from 0. A cell's value is stored with the node above it. */
        double height(int layer) {
            int node = first(2) + layer;
            return isCellCentred ? (nodes[2][Math.max(0, node - 1)] + nodes[2][node]) / 2 : nodes[2][node];
        }

        boolean isOfExtinction() {
            return quantity.toUpperCase(Locale.ROOT).contains("EXTINCTION COEFFICIENT");
        }

        boolean isUpright() {
            return count(0) == 1 || count(1) == 1;
        }
    }

    private final String path;
    private final List<String> lines;
    private final List<double[][]> meshes = new ArrayList<>();
    private final List<Slice> slices = new ArrayList<>();

    private SmokeviewFile(String path, byte[] content) {
        this.path = path;
        lines = TextDecoding.lines(content).stream().map(String::strip).toList();
    }

    /** Those that lie flat or fill a volume. There is at least one. */
    static List<Slice> extinctionSlices(String path, byte[] content) {
        SmokeviewFile file = new SmokeviewFile(path, content);
        file.read();
        if (file.meshes.isEmpty()) {
            throw new BadInputException(
                    path + " describes no mesh; give the .smv file that FDS writes beside its results");
        }
        List<Slice> usable = file.slices.stream()
                .filter(slice -> slice.isOfExtinction() && !slice.isUpright())
                .toList();
        if (usable.isEmpty()) {
            String has = file.slices.stream()
                    .map(slice -> slice.quantity() + (slice.isUpright() ? " (upright)" : ""))
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new BadInputException(path + " has no level slice of the extinction coefficient; it has "
                    + (has.isEmpty() ? "no slice at all" : has)
                    + ". Run FDS with &SLCF PBZ=2.0, QUANTITY='EXTINCTION COEFFICIENT' /");
        }
        file.requireEveryMesh();
        file.requireNoGap(usable);
        return usable;
    }

    private void read() {
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (line.matches("GRID(\\s.*)?")) {
                meshes.add(new double[][] {readNodes(at, 0), readNodes(at, 1), readNodes(at, 2)});
            } else if (line.matches("SLC[FC]\\s.*")) {
                slices.add(readSlice(at));
            }
        }
    }

    private void requireEveryMesh() {
        int declared = lines.indexOf("NMESHES");
        if (declared >= 0 && number(declared + 1, 0) != meshes.size()) {
            throw mistake(
                    declared + 1, "only " + meshes.size() + " of these meshes are described; the file is cut short");
        }
    }

    /** FDS lists the slices mesh by mesh, so a file that is cut between two of them lacks those of the last meshes. */
    private void requireNoGap(List<Slice> usable) {
        Slice last = usable.get(usable.size() - 1);
        double height = last.height(0);
        for (int mesh = meshes.indexOf(last.nodes()) + 1; mesh < meshes.size(); mesh++) {
            double[] levels = meshes.get(mesh)[2];
            boolean spansMeshes = IntStream.range(0, 2).allMatch(axis -> last.count(axis) == last.nodes()[axis].length);
            if (spansMeshes && last.count(2) == 1 && levels[0] < height && height < levels[levels.length - 1]) {
                throw new BadInputException(String.format(
                        Locale.ROOT,
                        "%s lists no slice of the extinction coefficient for mesh %d at z = %.2f, as it does for the one before; it is cut short, or the slice should be given by PBZ",
                        path,
                        mesh + 1,
                        height));
            }
        }
    }

    private double[] readNodes(int grid, int axis) {
        int cells = (int) number(grid + 1, axis);
        int at = lines.subList(grid, lines.size()).indexOf("TRN" + "XYZ".charAt(axis));
        if (at < 0 || cells < 1 || cells > lines.size()) {
            throw mistake(grid, "the mesh has no coordinates; the file is cut short or damaged");
        }
        int first = grid + at + 2 + Math.max(0, (int) number(grid + at + 1, 0));
        double[] nodes = IntStream.rangeClosed(0, cells)
                .mapToDouble(node -> number(first + node, 1))
                .toArray();
        if (IntStream.range(0, cells).anyMatch(node -> !(nodes[node] < nodes[node + 1]))) {
            throw mistake(first, "the mesh's coordinates do not rise");
        }
        return nodes;
    }

    private Slice readSlice(int at) {
        Matcher header = SLICE.matcher(lines.get(at));
        if (!header.matches() || at + 4 >= lines.size()) {
            throw mistake(at, "the slice cannot be read; the file is cut short, or from before FDS 6");
        }
        int mesh = Integer.parseInt(header.group(2));
        int[] bounds = Stream.of(header.group(3).strip().split("\\s+", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        if (mesh < 1
                || mesh > meshes.size()
                || IntStream.range(0, 3)
                        .anyMatch(axis -> bounds[2 * axis] > bounds[2 * axis + 1]
                                || bounds[2 * axis + 1] >= meshes.get(mesh - 1)[axis].length)) {
            throw mistake(at, "the slice lies outside mesh " + mesh + ", or there is no such mesh");
        }
        return new Slice(
                lines.get(at + 1), lines.get(at + 2), header.group(1).equals("C"), meshes.get(mesh - 1), bounds);
    }

    private double number(int line, int position) {
        if (line < 0 || line >= lines.size()) {
            throw new BadInputException(path + " is cut short in the middle of a mesh");
        }
        String[] words = lines.get(line).split("\\s+", -1);
        if (position >= words.length || !words[position].matches("[+-]?\\d{1,9}(\\.\\d*)?([eE][+-]?\\d{1,2})?")) {
            throw mistake(line, "a number is missing; the file is cut short or damaged");
        }
        return Double.parseDouble(words[position]);
    }

    private BadInputException mistake(int line, String cause) {
        return new BadInputException(path + ":" + (line + 1) + ": " + cause);
    }
}
