package org.throng.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.analysis.measures.TimePeriod;
import org.throng.analysis.study.RunAnalysis;
import org.throng.proto.AreaSpec;
import org.throng.proto.Board;
import org.throng.proto.Event;
import org.throng.proto.FrameColumn;
import org.throng.proto.LevelSpec;
import org.throng.proto.PartRef;
import org.throng.proto.PopulationSpec;
import org.throng.proto.RegionLayout;
import org.throng.proto.Ring;
import org.throng.proto.Steered;
import org.throng.proto.Triangles;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.RunWriter;
import org.throng.recording.frames.FrameInputColumns;

/** On a made-up run: four fish swim abreast, a metre apart, and the last is caught at 2 s. */
class FlockReportTest {
    @TempDir
    Path folder;

    @Test
    void aRunOfFlocksIsMeasuredAsSuch() throws IOException {
        String html = report(study(0));
        assertThat(html)
                .contains("0:05, 3 cod &lt;i&gt; form one school", "id=\"alignment\">1.00<", "id=\"caught\">1<");
        assertThat(html.substring(html.indexOf("<body>"))).doesNotContain("Fruin", "people", "have left", "cod <i>");
        assertThat(table("flocks-over-time")).contains("cod <i>,1,4,1,1,1,1,4,0", "cod <i>,2,3,1,1,1,1,3,1");
        assertThat(table("catches")).contains("cod <i>,2,4,9,102,3");
    }

    @Test
    void seedsOfFlocksAreAveraged() throws IOException {
        RunAnalysis study = study(0);
        String html = report(study, study);
        assertThat(html)
                .contains("Alignment of cod &lt;i&gt;: <b>1.00</b> on average")
                .doesNotContain("cod <i>", "jams");
    }

    @Test
    void flocksAreNotCountedAmongPeople() throws IOException {
        RunAnalysis study = study(1);
        assertThat(study.counts()).allMatch(count -> count.present() == 1);
        assertThat(study.crowding().peakDensity()).isLessThan(0.4);
        assertThat(report(study)).contains("1 person · 4 in 1 flock", "Fruin", "<h2>Flocks</h2>");
        assertThat(table("journeys")).hasSize(2);
    }

    private List<String> table(String name) throws IOException {
        return Files.readAllLines(folder.resolve("report-tables/" + name + ".csv"));
    }

    private String report(RunAnalysis... runs) throws IOException {
        Path file = folder.resolve(Report.FILE_NAME);
        Report.write(List.of(new DesignRuns("sea", List.of(runs))), file);
        return Files.readString(file);
    }

    private RunAnalysis study(int people) {
        List<Double> box = List.of(-9.0, -9.0, 9.0, -9.0, 9.0, 9.0, -9.0, 9.0);
        WorldSpec.Builder world = WorldSpec.newBuilder()
                .setScenarioText("made up")
                .setOriginX(100)
                .setTickSeconds(1)
                .setTicksPerFrame(1)
                .addAreas(AreaSpec.getDefaultInstance())
                .addLevels(LevelSpec.newBuilder()
                        .addRings(Ring.newBuilder().addAllXy(box))
                        .setMesh(Triangles.newBuilder().addAllXy(box).addAllCorners(List.of(0, 1, 2, 0, 2, 3))));
        if (people > 0) {
            world.addPopulations(PopulationSpec.newBuilder().setName("anglers").setCount(people));
        }
        world.addPopulations(PopulationSpec.newBuilder()
                .setName("cod <i>")
                .setCount(4)
                .setSteered(Steered.newBuilder().setSight(1.5)));
        Event caught = Event.newBuilder()
                .setKind(Event.Kind.CAUGHT)
                .setTick(2)
                .setAgent(people + 4)
                .setOther(9)
                .setX(2)
                .setY(3)
                .build();
        RunAddress address = RunAddress.inFolder(folder);
        try (RunWriter writer = RunWriter.create(address, "sea", world.build())) {
            for (int tick = 0; tick <= 5; tick++) {
                int gone = tick < 2 ? 0 : 1;
                PartRef part = writer.parts()
                        .writeFramePart(tick, abreast(people, people + 4 - gone, tick))
                        .join();
                writer.commitFrame(
                        Board.newBuilder()
                                .setTick(tick)
                                .setSpawned(people + 4)
                                .setCaught(gone)
                                .build(),
                        tick == 2 ? List.of(caught) : List.of(),
                        RegionLayout.getDefaultInstance(),
                        List.of(part));
            }
        }
        try (RunReader run = RunReader.open(address)) {
            return RunAnalysis.of(run, TimePeriod.ALWAYS);
        }
    }

    private static FrameInputColumns abreast(int people, int count, float x) {
        float[][] floats = new float[4][count];
        for (int i = 0; i < count; i++) {
            floats[0][i] = x;
            floats[1][i] = i;
            floats[2][i] = 1;
        }
        return new FrameInputColumns(
                        count, IntStream.rangeClosed(1, count).toArray(), floats[0], floats[1], floats[2], floats[3])
                .with(
                        FrameColumn.Kind.GOAL,
                        IntStream.range(0, count).map(i -> -1).toArray())
                .with(
                        FrameColumn.Kind.POPULATION,
                        IntStream.range(0, count)
                                .map(i -> i < people ? 0 : people)
                                .toArray());
    }
}
