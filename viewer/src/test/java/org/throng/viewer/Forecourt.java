package org.throng.viewer;

import com.google.protobuf.ByteString;
import java.util.List;
import org.throng.proto.AreaSpec;
import org.throng.proto.AtlasSpec;
import org.throng.proto.Board;
import org.throng.proto.CrossingSpec;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.FrameColumn.Kind;
import org.throng.proto.InteractionSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.MindView;
import org.throng.proto.ObjectSpec;
import org.throng.proto.ObjectState;
import org.throng.proto.PlatformSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.ProfileSpec;
import org.throng.proto.QueueLine;
import org.throng.proto.Ring;
import org.throng.proto.SignalPhase;
import org.throng.proto.SignalSpec;
import org.throng.proto.StreetsSpec;
import org.throng.proto.TrainSpec;
import org.throng.proto.TraversableSpec;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunAddress;
import org.throng.recording.RunWriter;
import org.throng.recording.frames.FrameInputColumns;

/**
 * A made-up run of 10 s that has not ended, on a floor of 30 by 20 m. At 5 s the gate closes, the signal turns red, the
 * train leaves and the machine's line empties. Person 1 is a traveller who stands at (10, 10).
 */
final class Forecourt {
    static final double ORIGIN_X = 1000;
    static final Ring MACHINE = Hall.ring(2, 14.5, 3, 15.5);

    private Forecourt() {}

    static WorldSpec world() {
        FacilitiesSpec.Builder facilities = FacilitiesSpec.newBuilder()
                .addObjects(object("machine <b>", 2.5, 15)
                        .addBody(MACHINE)
                        .setColour(0x7030C0)
                        .addSettingNames("stock")
                        .addLines(
                                QueueLine.newBuilder().addAllXy(List.of(4f, 15f, 5f, 15f, 6f, 15f, 7f, 15f, 8f, 15f))))
                .addObjects(
                        object("gates-1", 15, 5).setRow("gates").setTraversable(TraversableSpec.getDefaultInstance()))
                .addProfiles(ProfileSpec.newBuilder().setName("tourist"))
                .addVariables("ticket")
                .setFramesPerMind(3)
                .addPlatforms(PlatformSpec.newBuilder().setName("7"))
                .addTrains(TrainSpec.newBuilder()
                        .setName("R 1")
                        .setDestination("Coast")
                        .setDepartsSeconds(5))
                .setAtlas(AtlasSpec.newBuilder()
                        .addAllGroupOfTriangle(List.of(0, 1))
                        .addAllZoneOfGroup(List.of(0, 1))
                        .addAllKindOfZone(List.of(AtlasSpec.Kind.DEAD_END, AtlasSpec.Kind.CORRIDOR))
                        .addBorders(line(18, 12, 18, 16)));
        StreetsSpec.Builder streets = StreetsSpec.newBuilder()
                .addRoads(area(22, 0, 28, 6))
                .addSignals(SignalSpec.getDefaultInstance())
                .addCrossings(CrossingSpec.newBuilder()
                        .setArea(area(22, 6, 28, 10))
                        .setAlongX(1)
                        .addKerbs(line(22, 10, 22, 6)));
        Ring hole = Ring.newBuilder()
                .addAllXy(List.of(2.0, 14.5, 2.0, 15.5, 3.0, 15.5, 3.0, 14.5))
                .build();
        return WorldSpec.newBuilder()
                .setTickSeconds(1)
                .setTicksPerFrame(1)
                .setOriginX(ORIGIN_X)
                .addLevels(Hall.level("ground", 0, Hall.ring(0, 0, 30, 20)).addRings(hole))
                .addAreas(area(5, 19, 25, 20))
                .addPopulations(PopulationSpec.newBuilder().setName("visitors").setCount(1))
                .setFacilities(facilities)
                .setStreets(streets)
                .build();
    }

    private static ObjectSpec.Builder object(String name, double x, double y) {
        return ObjectSpec.newBuilder()
                .setName(name)
                .setRow(name)
                .setX(x)
                .setY(y)
                .setSpotX(x + 1)
                .setSpotY(y)
                .setFacingX(1)
                .setWidth(1)
                .setDepth(1)
                .setHeight(1)
                .setUsable(InteractionSpec.getDefaultInstance());
    }

    private static AreaSpec.Builder area(double x0, double y0, double x1, double y1) {
        Ring box = Hall.ring(x0, y0, x1, y1);
        return AreaSpec.newBuilder().addRings(box).setTriangles(Hall.triangles(box));
    }

    private static LineSpec.Builder line(double x0, double y0, double x1, double y1) {
        return LineSpec.newBuilder().setX0(x0).setY0(y0).setX1(x1).setY1(y1);
    }

    static RunAddress record(RunAddress address) {
        try (RunWriter writer = RunWriter.create(address, "forecourt", world())) {
            for (int tick = 0; tick <= 10; tick++) {
                boolean late = tick >= 5;
                Board.Builder board = Board.newBuilder().setTick(tick);
                board.getFacilitiesBuilder()
                        .addObjects(ObjectState.newBuilder()
                                .setWaiting(late ? 0 : 3)
                                .addSettings(40))
                        .addObjects(
                                ObjectState.newBuilder().setClosed(late).setDirection(ObjectState.Direction.FORWARD));
                board.getStreetsBuilder()
                        .addPhases(late ? SignalPhase.SIGNAL_PHASE_RED : SignalPhase.SIGNAL_PHASE_GREEN);
                FrameInputColumns person = new FrameInputColumns(
                                1, new int[] {1}, new float[] {10}, new float[] {10}, new float[] {1}, new float[1])
                        .with(Kind.GOAL, new int[] {-1});
                writer.writeFrame(
                        board.build(),
                        List.of(),
                        (tick + 1) % 3 == 0 ? person.withMinds(List.of(knowledge(late))) : person);
            }
        }
        return address;
    }

    private static MindView knowledge(boolean late) {
        return MindView.newBuilder()
                .setId(1)
                .addAllRoute(List.of(140, 100, 140, 160))
                .setTold(late ? ByteString.copyFrom(new byte[] {1}) : ByteString.EMPTY)
                .addVariables(late ? 1 : 0)
                .build();
    }
}
