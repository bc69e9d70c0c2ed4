package io.vitalstream.estimator;

import io.vitalstream.avro.AlertRecord;
import io.vitalstream.demography.warning.Alert;
import io.vitalstream.platform.kafka.StreamsSupport;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import io.vitalstream.schemas.WarningMapping;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.streams.state.KeyValueStore;

/** Remembers each alert of one scope, so that it is raised once and cleared once, whatever restarts come between. */
final class AlertBook {
    /** From an alert's id to its last record. */
    static final String STORE = "alerts-v1";

    private final String scope;
    private final KeyValueStore<String, byte[]> store;
    private final Outlet outlet;

    AlertBook(String scope, KeyValueStore<String, byte[]> store, Outlet outlet) {
        this.scope = scope;
        this.store = store;
        this.outlet = outlet;
    }

    /** Takes every alert that now has a cause. The others are cleared. */
    void update(Stream<Alert> alerts, Instant now) {
        Map<String, AlertRecord> known = new TreeMap<>();
        StreamsSupport.under(store, scope + "/").values().stream()
                .map(bytes -> Messages.decode(bytes, AlertRecord.class))
                .forEach(alert -> known.put(alert.getId(), alert));
        alerts.map(alert -> WarningMapping.write(scope, alert, now)).forEachOrdered(alert -> {
            AlertRecord before = known.remove(alert.getId());
            if (before == null) {
                send(alert);
            } else {
                revise(before, AlertRecord.newBuilder(alert).setRaisedAt(before.getRaisedAt()));
            }
        });
        known.values().stream()
                .filter(alert -> alert.getClearedAt() == null)
                .forEach(alert -> revise(alert, AlertRecord.newBuilder(alert).setClearedAt(now)));
    }

    private void revise(AlertRecord before, AlertRecord.Builder after) {
        if (!after.setRevision(before.getRevision()).build().equals(before)) {
            send(after.setRevision(before.getRevision() + 1).build());
        }
    }

    private void send(AlertRecord alert) {
        outlet.send(Topic.ALERTS, alert.getId(), alert);
        store.put(alert.getId(), Messages.encode(alert));
    }
}
