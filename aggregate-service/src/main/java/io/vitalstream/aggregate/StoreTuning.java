package io.vitalstream.aggregate;

import java.util.Map;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.CompactionStyle;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;

/** The twelve stores on disk share one cache, and have small write buffers. The defaults allow them over a gigabyte. */
public final class StoreTuning implements RocksDBConfigSetter {
    private static final Cache CACHE = new LRUCache(32L << 20);

    @Override
    public void setConfig(String store, Options options, Map<String, Object> settings) {
        options.setTableFormatConfig(((BlockBasedTableConfig) options.tableFormatConfig()).setBlockCache(CACHE));
        options.setWriteBufferSize(8L << 20).setMaxWriteBufferNumber(2);
        // Pages are written in the order of their keys, so by level their files are moved and not rewritten.
        options.setCompactionStyle(CompactionStyle.LEVEL);
    }

    @Override
    public void close(String store, Options options) {}
}
