package io.vitalstream.platform.kafka;

import io.vitalstream.demography.reference.ReferenceData;

/** The reference data, as a service sees it. */
public interface ReferenceSource {

    /** What has been read so far. It is the same object until a load arrives. */
    ReferenceData current();

    /**
     * Includes every load that had returned before this call.
     *
     * @throws Unavailable if Kafka is away
     */
    ReferenceData fresh();
}
