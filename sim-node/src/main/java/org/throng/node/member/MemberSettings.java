package org.throng.node.member;

import akka.pki.pem.DERPrivateKeyLoader;
import akka.pki.pem.PEMDecoder;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;

/**
 * How a process takes part in a cluster.
 *
 * @param address by which the others reach it; port 0 picks a free one
 * @param bind on which it listens; its port is 0 if that of the address is
 * @param coordinators to join
 * @param threads that step regions
 * @param tls a folder with {@code tls.key}, {@code tls.crt} and {@code ca.crt}, to switch mutual TLS on
 */
public record MemberSettings(
        MemberRole role,
        Endpoint address,
        Endpoint bind,
        List<Endpoint> coordinators,
        int threads,
        @Nullable Path tls,
        String version) {
    static final String VERSION_ROLE = "version-";

    public MemberSettings {
        coordinators.forEach(MemberSettings::requireAkkaHost);
        requireAkkaHost(address);
        coordinators =
                coordinators.stream().filter(other -> !other.equals(address)).toList();
    }

    /** Akka's addresses are URIs, whose hosts have no underscores. */
    private static void requireAkkaHost(Endpoint member) {
        if (member.host().contains("_")) {
            throw new BadInputException("A member's host name cannot have an underscore, as '" + member.host()
                    + "' has. Use its address instead.");
        }
    }

    Config toAkka() {
        Map<String, Object> values = new HashMap<>();
        values.put("akka.remote.artery.canonical.hostname", address.host());
        values.put("akka.remote.artery.canonical.port", address.port());
        values.put("akka.remote.artery.bind.hostname", bind.host());
        values.put("akka.remote.artery.bind.port", bind.port() == address.port() ? "" : bind.port());
        values.put("akka.cluster.roles", List.of(role.word(), VERSION_ROLE + version));
        values.put("throng.region-dispatcher.thread-pool-executor.fixed-pool-size", threads);
        if (tls != null) {
            requireKeys(tls);
            values.put("akka.remote.artery.transport", "tls-tcp");
            values.put(
                    "akka.remote.artery.ssl.ssl-engine-provider",
                    "akka.remote.artery.tcp.ssl.RotatingKeysSSLEngineProvider");
            values.put(
                    "akka.remote.artery.ssl.rotating-keys-engine.secret-mount-point",
                    tls.toAbsolutePath().toString());
        }
        return ConfigFactory.load(ConfigFactory.parseMap(values)
                .withFallback(ConfigFactory.parseResources(MemberSettings.class, "akka.conf")));
    }

    /** Akka reads them only on the first connection, and then says nothing but that it failed. */
    private static void requireKeys(Path folder) {
        Path file = folder.resolve("tls.key");
        try {
            DERPrivateKeyLoader.load(PEMDecoder.decode(Files.readString(file)));
            for (String certificate : List.of("tls.crt", "ca.crt")) {
                file = folder.resolve(certificate);
                try (InputStream in = Files.newInputStream(file)) {
                    CertificateFactory.getInstance("X.509").generateCertificate(in);
                }
            }
        } catch (IOException | CertificateException | RuntimeException e) {
            throw new BadInputException(
                    "TLS needs tls.key (RSA, without a password), tls.crt and ca.crt in PEM format, but " + file
                            + (Files.exists(file) ? " cannot be used: " + e.getMessage() : " is missing"),
                    e);
        }
    }
}
