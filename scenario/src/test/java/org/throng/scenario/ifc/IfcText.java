package org.throng.scenario.ifc;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a small IFC model. Lengths are given in metres, and written in the model's unit. */
public final class IfcText {
    private final List<String> lines = new ArrayList<>();
    private final String schema;
    private final double unitsPerMetre;
    private final String context;
    private final String building;
    private final Map<String, List<String>> parts = new LinkedHashMap<>();
    private final Map<String, List<String>> contents = new LinkedHashMap<>();
    private final String up;
    private String storey = "$";
    private String placement;

    IfcText(String schema, boolean isInMillimetres) {
        this.schema = schema;
        unitsPerMetre = isInMillimetres ? 1000 : 1;
        up = add("IFCDIRECTION((0.,0.,1.))");
        String unit = add("IFCSIUNIT(*,.LENGTHUNIT.,%s,.METRE.)", isInMillimetres ? ".MILLI." : "$");
        context = add("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,%s,$)", axes(0, 0, 0));
        String project = root("IFCPROJECT", "Project", "$,$,$,(%s),%s", context, add("IFCUNITASSIGNMENT((%s))", unit));
        placement = add("IFCLOCALPLACEMENT($,%s)", axes(0, 0, 0));
        building = root("IFCBUILDING", "Building", "$,%s,$,$,.ELEMENT.,$,$,$", placement);
        partOf(project, building);
    }

    String add(String format, Object... values) {
        lines.add("#" + (lines.size() + 1) + "=" + String.format(Locale.ROOT, format, values) + ";");
        return "#" + lines.size();
    }

    private String root(String type, String name, String rest, Object... values) {
        return add("%s('%022d',$,'%s',$,%s)", type, lines.size() + 1, name, String.format(Locale.ROOT, rest, values));
    }

    String lengths(double... metres) {
        return Arrays.stream(metres)
                .mapToObj(value -> String.format(Locale.ROOT, "%.4f", value * unitsPerMetre)
                        .replaceAll("0+$", ""))
                .collect(Collectors.joining(","));
    }

    String axes(double x, double y, double z) {
        return add("IFCAXIS2PLACEMENT3D(%s,$,$)", add("IFCCARTESIANPOINT((%s))", lengths(x, y, z)));
    }

    String partOf(String whole, String part) {
        parts.computeIfAbsent(whole, none -> new ArrayList<>()).add(part);
        return part;
    }

    /** What follows lies on it. */
    void storey(String name, double elevation) {
        placement = add("IFCLOCALPLACEMENT($,%s)", axes(0, 0, elevation));
        storey = partOf(
                building, root("IFCBUILDINGSTOREY", name, "$,%s,$,$,.ELEMENT.,%s", placement, lengths(elevation)));
    }

    String box(double x0, double y0, double x1, double y1, double bottom, double top) {
        String profile = add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,%s)", lengths(Math.abs(x1 - x0), Math.abs(y1 - y0)));
        return add(
                "IFCEXTRUDEDAREASOLID(%s,%s,%s,%s)",
                profile, axes((x0 + x1) / 2, (y0 + y1) / 2, bottom), up, lengths(top - bottom));
    }

    String prism(double bottom, double top, double... xy) {
        List<String> points = IntStream.range(0, xy.length / 2)
                .mapToObj(k -> add("IFCCARTESIANPOINT((%s))", lengths(xy[2 * k], xy[2 * k + 1])))
                .toList();
        String outline = add("IFCPOLYLINE((%s,%s))", String.join(",", points), points.get(0));
        String profile = add("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,%s)", outline);
        return add("IFCEXTRUDEDAREASOLID(%s,%s,%s,%s)", profile, axes(0, 0, bottom), up, lengths(top - bottom));
    }

    /** A slab of triangles that rises along x. */
    String slope(double x0, double y0, double x1, double y1, double low, double high, double thickness) {
        String corners = DoubleStream.of(-thickness, 0)
                .mapToObj(z -> "(%s),(%s),(%s),(%s)"
                        .formatted(
                                lengths(x0, y0, low + z),
                                lengths(x1, y0, high + z),
                                lengths(x1, y1, high + z),
                                lengths(x0, y1, low + z)))
                .collect(Collectors.joining(","));
        return add(
                "IFCTRIANGULATEDFACESET(%s,$,.T.,((1,3,2),(1,4,3),(5,6,7),(5,7,8),(1,2,6),(1,6,5),(2,3,7),(2,7,6),(3,4,8),(3,8,7),(4,1,5),(4,5,8)),$)",
                add("IFCCARTESIANPOINTLIST3D((%s))", corners));
    }

    String representation(String... solids) {
        return add("IFCSHAPEREPRESENTATION(%s,'Body','SweptSolid',(%s))", context, String.join(",", solids));
    }

    /** {@code rest} is the attributes after its shape. */
    private String product(String type, String name, String rest, String... solids) {
        String shape = add("IFCPRODUCTDEFINITIONSHAPE($,$,(%s))", representation(solids));
        return root(type, name, "$,%s,%s,%s", add("IFCLOCALPLACEMENT(%s,%s)", placement, axes(0, 0, 0)), shape, rest);
    }

    String element(String type, String name, String statedType, String... solids) {
        return contained(product(type, name, "$," + statedType, solids));
    }

    private String contained(String element) {
        contents.computeIfAbsent(storey, none -> new ArrayList<>()).add(element);
        return element;
    }

    String slab(double x0, double y0, double x1, double y1) {
        return element("IFCSLAB", "Slab", ".FLOOR.", box(x0, y0, x1, y1, -0.2, 0));
    }

    String wall(double x0, double y0, double x1, double y1, double height) {
        return element("IFCWALL", "Wall", "$", box(x0, y0, x1, y1, 0, height));
    }

    /** Four walls round the box, from the south anticlockwise. */
    List<String> walls(double x0, double y0, double x1, double y1, double height) {
        return List.of(
                wall(x0 - 0.2, y0 - 0.2, x1 + 0.2, y0, height),
                wall(x1, y0, x1 + 0.2, y1, height),
                wall(x0 - 0.2, y1, x1 + 0.2, y1 + 0.2, height),
                wall(x0 - 0.2, y0, x0, y1, height));
    }

    void statedArea(String space, String name, double squareMetres) {
        String quantity = add("IFCQUANTITYAREA('%s',$,$,%.2f,$)", name, squareMetres);
        root(
                "IFCRELDEFINESBYPROPERTIES",
                "",
                "(%s),%s",
                space,
                root("IFCELEMENTQUANTITY", "Quantities", "$,(%s)", quantity));
    }

    String space(String number, String name, double x0, double y0, double x1, double y1) {
        return partOf(
                storey,
                product("IFCSPACE", number, "'" + name + "',.ELEMENT.,.INTERNAL.,$", box(x0, y0, x1, y1, 0, 2.6)));
    }

    String opening(String host, String solid) {
        String opening = product("IFCOPENINGELEMENT", "Opening", "$,$", solid);
        root("IFCRELVOIDSELEMENT", "", "%s,%s", host, opening);
        return opening;
    }

    void door(String name, String wall, double x0, double y0, double x1, double y1) {
        fill(
                "IFCDOOR",
                name,
                opening(wall, box(x0, y0, x1, y1, 0, 2.1)),
                box(x0, y0, x1, y1, 0, 2.1),
                lengths(2.1, Math.max(x1 - x0, y1 - y0)));
    }

    /** It reaches down to the floor. */
    void window(String wall, double x0, double y0, double x1, double y1) {
        fill("IFCWINDOW", "Window", opening(wall, box(x0, y0, x1, y1, 0, 2.1)), box(x0, y0, x1, y1, 0, 2.1), "$,$");
    }

    private void fill(String type, String name, String opening, String solid, String size) {
        root("IFCRELFILLSELEMENT", "", "%s,%s", opening, contained(product(type, name, "$," + size + ",$,$,$", solid)));
    }

    /** Treads of 0.28 m from x onwards, in the direction's sign, the first one riser above the base. */
    Stream<String> treads(double x, int direction, double y0, double y1, double base, double riser, int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> box(
                        x + direction * 0.28 * k,
                        y0,
                        x + direction * 0.28 * (k + 1),
                        y1,
                        base + riser * k,
                        base + riser * (k + 1)));
    }

    String text() {
        parts.forEach((whole, own) -> root("IFCRELAGGREGATES", "", "%s,(%s)", whole, String.join(",", own)));
        contents.forEach(
                (place, own) -> root("IFCRELCONTAINEDINSPATIALSTRUCTURE", "", "(%s),%s", String.join(",", own), place));
        parts.clear();
        contents.clear();
        return """
                ISO-10303-21;
                HEADER;
                FILE_DESCRIPTION((''),'2;1');
                FILE_NAME('','',(''),(''),'','Throng','');
                FILE_SCHEMA(('%s'));
                ENDSEC;
                DATA;
                %s
                ENDSEC;
                END-ISO-10303-21;
                """.formatted(schema, String.join("\n", lines));
    }

    public byte[] bytes() {
        return text().getBytes(StandardCharsets.ISO_8859_1);
    }
}
