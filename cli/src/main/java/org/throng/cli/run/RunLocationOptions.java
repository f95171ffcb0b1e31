package org.throng.cli.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.cli.options.KafkaOptions;
import org.throng.cli.options.NewTopicOptions;
import org.throng.cli.results.RunFolder;
import org.throng.engine.world.World;
import org.throng.node.service.ProducerLingerDefault;
import org.throng.proto.BadInputException;
import org.throng.recording.RunAddress;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where a run takes place and where its log goes. */
final class RunLocationOptions {
    @Mixin
    ParallelismOptions resources = new ParallelismOptions();

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Publish the log to this Kafka.")
    @Nullable
    String kafka;

    @Mixin
    KafkaOptions kafkaProperties = new KafkaOptions();

    @Mixin
    NewTopicOptions topics = new NewTopicOptions();

    @Option(
            names = "--cluster",
            paramLabel = "URL",
            split = ",",
            description = "Submit to a running cluster and follow the run. Name its standby after a comma.")
    List<String> cluster = new ArrayList<>();

    void check(boolean recorded) {
        resources.check();
        if (kafka != null && !recorded && resources.nodes == null) {
            throw new BadInputException("--record none leaves nothing to publish to --kafka");
        }
        if (!cluster.isEmpty() && (resources.threads != null || resources.nodes != null || kafka != null)) {
            throw new BadInputException(
                    "--cluster runs on that cluster's nodes and Kafka, so it takes no --nodes, --threads or --kafka");
        }
        if (kafka == null && !topics.asArguments().isEmpty()) {
            throw new BadInputException(
                    "--replication and the retentions are for --kafka. A cluster has its coordinator's.");
        }
    }

    /** Of a run in this process. */
    RunAddress logOf(String runId, RunFolder folder) {
        return kafka == null
                ? folder.log()
                : new RunAddress.InKafka(ProducerLingerDefault.on(topics.on(kafkaProperties.at(kafka))), runId);
    }

    ThrowAwayCluster throwAwayCluster(@Nullable World world, RunFolder folder, ForegroundRunController terminalRun) {
        return new ThrowAwayCluster(resources, kafka, kafkaProperties, topics, world, folder, terminalRun);
    }
}
