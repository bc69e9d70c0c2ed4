package io.vitalstream.monitor.release;

import io.quarkus.runtime.Startup;
import io.vitalstream.avro.ReleaseRecord;
import io.vitalstream.monitor.published.Edition;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.platform.kafka.Follower;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import io.vitalstream.schemas.Undecodable;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The releases that there are, and the few whose figures are in memory. */
@Startup
@Singleton
public final class Releases {

    /** A national release takes as much memory as a period. */
    private static final int MOST_OPEN = 3;

    private final Map<String, ReleaseRecord> byName = new ConcurrentHashMap<>();
    private final Map<String, Edition> open = Collections.synchronizedMap(new LinkedHashMap<>(8, 0.75f, true));
    private final Follower follower;
    private final Archive archive;

    Releases(Broker broker, Archive archive) {
        this.archive = archive;
        follower = Follower.start(broker, List.of(Topic.RELEASES), (topic, record) -> {
            if (record.value() == null) {
                throw new Undecodable("it has no value, and a release cannot be removed");
            }
            ReleaseRecord release = Messages.decode(record.value(), ReleaseRecord.class);
            byName.putIfAbsent(release.getName(), release);
        });
    }

    public int count() {
        return byName.size();
    }

    /** Oldest first. */
    List<ReleaseRecord> all() {
        follower.catchUp();
        return byName.values().stream()
                .sorted(Comparator.comparing(ReleaseRecord::getCreatedAt))
                .toList();
    }

    Optional<ReleaseRecord> find(String name) {
        if (!byName.containsKey(name)) {
            follower.catchUp();
        }
        return Optional.ofNullable(byName.get(name));
    }

    ReleaseRecord get(String name) {
        return find(name)
                .orElseThrow(
                        () -> new Problem(404, "There is no release '" + name + "'. See: vitalstream release list"));
    }

    Edition open(String name) {
        Edition edition = open.get(name);
        return edition == null ? load(get(name)) : edition;
    }

    private synchronized Edition load(ReleaseRecord release) {
        Edition edition = open.get(release.getName());
        if (edition == null) {
            edition = archive.read(release);
            synchronized (open) {
                if (open.size() == MOST_OPEN) {
                    open.remove(open.keySet().iterator().next());
                }
                open.put(release.getName(), edition);
            }
        }
        return edition;
    }

    @PreDestroy
    void close() {
        follower.close();
    }
}
