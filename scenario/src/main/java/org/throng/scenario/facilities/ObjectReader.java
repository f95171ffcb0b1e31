package org.throng.scenario.facilities;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.throng.engine.world.objects.ObjectPlugins;
import org.throng.plugin.ObjectType;
import org.throng.proto.CrossingSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.ObservableSpec;
import org.throng.proto.StreetsSpec;
import org.throng.scenario.plan.LevelPlan;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads {@code objectTypes} and {@code objects}, and puts the objects on their floors. */
final class ObjectReader {
    private static final int MOST_OBJECTS = 5000;
    private static final List<String> COMMON_KEYS = List.of("type", "level", "count", "open");

    private record Placed(ObjectSpec.Builder object, YamlFields fields) {}

    private final FeatureReader.Reading reading;
    private final List<Placed> placed = new ArrayList<>();
    private final Map<String, YamlValue> objectOfVariable = new HashMap<>();

    /** Cuts the objects' bodies out of the floors. */
    ObjectReader(FeatureReader.Reading reading, YamlFields station, ConditionAndEffectReader rules) {
        this.reading = reading;
        YamlValue top = reading.top().item();
        List<ObjectType> plugins = top.blame(ObjectPlugins::all);
        Map<String, YamlValue> builtIn = new LinkedHashMap<>(station.named("objectTypes"));
        plugins.forEach(plugin -> builtIn.put(
                plugin.name(),
                new YamlValue(
                        top.origin(),
                        plugin.name(),
                        null,
                        null,
                        Map.of("plugin", TypeInheritanceCatalogue.text(top, "plugin", plugin.name())))));
        TypeInheritanceCatalogue types = new TypeInheritanceCatalogue(
                "object type", builtIn, reading.top().named("objectTypes"));
        reading.top()
                .named("objectTypes")
                .values()
                .forEach(type ->
                        type.fields(Stream.concat(Stream.of("extends"), ObjectPropertiesReader.TYPE_KEYS.stream())
                                .toArray(String[]::new)));
        ObjectPropertiesReader traits = new ObjectPropertiesReader(rules, plugins);
        SortedMap<Integer, List<Geometry>> bodies = new TreeMap<>();
        List<String> listed = List.copyOf(reading.top().named("objects").keySet());
        reading.top().byName("objects").forEach((name, item) -> {
            int first = placed.size();
            read(name, item, types, traits, bodies);
            int position = listed.indexOf(name);
            placed.subList(first, placed.size()).forEach(each -> each.object().setListedAt(position));
            rules.variables().forEach(variable -> objectOfVariable.putIfAbsent(variable, item));
        });
        bodies.forEach((level, shapes) -> reading.site()
                .reshape(level, floor -> PolygonOperations.subtract(floor, PolygonOperations.union(shapes))));
        placed.sort(Comparator.comparing(each -> each.object().hasTraversable()));
        for (int index = 0;
                index < placed.size();
                index += Math.max(1, placed.get(index).object().getCounters())) {
            for (int k = 0; k < placed.get(index).object().getCounters(); k++) {
                placed.get(index + k).object().setFirstCounter(index);
            }
        }
    }

    /** For each variable, the object that first named it. */
    Map<String, YamlValue> objectOfVariable() {
        return objectOfVariable;
    }

    static int count(YamlFields fields) {
        return fields.optional("count").map(count -> (int) count.whole(1, 1000)).orElse(1);
    }

    private void read(
            String name,
            YamlValue item,
            TypeInheritanceCatalogue types,
            ObjectPropertiesReader traits,
            Map<Integer, List<Geometry>> bodies) {
        Optional<YamlValue> type = item.entry("type");
        YamlValue whole = type.map(given -> TypeInheritanceCatalogue.overlay(types.resolve(given), item))
                .orElse(item);
        YamlFields fields = whole.fields(
                Stream.of(ObjectPropertiesReader.TYPE_KEYS, COMMON_KEYS, GateRowLayout.KEYS, ObjectPositionReader.KEYS)
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        ObjectSpec.Builder model = traits.read(fields)
                .setRow(name)
                .setType(type.map(YamlValue::text).orElse(name))
                .setLevel(
                        fields.optional("level").map(reading.site()::floorNamed).orElse(0));
        model.getStartBuilder().setClosed(!fields.flag("open", true));
        for (String key : model.hasTraversable() ? ObjectPositionReader.KEYS : GateRowLayout.KEYS) {
            if (fields.has(key)) {
                throw fields.required(key)
                        .mistake("'" + key + "' is "
                                + (model.hasTraversable()
                                        ? "not for gates, which are placed by a 'line'"
                                        : "only for gates"));
            }
        }
        List<Geometry> cut = bodies.computeIfAbsent(model.getLevel(), level -> new ArrayList<>());
        List<ObjectSpec.Builder> row = model.hasTraversable()
                ? GateRowLayout.place(model.build(), fields, reading.site(), cut)
                : ObjectPositionReader.place(model.build(), fields, reading.site(), cut);
        for (int k = 0; k < row.size(); k++) {
            String own = row.size() == 1 ? name : name + "-" + (k + 1);
            if (row.size() > 1 && reading.top().named("objects").containsKey(own)) {
                throw item.mistake("one of the row '" + name + "' is named '" + own + "', and so is another object");
            }
            placed.add(new Placed(row.get(k).setName(own), fields));
        }
        if (row.size() > 1 && fields.has("queue")) {
            if (model.getUsable().getReadyCount() > 0
                    || !model.getUsable().getPlugin().isEmpty()) {
                throw fields.required("queue")
                        .mistake("counters that share a 'queue' must all serve alike, with no 'ready' and no plugin");
            }
            row.forEach(counter -> counter.setCounters(row.size()));
        }
        if (placed.size() > MOST_OBJECTS) {
            throw item.mistake("a scenario may have at most " + MOST_OBJECTS + " objects");
        }
    }

    /** Once the floors and areas are known. Gates come last. */
    List<ObjectSpec> finish() {
        for (int level :
                placed.stream().map(each -> each.object().getLevel()).distinct().toList()) {
            List<Placed> here = placed.stream()
                    .filter(each -> each.object().getLevel() == level)
                    .toList();
            WallClearance floor = new WallClearance(offRoads(level));
            for (Placed each : here) {
                if (each.object().hasTraversable()) {
                    GateRowLayout.fit(each.object(), each.fields(), reading);
                } else {
                    ObjectPositionReader.findSpot(
                            each.object(), floor, each.fields().item());
                }
            }
            layOutLines(here, new QueueLayout(floor, reading.spec(), level));
        }
        placed.stream().filter(each -> each.object().hasObservable()).forEach(this::readShown);
        return placed.stream().map(each -> each.object().build()).toList();
    }

    /** Nobody stands at an object, or in its line, on a road or a crossing. */
    private Geometry offRoads(int level) {
        StreetsSpec streets = reading.spec().getStreets();
        List<Geometry> roads = Stream.concat(
                        streets.getRoadsList().stream(),
                        streets.getCrossingsList().stream().map(CrossingSpec::getArea))
                .filter(road -> road.getLevel() == level)
                .map(PolygonOperations::of)
                .toList();
        Geometry floor = reading.site().floor(level);
        return roads.isEmpty() ? floor : PolygonOperations.subtract(floor, PolygonOperations.union(roads));
    }

    private void layOutLines(List<Placed> objects, QueueLayout layout) {
        for (Placed each : objects) {
            YamlValue drawn = each.fields().optional("queue").orElse(null);
            if (drawn != null
                    && (!each.object().hasUsable()
                            || (!drawn.isMap() && drawn.list().size() < 2))) {
                throw drawn.mistake(
                        "a 'queue' belongs to a usable object, and has two points or more, from its head on");
            }
            boolean hasOwnLine = each.object().getCounters() == 0
                    || placed.get(each.object().getFirstCounter()).equals(each);
            if (drawn != null && hasOwnLine) {
                layout.follow(
                        each.object(),
                        drawn.isMap()
                                ? penOf(drawn, each.object())
                                : drawn.list().stream()
                                        .map(reading.site().places()::point)
                                        .toList(),
                        drawn);
            } else if (drawn == null && each.object().hasUsable()) {
                layout.begin(each.object(), each.fields().item());
            }
        }
        layout.growAll();
    }

    private List<Coordinate> penOf(YamlValue queue, ObjectSpec.Builder first) {
        Envelope pen = LevelPlan.box(queue.fields("pen").required("pen")).getEnvelopeInternal();
        pen.translate(-reading.site().originX(), -reading.site().originY());
        return QueueLayout.winding(
                pen,
                new Coordinate(first.getSpotX(), first.getSpotY()),
                Math.abs(first.getFacingX()) > Math.abs(first.getFacingY()));
    }

    private void readShown(Placed sign) {
        List<String> areas = reading.areaNames();
        List<String> offers = placed.stream()
                .map(Placed::object)
                .flatMap(object -> Stream.of(
                        object.getUsable().getOffers(),
                        object.getObservable().getInteraction().getOffers()))
                .filter(offer -> !offer.isEmpty())
                .distinct()
                .toList();
        List<String> names = Stream.of(areas, offers, List.of("everything"))
                .flatMap(List::stream)
                .toList();
        Set<String> shown =
                ObjectPropertiesReader.observable(sign.fields())
                        .optional("shows")
                        .map(YamlValue::oneOrMore)
                        .orElse(List.of())
                        .stream()
                        .map(name -> names.get(name.indexIn(names, "area or offer")))
                        .collect(Collectors.toSet());
        Predicate<String> isShown = name -> shown.contains(name) || shown.contains("everything");
        ObservableSpec.Builder observable = sign.object().getObservableBuilder();
        IntStream.range(0, areas.size())
                .filter(area -> isShown.test(areas.get(area)))
                .forEach(observable::addAreas);
        offers.stream().filter(isShown).forEach(observable::addOffers);
    }
}
