package org.throng.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.cli.rig.Processes;
import org.throng.cli.rig.Rig;
import org.throng.cli.rig.TestCluster;
import org.throng.cli.rig.Undisturbed;
import org.throng.coordinator.status.RunSummary;
import org.throng.proto.OperatorCommand;
import org.throng.recording.RunAddress;
import org.throng.recording.RunWriter;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.RecordSink;
import org.throng.recording.carrier.RecordSource;
import org.throng.recording.kafka.KafkaRunTopics;
import org.throng.scenario.Scenario;

/** A cluster on a Kafka as users run it: several brokers, or one that wants a password. */
@Tag("long")
class BrokersTest {
    private static Undisturbed undisturbed;

    @TempDir
    Path folder;

    private TestCluster cluster;
    private StockBrokers kafka;
    private Admin admin;

    @BeforeAll
    static void runUndisturbed(@TempDir Path shared) {
        undisturbed = new Undisturbed(Rig.HALL, shared);
    }

    @AfterEach
    void stop() {
        admin.close(Duration.ZERO);
        cluster.close();
    }

    private void startBrokers(int count, String protocol, String settings, Map<String, String> client)
            throws Exception {
        cluster = new TestCluster(folder, 1);
        kafka = new StockBrokers(cluster.processes, folder, count, protocol, settings);
        cluster.servers = kafka.servers();
        Map<String, Object> all = new HashMap<>(client);
        all.putAll(
                Map.of("bootstrap.servers", cluster.servers, "default.api.timeout.ms", (int) Rig.PATIENCE.toMillis()));
        admin = Admin.create(all);
        Rig.await(
                "the brokers",
                () -> admin.describeCluster()
                                .nodes()
                                .toCompletionStage()
                                .toCompletableFuture()
                                .join()
                                .size()
                        == count);
    }

    private TopicDescription describe(String topic) throws Exception {
        return admin.describeTopics(List.of(topic)).allTopicNames().get().get(topic);
    }

    private String begin() {
        String runId = cluster.submit(Rig.HALL);
        cluster.pace(runId, 1.5);
        cluster.await(runId, "a checkpoint", run -> run.log().checkpoints() > 0);
        return runId;
    }

    @Test
    void aRunHasThreeCopiesAndOutlivesItsLeader() throws Exception {
        startBrokers(3, "PLAINTEXT", "", Map.of());
        cluster.startCoordinator(0);
        cluster.ensureNodes(2);
        String runId = begin();
        TopicDescription topic = describe("throng.run." + runId);
        assertThat(topic.partitions())
                .allMatch(partition -> partition.replicas().size() == 3);
        Processes.kill(kafka.brokers.get(topic.partitions().get(0).leader().id()));
        cluster.pace(runId, 0);
        undisturbed.assertSame(cluster.finish(runId), cluster.addressOf(runId));
    }

    @Test
    void topicsAreMadeAsTheOptionsSayAndARunSpreadsOverTheBrokers() throws Exception {
        startBrokers(3, "PLAINTEXT", "", Map.of());
        cluster.startCoordinator(0, "--replication=1", "--retention=2d", "--topic-prefix=team.");
        cluster.ensureNodes(2);
        RunSummary summary = cluster.finish(cluster.submit(MemoryTest.field(folder, 20_000, 20)));
        String topic = "team." + summary.runId();
        assertThat(describe(topic).partitions())
                .allMatch(partition -> partition.replicas().size() == 1);
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        assertThat(admin.describeConfigs(List.of(resource))
                        .all()
                        .get()
                        .get(resource)
                        .get("retention.ms")
                        .value())
                .isEqualTo("172800000");
        assertThat(cluster.api.cluster().events().toString()).contains("replication of 1 on 3 brokers");
        assertThat(Rig.throng("runs", "--kafka", cluster.kafka(), "--topic-prefix", "team.")
                        .out())
                .contains(summary.runId());

        long[] bytes = admin.describeLogDirs(List.of(0, 1, 2)).allDescriptions().get().values().stream()
                .mapToLong(disks -> disks.values().stream()
                        .flatMap(disk -> disk.replicaInfos().values().stream())
                        .mapToLong(replica -> replica.size())
                        .sum())
                .toArray();
        System.out.println("Bytes on each broker: " + Arrays.toString(bytes));
        assertThat(Arrays.stream(bytes).max().orElseThrow())
                .isLessThan(Arrays.stream(bytes).sum() / 2);

        Path copy = folder.resolve("copy.throng");
        cluster.api.downloadLog(summary.runId(), copy);
        new Undisturbed(folder.resolve("field.yaml"), folder.resolve("local")).assertSame(summary, copy);
    }

    @Test
    void aTopicThatIsOfflineIsNamedAndHoldsUpNothing() throws Exception {
        startBrokers(3, "PLAINTEXT", "", Map.of());
        // As release 0.1.0 made them: two partitions, and one copy.
        for (Map.Entry<String, Integer> home : Map.of("old", 2, "healthy", 0).entrySet()) {
            List<Integer> broker = List.of(home.getValue());
            admin.createTopics(List.of(new NewTopic("throng.run." + home.getKey(), Map.of(0, broker, 1, broker))))
                    .all()
                    .get();
            try (RunWriter log = RunWriter.create(
                    existing(home.getKey()),
                    home.getKey(),
                    Scenario.load(Rig.HALL, List.of()).world().spec())) {
                log.writeCommand(OperatorCommand.newBuilder()
                        .setSequence(1)
                        .setKind("submit")
                        .putArguments("cluster", "throng")
                        .build());
            }
        }
        Processes.kill(kafka.brokers.get(2));
        cluster.startCoordinator(0);
        cluster.startNode();
        undisturbed.assertSame(cluster.finish("healthy"), cluster.addressOf("healthy"));
        Rig.await("the topic's name", () -> cluster.problems().contains("throng.run.old is offline"));
        assertThat(Rig.throng("runs", "--kafka", cluster.kafka()).succeeded().out())
                .containsPattern("healthy.*finished")
                .containsPattern("old.*unreadable");
    }

    private RunAddress existing(String runId) {
        RunAddress topic = RunAddress.parse(cluster.addressOf(runId));
        return new RunAddress() {
            @Override
            public RecordSink createSink() {
                return topic.openSink();
            }

            @Override
            public RecordSink openSink() {
                return topic.openSink();
            }

            @Override
            public RecordSource openSource() {
                return topic.openSource();
            }
        };
    }

    @Test
    void aRunWorksWithSaslAndTlsAndAForbiddenTopicIsNamed() throws Exception {
        Path key = folder.resolve("key.pem");
        Path certificate = folder.resolve("certificate.pem");
        Rig.program(
                        "",
                        Rig.require("openssl"),
                        "req",
                        "-x509",
                        "-newkey",
                        "rsa:2048",
                        "-nodes",
                        "-days",
                        "2",
                        "-subj",
                        "/CN=kafka",
                        "-addext",
                        "subjectAltName=IP:127.0.0.1",
                        "-keyout",
                        key,
                        "-out",
                        certificate)
                .succeeded();
        String login = "org.apache.kafka.common.security.plain.PlainLoginModule required ";
        Map<String, String> client = Map.of(
                "security.protocol", "SASL_SSL",
                "sasl.mechanism", "PLAIN",
                "sasl.jaas.config", login + "username=\"throng\" password=\"only-for-this-test\";",
                "ssl.truststore.type", "PEM",
                "ssl.truststore.location", certificate.toString());
        startBrokers(
                1,
                "SASL_SSL",
                """
                sasl.enabled.mechanisms=PLAIN
                listener.name.client.plain.sasl.jaas.config=%suser_throng="only-for-this-test";
                ssl.keystore.type=PEM
                ssl.keystore.location=%s
                authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
                allow.everyone.if.no.acl.found=true
                """.formatted(
                        login, Files.writeString(folder.resolve("both.pem"), Rig.read(key) + Rig.read(certificate))),
                client);
        try (RecordSink sink = new KafkaRunTopics(cluster.servers, client).createRun("forbidden")) {
            sink.append(LogChannel.CONTROL, new byte[1]).join();
        }
        admin.createAcls(List.of(new AclBinding(
                        new ResourcePattern(ResourceType.TOPIC, "throng.run.forbidden", PatternType.LITERAL),
                        new AccessControlEntry("User:throng", "*", AclOperation.DESCRIBE, AclPermissionType.ALLOW))))
                .all()
                .get();
        Path properties = Files.write(
                folder.resolve("client.properties"),
                client.entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .toList());
        cluster.memberOptions.add("--kafka-properties=" + properties);
        cluster.startCoordinator(0);
        cluster.ensureNodes(2);
        Rig.throng("run", Rig.HALL, "--cluster", cluster.api.url(), "--out", folder.resolve("out"))
                .succeeded();
        undisturbed.assertSame(folder.resolve("out"));
        assertThat(cluster.problems()).contains("Run forbidden cannot be read", "Not authorized");
        assertThat(Rig.throng("runs", "--kafka", cluster.kafka(), "--kafka-properties", properties)
                        .succeeded()
                        .out())
                .containsPattern("forbidden.*unreadable")
                .contains("finished");
    }
}
