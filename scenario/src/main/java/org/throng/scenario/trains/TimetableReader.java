package org.throng.scenario.trains;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.throng.engine.world.World;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.objects.TrainPlatforms;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.PlatformSpec;
import org.throng.proto.TrainDoor;
import org.throng.proto.TrainSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.text.CsvTable;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads {@code timetable}: the platforms, and the trains from a table, a GTFS feed or the headways of lines. */
public final class TimetableReader {
    static final int MOST_TRAINS = 20_000;

    /** For a train whose stop has no length of its own. */
    private static final double USUAL_STANDS_SECONDS = 30;

    private static final double USUAL_LONGEST_DWELL_SECONDS = 120;

    private final YamlFields fields;
    private final FeatureReader.Reading reading;
    private final List<YamlFields> platforms = new ArrayList<>();

    public TimetableReader(YamlValue item, FeatureReader.Reading reading) {
        this.reading = reading;
        fields = item.fields(
                "file",
                "sheet",
                "gtfs",
                "stop",
                "date",
                "lines",
                "start",
                "platforms",
                "stands",
                "capacity",
                "dwell",
                "longestDwell");
        FacilitiesSpec.Builder spec = reading.spec().getFacilitiesBuilder();
        fields.required("platforms").byName().forEach((name, entry) -> spec.addPlatforms(readPlatform(name, entry)));
        List<TrainSpec> trains = readTrains(spec);
        if (trains.size() > MOST_TRAINS) {
            throw item.mistake("the timetable has " + trains.size() + " trains, and may have at most " + MOST_TRAINS);
        }
        Optional<Integer> capacity = fields.optional("capacity").map(most -> (int) most.whole(0, 100_000));
        trains.stream()
                .map(train -> train.hasCapacity() || capacity.isEmpty()
                        ? train
                        : train.toBuilder().setCapacity(capacity.get()).build())
                .sorted(Comparator.comparingDouble(TrainSpec::getDepartsSeconds))
                .forEachOrdered(spec::addTrains);
        long early = trains.stream()
                .filter(train -> train.getArrivesSeconds() < 0 && train.getAlighting() > 0)
                .count();
        if (early > 0) {
            reading.warnings()
                    .add(fields.required("file")
                            .remark(early + " of the trains arrive before the 'start', and nobody gets off those"));
        }
    }

    private PlatformSpec.Builder readPlatform(String name, YamlValue entry) {
        YamlFields platform = entry.fields("wait", "doors", "doorCount", "doorFlow");
        platforms.add(platform);
        boolean waits = fields.optional("dwell")
                .map(dwell -> dwell.oneOf(List.of("fixed", "boarding")).equals("boarding"))
                .orElse(false);
        if (!waits && fields.has("longestDwell")) {
            throw fields.required("longestDwell").mistake("'longestDwell' goes with 'dwell: boarding'");
        }
        return PlatformSpec.newBuilder()
                .setName(name)
                .setWaitingArea(platform.required("wait").indexIn(reading.areaNames(), "area"))
                .setDoorsArea(platform.required("doors").indexIn(reading.areaNames(), "area"))
                .setDoorFlow(platform.number("doorFlow", 0.05, 10, TrainPlatforms.USUAL_DOOR_FLOW))
                .setLongestDwellSeconds(
                        waits ? fields.number("longestDwell", 1, 3600, USUAL_LONGEST_DWELL_SECONDS) : 0);
    }

    private List<TrainSpec> readTrains(FacilitiesSpec.Builder spec) {
        if (!fields.has("lines") || (fields.has("file") && fields.has("gtfs"))) {
            fields.oneOf("file", "gtfs", "lines");
        }
        requireOnlyWith("sheet", "file");
        requireOnlyWith("stop", "gtfs");
        requireOnlyWith("date", "gtfs");
        List<String> names =
                spec.getPlatformsList().stream().map(PlatformSpec::getName).toList();
        double stands = fields.number("stands", 1, 3600, USUAL_STANDS_SECONDS);
        Optional<Double> start = fields.optional("start").map(TimetableReader::timeOfDay);
        List<TrainSpec> trains = new ArrayList<>();
        if (fields.has("file")) {
            TrainTableReader table = new TrainTableReader(fields, reading);
            spec.setStartSeconds(start.orElseGet(table::earliest));
            trains.addAll(table.trains(names, spec.getStartSeconds()));
        } else if (fields.has("gtfs")) {
            GtfsTimetable feed = new GtfsTimetable(fields, reading.files(), stands);
            spec.setStartSeconds(start.orElseGet(feed::earliest));
            trains.addAll(
                    feed.trains(names, spec.getStartSeconds(), reading.spec().getDurationSeconds()));
        } else {
            spec.setStartSeconds(start.orElse(0.0));
        }
        fields.byName("lines")
                .forEach((name, line) ->
                        line.oneOrMore().forEach(service -> addService(name, service, names, stands, trains)));
        return trains;
    }

    private void requireOnlyWith(String key, String other) {
        if (fields.has(key) && !fields.has(other)) {
            throw fields.required(key).mistake("'" + key + "' goes with '" + other + "'");
        }
    }

    public static double timeOfDay(YamlValue item) {
        String text = item.text();
        return item.blame(() -> CsvTable.parseSecondsOfDay(text));
    }

    /** Trains at one headway, to the end of the run. There is always a first, or a short run would not know the line. */
    private void addService(
            String line, YamlValue item, List<String> names, double usualStands, List<TrainSpec> trains) {
        YamlFields service = item.fields("platform", "every", "first", "stands", "destination", "capacity");
        double every = service.required("every").number(10, TrainTableReader.DAY_SECONDS);
        double stands = service.number("stands", 1, 3600, usualStands);
        if (stands >= every) {
            throw service.required("every")
                    .mistake("the trains of '" + line + "' stand for " + YamlValue.plain(stands)
                            + " s, so they must come less often than that");
        }
        TrainSpec.Builder train = TrainSpec.newBuilder()
                .setLine(line)
                .setDestination(
                        service.optional("destination").map(YamlValue::text).orElse(line))
                .setPlatform(service.required("platform").indexIn(names, "platform"))
                .setTakesPassengers(true);
        service.optional("capacity").ifPresent(most -> train.setCapacity((int) most.whole(0, 100_000)));
        double first = service.optional("first")
                .map(TimeAndDistributionReader::seconds)
                .orElse(every / 2);
        long before =
                trains.stream().filter(other -> other.getLine().equals(line)).count();
        for (int k = 0;
                (k == 0 || first + k * every < reading.spec().getDurationSeconds()) && trains.size() <= MOST_TRAINS;
                k++) {
            trains.add(train.setName(line + " " + (before + k + 1))
                    .setArrivesSeconds(first + k * every)
                    .setDepartsSeconds(first + k * every + stands)
                    .build());
        }
    }

    /** Once the levels and populations are written. */
    public void complete() {
        WorldSpec world = reading.spec().build();
        NavMesh mesh = new NavMesh(world.getLevelsList());
        for (int index = 0; index < platforms.size(); index++) {
            PlatformSpec.Builder platform =
                    reading.spec().getFacilitiesBuilder().getPlatformsBuilder(index);
            platform.addAllDoors(TrainPlatforms.layOutDoors(
                    world, platform.build(), platforms.get(index).whole("doorCount", 1, 200, 0), mesh));
        }
    }

    /** People must have room to step out of every door. */
    public void check(World world) {
        for (int index = 0; index < platforms.size(); index++) {
            int level = world.area(
                            world.spec().getFacilities().getPlatforms(index).getDoorsArea())
                    .level();
            for (TrainDoor door : world.platforms().doorsOf(index)) {
                if (world.mesh().locate(level, door.getX(), door.getY()) == NavMesh.NONE
                        || !world.walls(level)
                                .hasRoom(door.getX(), door.getY(), Math.min(0.4f, world.largestRadius()))) {
                    throw platforms
                            .get(index)
                            .required("doors")
                            .mistake(String.format(
                                    Locale.ROOT,
                                    "there is no room before the train's door at (%.1f, %.1f); move the area of the doors, or give another 'doorCount'",
                                    door.getX() + world.spec().getOriginX(),
                                    door.getY() + world.spec().getOriginY()));
                }
            }
        }
    }
}
