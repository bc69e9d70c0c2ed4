package io.vitalstream.aggregate;

import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.schemas.Keys;

/**
 * How the work is divided. Both numbers, and the rule for a code's shard, are part of the stored format.
 *
 * @param ledgers the partitions of the registrations topic
 * @param shards the parts that area codes are divided into
 */
record Sharding(int ledgers, int shards) {

    int shardOf(AreaCode area) {
        return Keys.partitionOf(area.text(), shards);
    }
}
