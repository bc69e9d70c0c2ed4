package io.vitalstream.system;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * One cluster for every test that can share it, since a start takes most of a minute. It has {@link SmallCountry}
 * loaded, on its day, runs on an {@link ExistingKafka}, and trusts a local OIDC issuer. A test uses ids of its own, and asserts differences.
 */
final class SharedCluster implements BeforeAllCallback {

    /** The order of tests with processes of their own. The shared cluster starts after them, and so does not slow them down. */
    static final int BEFORE_IT = 1;

    static final int MOST_PERIODS = 6;
    static final int MOST_STREAMS = 20;

    private static Cluster cluster;
    private static LocalIssuer issuer;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException, InterruptedException {
        start(context);
    }

    /** Starts it if need be. It is stopped after the last test. */
    static Cluster start(ExtensionContext context) throws IOException, InterruptedException {
        ExtensionContext.Store store =
                context.getRoot().getStore(ExtensionContext.Namespace.create(SharedCluster.class));
        if (cluster == null) {
            ExistingKafka kafka = ExistingKafka.start();
            store.put(ExistingKafka.class, kafka);
            issuer = new LocalIssuer();
            store.put(LocalIssuer.class, issuer);
            cluster = new Cluster(
                    Run.LAUNCHER,
                    Map.of(
                            "VITALSTREAM_OIDC_ISSUER",
                            issuer.url(),
                            "VITALSTREAM_OIDC_AUDIENCE",
                            LocalIssuer.AUDIENCE,
                            "VITALSTREAM_OIDC_CLIENT_ID",
                            LocalIssuer.CLIENT,
                            "VITALSTREAM_OIDC_CLIENT_SECRET",
                            LocalIssuer.SECRET,
                            "INGEST_MOST_PERIODS",
                            Integer.toString(MOST_PERIODS),
                            "INGEST_LARGEST_BODY",
                            "64M",
                            "MONITOR_MOST_STREAMS",
                            Integer.toString(MOST_STREAMS),
                            "MONITOR_STALLED_AFTER",
                            "8s"));
            store.put(Cluster.class, cluster);
            SmallCountry.load(cluster.start("up", "--today", SmallCountry.TODAY, "--kafka", kafka.bootstrap()));
        }
        return cluster;
    }

    static Cluster cluster() {
        return cluster;
    }

    static LocalIssuer issuer() {
        return issuer;
    }
}
