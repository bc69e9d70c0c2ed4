package io.vitalstream.cli.cluster;

import io.vitalstream.demography.Labels;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.util.List;

/** The processes of a local cluster, and their ports. */
public enum Role {
    BROKER(5, "192m", "768m", "64m"),
    INGEST(1, "256m", "320m", "128m"),
    AGGREGATE(2, "1g", "1500m", "384m"),
    ESTIMATOR(3, "512m", "2g", "160m"),
    LIFETABLE(4, "128m", "256m", "64m"),
    MONITOR(0, "384m", "3g", "64m");

    static final String HOST = "127.0.0.1";

    /** The broker's second port, after the first port of the cluster. */
    static final int CONTROLLER_OFFSET = 6;

    public static final List<Role> SERVICES = List.of(INGEST, AGGREGATE, ESTIMATOR, LIFETABLE, MONITOR);

    /** Those that a rebuild stops. Registrations are still taken meanwhile. */
    static final List<Role> DERIVING = List.of(AGGREGATE, ESTIMATOR, LIFETABLE, MONITOR);

    private static final int PATIENCE_MILLIS = 2000;

    private final int offset;
    private final String firstHeap;
    private final String heap;
    private final String young;

    Role(int offset, String firstHeap, String heap, String young) {
        this.young = young;
        this.firstHeap = firstHeap;
        this.offset = offset;
        this.heap = heap;
    }

    public String id() {
        return Labels.of(this);
    }

    int port(int firstPort) {
        return firstPort + offset;
    }

    /** True for those that do most of the work. */
    boolean isBusy() {
        return this != LIFETABLE && this != MONITOR;
    }

    /** The young generation is held small, or it would grow with the limit and stay resident. */
    List<String> heap() {
        return List.of("-Xms" + firstHeap, "-Xmx" + heap, "-Xmn" + young);
    }

    public String address(int firstPort) {
        return HOST + ":" + port(firstPort);
    }

    URI url(int firstPort) {
        return URI.create("http://" + address(firstPort));
    }

    static InetSocketAddress onLoopback(int port) throws IOException {
        return new InetSocketAddress(InetAddress.getAllByName(HOST)[0], port);
    }

    /** The broker is ready if it listens, and a service if its readiness check passes. */
    public boolean isReady(int firstPort) {
        try {
            if (this == BROKER) {
                try (Socket socket = new Socket()) {
                    socket.connect(onLoopback(port(firstPort)), PATIENCE_MILLIS);
                    return true;
                }
            }
            HttpURLConnection check = (HttpURLConnection)
                    url(firstPort).resolve("/q/health/ready").toURL().openConnection(Proxy.NO_PROXY);
            check.setConnectTimeout(PATIENCE_MILLIS);
            check.setReadTimeout(PATIENCE_MILLIS);
            try {
                return check.getResponseCode() == 200;
            } finally {
                check.disconnect();
            }
        } catch (IOException notYet) {
            return false;
        }
    }
}
