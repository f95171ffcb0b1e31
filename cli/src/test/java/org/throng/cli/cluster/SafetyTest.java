package org.throng.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.cli.console.InterruptHandler;
import org.throng.cli.rig.Rig;
import org.throng.coordinator.api.ApiAccessPolicy;
import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.api.CoordinatorService;
import org.throng.coordinator.api.RunSubmission;
import org.throng.coordinator.queue.KafkaRunStore;
import org.throng.node.member.Endpoint;
import org.throng.node.member.MemberRole;
import org.throng.node.member.MemberSettings;
import org.throng.node.service.NodeService;
import org.throng.node.web.WebSettings;
import org.throng.proto.BadInputException;
import org.throng.recording.broker.EmbeddedBroker;
import org.throng.recording.kafka.KafkaRunTopics;

/** Who is let in, and who is not: a coordinator with a token and mutual TLS, in this process, on loopback. */
class SafetyTest {
    private static final String TOKEN = "only-for-this-test";
    private static final String BEARER = "Authorization: Bearer " + TOKEN;
    private static final String HOME = "Host: 127.0.0.1";

    private static Path folder;
    private static Path keys;
    private static EmbeddedBroker broker;
    private static CoordinatorService coordinator;
    private static ApiClient api;

    @BeforeAll
    static void start(@TempDir Path shared) throws IOException {
        folder = shared;
        keys = makeKeys("ours");
        broker = EmbeddedBroker.start(folder.resolve("kafka"), 0);
        coordinator = new CoordinatorService(
                settings(MemberRole.COORDINATOR, List.of(), keys, "1.0"),
                new WebSettings(new Endpoint(Endpoint.LOOPBACK, 0), List.of(Endpoint.LOOPBACK, "throng.test")),
                new KafkaRunStore("safety", broker.cluster()),
                new ApiAccessPolicy(TOKEN, false),
                run -> new byte[0]);
        api = new ApiClient(coordinator.url(), TOKEN);
        Rig.await("a leader", () -> api.cluster().leading());
    }

    @AfterAll
    static void stop() {
        if (coordinator != null) {
            coordinator.close();
            broker.close();
        }
    }

    /** With the command that docs/cluster.md gives. */
    private static Path makeKeys(String name) throws IOException {
        Path tls = Files.createDirectory(folder.resolve(name));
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
                        "/CN=throng",
                        "-keyout",
                        tls.resolve("tls.key"),
                        "-out",
                        tls.resolve("tls.crt"))
                .succeeded();
        Files.copy(tls.resolve("tls.crt"), tls.resolve("ca.crt"));
        return tls;
    }

    private static MemberSettings settings(MemberRole role, List<Endpoint> join, Path tls, String version) {
        return new MemberSettings(
                role, new Endpoint(Endpoint.LOOPBACK, 0), new Endpoint(Endpoint.LOOPBACK, 0), join, 1, tls, version);
    }

    private static NodeService startNode(Path tls, String version) {
        return new NodeService(
                settings(
                        MemberRole.NODE,
                        List.of(Endpoint.parse(coordinator.member().address())),
                        tls,
                        version),
                WebSettings.onLoopback(0),
                KafkaRunTopics::new);
    }

    /** By hand, because HTTP clients do not let these headers be chosen. */
    private static String request(String line, String body, String... headers) throws IOException {
        return request(coordinator, line, body, headers);
    }

    private static Socket connect(CoordinatorService to) throws IOException {
        return new Socket(InetAddress.getLoopbackAddress(), URI.create(to.url()).getPort());
    }

    private static String request(CoordinatorService to, String line, String body, String... headers)
            throws IOException {
        try (Socket socket = connect(to)) {
            String length = body.isEmpty() ? "" : "Content-Length: " + body.length() + "\r\n";
            String request = line + " HTTP/1.0\r\n" + length + String.join("\r\n", headers) + "\r\n\r\n" + body;
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void theApiNeedsTheTokenAndTheEmptyPageDoesNot() throws IOException {
        assertThat(request("GET /api/runs", "", HOME)).startsWith("HTTP/1.1 401");
        assertThat(request("GET /api/runs", "", HOME, BEARER + "x")).startsWith("HTTP/1.1 401");
        assertThat(request("GET /api/runs", "", HOME, BEARER)).startsWith("HTTP/1.1 200");
        assertThat(request("GET /", "", HOME)).startsWith("HTTP/1.1 200").contains("default-src 'self'");
        assertThat(request("GET /../Api.class", "", HOME)).startsWith("HTTP/1.1 404");
    }

    @Test
    void offLoopbackACoordinatorWithoutATokenDoesNotStart() {
        assertThatThrownBy(() -> new CoordinatorService(
                        settings(MemberRole.COORDINATOR, List.of(), null, "1.0"),
                        new WebSettings(new Endpoint("0.0.0.0", 0), List.of(Endpoint.LOOPBACK)),
                        new KafkaRunStore("safety", broker.cluster()),
                        new ApiAccessPolicy(null, false),
                        run -> new byte[0]))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("THRONG_TOKEN");
    }

    @Test
    void foreignHostsAndOriginsAreRefused() throws IOException {
        assertThat(request("GET /api/runs", "", "Host: other.test", BEARER)).startsWith("HTTP/1.1 403");
        assertThat(request("GET /api/runs", "", "Host: localhost.other.test", BEARER))
                .startsWith("HTTP/1.1 403");
        assertThat(request("POST /api/runs", "x", HOME, BEARER, "Origin: http://other.test"))
                .startsWith("HTTP/1.1 403");
        assertThat(request("POST /api/runs", "x", HOME, BEARER, "Origin: null")).startsWith("HTTP/1.1 403");
        assertThat(request("GET /api/runs", "", "Host: throng.test:80", BEARER, "Origin: http://throng.test:80"))
                .startsWith("HTTP/1.1 200");
    }

    @Test
    void uploadsAreBoundedAndMistakesExplained() throws IOException {
        assertThat(request("POST /api/runs", "", HOME, BEARER, "Content-Length: 100000000"))
                .startsWith("HTTP/1.1 413")
                .contains("64 MiB");
        assertThat(request("POST /api/runs", "version: 1\nlevles: []", HOME, BEARER))
                .startsWith("HTTP/1.1 400")
                .contains("scenario.yaml");
        assertThat(request("POST /api/runs", "{\"scenario\": \"x\", \"fils\": {}}", HOME, BEARER))
                .startsWith("HTTP/1.1 400")
                .contains("'fils' is unknown");
        assertThat(request("POST /api/runs/x/commands", "[1", HOME, BEARER)).startsWith("HTTP/1.1 400");
        assertThat(request("DELETE /api/runs", "", HOME, BEARER)).startsWith("HTTP/1.1 405");
    }

    @Test
    void onlyANodeWithTheClustersKeysGetsIn() throws IOException {
        try (NodeService plain = startNode(null, "1.0");
                NodeService stranger = startNode(makeKeys("theirs"), "1.0");
                NodeService ours = startNode(keys, "1.0")) {
            Rig.await("the node", () -> api.cluster().readyNodes() > 0);
            String runId = api.submit(RunSubmission.pack(Rig.HALL, List.of("duration=5"), 1, true)
                            .submission())
                    .id();
            Rig.await("a run over TLS", () -> api.run(runId).status().isOver());
            assertThat(api.run(runId).summary().nodes()).isEqualTo(1);
            assertThat(api.cluster().members().toString())
                    .contains(ours.member().address())
                    .doesNotContain(plain.member().address(), stranger.member().address());
        }
    }

    @Test
    void missingKeysAreNamed() {
        assertThatThrownBy(() -> startNode(folder, "1.0")).hasMessageContaining("tls.key is missing");
    }

    @Test
    void differentVersionsRefuseEachOther() {
        try (NodeService other = startNode(keys, "2.0")) {
            Rig.await("the node's refusal", () -> other.member().refusal().isPresent());
            assertThat(other.member().refusal().orElseThrow()).contains("Throng 2.0", "runs 1.0");
            Rig.await(
                    "the coordinator's", () -> api.cluster().events().toString().contains("it is Throng 2.0, not 1.0"));
            assertThat(api.cluster().readyNodes()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 401", "true, 200"})
    void withoutATokenAProxyIsLetInOnlyIfItChecks(boolean proxyAuthenticates, int status) throws IOException {
        try (CoordinatorService open = new CoordinatorService(
                settings(MemberRole.COORDINATOR, List.of(), null, "1.0"),
                new WebSettings(new Endpoint(Endpoint.LOOPBACK, 0), List.of(Endpoint.LOOPBACK, "throng.test")),
                new KafkaRunStore("open", broker.cluster()),
                new ApiAccessPolicy(null, proxyAuthenticates),
                run -> new byte[0])) {
            assertThat(request(open, "GET /api/runs", "", HOME)).startsWith("HTTP/1.1 200");
            assertThat(request(open, "GET /api/runs", "", "Host: throng.test")).startsWith("HTTP/1.1 " + status);
            assertThat(request(open, "GET /api/runs", "", HOME, "X-Forwarded-For: 127.0.0.1"))
                    .startsWith("HTTP/1.1 " + status);
            assertThat(request(open, "POST /api/runs/x/commands", "{}", "Host: throng.test")
                            .startsWith("HTTP/1.1 401"))
                    .isEqualTo(!proxyAuthenticates);
        }
    }

    @Test
    @Timeout(50)
    void stalledClientsKeepNobodyOut() throws IOException {
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int client = 0; client < 300; client++) {
                stalled.add(connect(coordinator));
                String begun = client % 2 == 0
                        ? "GET /hea"
                        : String.join(
                                "\r\n", "POST /api/runs HTTP/1.1", HOME, BEARER, "Content-Length: 999", "", "version");
                stalled.get(client).getOutputStream().write(begun.getBytes(StandardCharsets.UTF_8));
            }
            assertThat(request("GET /health", "", HOME)).startsWith("HTTP/1.1 200");
            assertThat(request("POST /api/runs", "version: 1", HOME, BEARER)).startsWith("HTTP/1.1 400");
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    @Test
    @Tag("long")
    void aSlowUploadIsWaitedForAndASilentClientIsNot() throws IOException {
        byte[] body = ("#" + "-".repeat(12) + "\nversion: 1\nlevles: []").getBytes(StandardCharsets.UTF_8);
        try (Socket slow = connect(coordinator);
                Socket silent = connect(coordinator)) {
            silent.getOutputStream().write('G');
            slow.getOutputStream()
                    .write(String.join(
                                    "\r\n",
                                    "POST /api/runs HTTP/1.0",
                                    HOME,
                                    BEARER,
                                    "Content-Length: " + body.length,
                                    "",
                                    "")
                            .getBytes(StandardCharsets.UTF_8));
            for (byte letter : body) {
                InterruptHandler.sleep(Duration.ofSeconds(4));
                slow.getOutputStream().write(letter);
            }
            assertThat(new String(slow.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains("levles");
            assertThat(silent.getInputStream().read()).isEqualTo(-1);
        }
    }
}
