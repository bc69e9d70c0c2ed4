package io.vitalstream.cli;

import io.vitalstream.cli.client.Api;
import io.vitalstream.cli.client.Ingest;
import io.vitalstream.cli.client.Monitor;
import io.vitalstream.cli.cluster.DataFolder;
import io.vitalstream.cli.cluster.Instance;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that find a cluster: a local one by its folder, a remote one by its URLs and token. */
final class Target {
    @Mixin
    DataOption data = new DataOption();

    @Option(names = "--ingest-url", paramLabel = "URL", description = "A remote cluster's ingest service.")
    @Nullable
    URI ingest;

    @Option(names = "--monitor-url", paramLabel = "URL", description = "A remote cluster's monitor.")
    @Nullable
    URI monitor;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "A remote cluster's token. Default: VITALSTREAM_TOKEN, which other users cannot see.")
    @Nullable
    String token;

    /** A subcommand's options, with those that it lacks taken from before its name. */
    Target or(Target parent) {
        ingest = ingest == null ? parent.ingest : ingest;
        monitor = monitor == null ? parent.monitor : monitor;
        token = token == null ? parent.token : token;
        data = data.isDefault() ? parent.data : data;
        return this;
    }

    Ingest ingest() throws IOException {
        return new Ingest(api(ingest, "--ingest-url", Instance::ingestUrl));
    }

    Monitor monitor() throws IOException {
        return new Monitor(api(monitor, "--monitor-url", Instance::monitorUrl));
    }

    /** Empty if the cluster was named by URL. */
    Optional<DataFolder> folder() {
        return ingest == null && monitor == null ? Optional.of(new DataFolder(data.folder)) : Optional.empty();
    }

    private Api api(@Nullable URI url, String option, Function<Instance, URI> local) throws IOException {
        if (folder().isPresent()) {
            Instance instance = folder().get().running();
            return new Api(local.apply(instance), token == null ? instance.token() : token);
        }
        if (url == null
                || url.getHost() == null
                || !List.of("http", "https").contains(String.valueOf(url.getScheme()))) {
            throw Failure.usage("this command needs " + option + ", with an http or https URL");
        }
        String secret = token == null ? System.getenv("VITALSTREAM_TOKEN") : token;
        if (secret == null || !secret.strip().matches("[!-~]+")) {
            throw Failure.usage("a remote cluster needs its token, in VITALSTREAM_TOKEN or --token");
        }
        return new Api(url, secret.strip());
    }
}
