package io.vitalstream.cli;

import io.vitalstream.cli.client.Monitor;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a period's figures as they are, or a release's, and the view of them. */
final class EditionOptions {

    @Option(names = "--period", paramLabel = "ID", description = "Such as rolling-5y or 2018-2022.")
    @Nullable
    String period;

    @Option(names = "--prior", paramLabel = "REGION", description = Arguments.PRIOR)
    String prior = "prefecture";

    @Option(names = "--release", paramLabel = "NAME", description = "The figures that this release froze.")
    @Nullable
    String release;

    @Option(names = "--masked", description = Arguments.MASKED)
    boolean masked;

    /** Where the figures are, under the API's root. */
    String path(Target target) throws IOException, InterruptedException {
        Optional<String> id = Optional.ofNullable(period)
                .map(given -> Arguments.period(given, prior).id());
        if (release == null) {
            return "periods/" + id.orElseThrow(() -> Failure.usage("name the figures with --period or --release"));
        }
        if (id.isPresent()) {
            String frozen = target.monitor().release(release).path("period").asText();
            if (!frozen.equals(id.get())) {
                throw Failure.usage("release " + release + " is of " + frozen + ", not of " + id.get());
            }
        }
        return Monitor.pathOfRelease(release);
    }

    Map<String, String> query(FilterOptions filters) {
        Map<String, String> query = new LinkedHashMap<>(filters.query());
        query.put("masked", Boolean.toString(masked));
        return query;
    }
}
