package io.vitalstream.aggregate;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Metrics;

/** What became of the ledger's records. Those of a transaction that was aborted are counted again. */
final class LedgerMetrics {
    static final Counter COUNTED = Counter.builder("vitalstream.registrations.counted")
            .description("New registrations and higher revisions")
            .register(Metrics.globalRegistry);
    static final Counter REPEATED = Counter.builder("vitalstream.registrations.repeated")
            .description("Repeats and lower revisions, which change nothing")
            .register(Metrics.globalRegistry);
    static final Counter DEAD = Counter.builder("vitalstream.dead.letters")
            .description("Records that became dead letters")
            .register(Metrics.globalRegistry);

    private LedgerMetrics() {}
}
