package org.throng.cli.run;

import java.util.Objects;
import java.util.function.Consumer;
import org.throng.cli.results.RunFolder;
import org.throng.cli.results.StudyPlan.Member;
import org.throng.coordinator.api.RunSubmission;
import org.throng.coordinator.balance.MemoryNeed;
import org.throng.coordinator.local.LocalRun;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.engine.world.World;
import org.throng.proto.BadInputException;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.RunWriter;
import org.throng.scenario.Scenario;

/** A study's runs in this process: one for each thread, as far as the heap allows. */
final class StudyInProcess implements StudyRunner.Runner {
    /** For a run's world, and for its report. */
    private static final long RUN_BYTES = 200 << 20;

    private final RunLocationOptions where;
    private final Member typical;
    private final ForegroundRunController terminalRun;
    private int sideBySide = 1;

    StudyInProcess(RunLocationOptions where, Member typical, ForegroundRunController terminalRun) {
        this.where = where;
        this.typical = typical;
        this.terminalRun = terminalRun;
    }

    @Override
    public int width(int runs) {
        int threads = where.resources.threadsInEachProcess();
        int width = Math.min(threads, runs);
        if (width > 1) {
            World world = typical.submission().read().world();
            MemoryNeed need = MemoryNeed.of(world, world.headCount(), true);
            width = (int) Math.max(
                    1,
                    Math.min(
                            width,
                            Runtime.getRuntime().maxMemory()
                                    / (RUN_BYTES + need.steppingBytes() + need.placingBytes())));
        }
        sideBySide = width;
        return width;
    }

    @Override
    public RunSummary run(Member member, RunFolder folder, Consumer<RunStatus> watcher) {
        RunSubmission submission = member.submission();
        RunSettings settings = RunSettings.inOneProcess(
                member.runId(), Objects.requireNonNullElse(submission.regions(), 1), submission.recordsFrames());
        Scenario scenario = submission.read();
        RunAddress address = where.logOf(member.runId(), folder);
        if (settings.frames() && hasBegun(address)) {
            RunWriter log = RunWriter.takeOver(address);
            return terminalRun.runHere(
                    () -> LocalRun.resuming(settings, scenario.world(), log),
                    where.resources.threadCount(sideBySide),
                    log,
                    folder,
                    watcher);
        }
        RunFolder.delete(folder.log().path());
        RunWriter log = settings.frames()
                ? RunWriter.create(address, member.runId(), scenario.world().spec())
                : null;
        return terminalRun.runHere(
                () -> LocalRun.of(settings, scenario.world(), scenario.start(), log),
                where.resources.threadCount(sideBySide),
                log,
                folder,
                watcher);
    }

    private static boolean hasBegun(RunAddress address) {
        try (RunReader log = RunReader.open(address)) {
            return log.hasCheckpoint() || address instanceof RunAddress.InKafka;
        } catch (BadInputException none) {
            return false;
        }
    }
}
