package org.throng.analysis.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.proto.AreaSpec;
import org.throng.proto.Board;
import org.throng.proto.FrameColumn.Kind;
import org.throng.proto.LevelSpec;
import org.throng.proto.PartRef;
import org.throng.proto.PopulationSpec;
import org.throng.proto.RecordedValues;
import org.throng.proto.RegionLayout;
import org.throng.proto.Steered;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.RunWriter;
import org.throng.recording.frames.FrameInputColumns;

class CsvExportTest {
    @Test
    void rowsAreInTheUsersCoordinatesAndWords(@TempDir Path folder) throws IOException {
        WorldSpec world = WorldSpec.newBuilder()
                .setTickSeconds(0.05)
                .setOriginX(5_400_000)
                .addLevels(LevelSpec.newBuilder().setName("Étage, 1").setElevation(4))
                .addPopulations(PopulationSpec.newBuilder().setName("=1+1"))
                .addPopulations(PopulationSpec.newBuilder()
                        .setName("gulls")
                        .setSteered(Steered.newBuilder().setLook(Steered.Look.BIRD)))
                .addAreas(AreaSpec.newBuilder().setName("door"))
                .build();
        RunAddress address = RunAddress.inFolder(folder);
        try (RunWriter writer = RunWriter.create(address, "a", world)) {
            FrameInputColumns gull =
                    one(10, 0, -1).with(Kind.POPULATION, new int[] {1}).with(Kind.Z_MILLIMETRES, new int[] {2500});
            List<PartRef> parts = List.of(
                    writer.parts().writeFramePart(6, gull).join(),
                    writer.parts().writeFramePart(6, one(9, -0.0404f, 0)).join(),
                    writer.parts().writeFramePart(6, one(2, 1.0056f, -1)).join());
            writer.commitFrame(
                    Board.newBuilder().setTick(6).build(), List.of(), RegionLayout.getDefaultInstance(), parts);
        }
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        try (RunReader run = RunReader.open(address)) {
            CsvExport.write(run, csv);
        }
        assertThat(csv.toString(StandardCharsets.UTF_8)).isEqualTo("""
                id,time,x,y,level,heading,population,type,activity,goal,z
                2,0.3,5400001.006,1.006,"Étage, 1",90,'=1+1,adult,walking,,4.000
                9,0.3,5399999.960,-0.040,"Étage, 1",90,'=1+1,adult,walking,door,4.000
                10,0.3,5400000.000,0.000,"Étage, 1",90,gulls,bird,flying,,6.500
                """);
    }

    @Test
    void recordedValuesFollowTheirDescriptions(@TempDir Path folder) throws IOException {
        WorldSpec world = WorldSpec.newBuilder()
                .setTickSeconds(0.05)
                .addLevels(LevelSpec.newBuilder().setName("ground"))
                .addRecordedValues(RecordedValues.number("walked", 32, "Distance walked", "m", 100))
                .addRecordedValues(RecordedValues.categories("mood", 255, "Mood", List.of("calm", "=angry")))
                .addRecordedValues(RecordedValues.PRESSURE)
                .build();
        RunAddress address = RunAddress.inFolder(folder);
        try (RunWriter writer = RunWriter.create(address, "a", world)) {
            writer.writeFrame(
                    Board.getDefaultInstance(),
                    List.of(),
                    one(1, 0, -1).withAll(Map.of(32, new int[] {1250}, 255, new int[] {1})));
        }
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        try (RunReader run = RunReader.open(address)) {
            CsvExport.write(run, csv);
        }
        assertThat(csv.toString(StandardCharsets.UTF_8))
                .contains(",z,pressure,walked,mood\n")
                .endsWith(",0,1.250,'=angry\n");
    }

    private static FrameInputColumns one(int id, float at, int goal) {
        return new FrameInputColumns(
                        1, new int[] {id}, new float[] {at}, new float[] {at}, new float[] {0}, new float[] {1})
                .with(Kind.GOAL, new int[] {goal});
    }

    @Test
    void formulasAreDisarmedAndNumbersLeft() {
        assertThat(List.of("-1", "-1+A1", " @x", "a\"b", "a;=b").stream().map(CsvText::cell))
                .containsExactly("-1", "'-1+A1", "' @x", "\"a\"\"b\"", "\"a;=b\"");
    }
}
