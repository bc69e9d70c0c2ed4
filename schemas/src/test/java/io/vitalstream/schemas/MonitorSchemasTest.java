package io.vitalstream.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.vitalstream.avro.LevelSymbol;
import io.vitalstream.avro.Subject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.junit.jupiter.api.Test;

class MonitorSchemasTest {
    @Test
    void messageOfALaterVersionIsReadWithTheMonitorsSchema() throws IOException {
        Schema later = new Schema.Parser()
                .parse(Subject.getClassSchema()
                        .toString()
                        .replace("\"fields\":[", "\"fields\":[{\"name\":\"added\",\"type\":\"long\",\"default\":7},"));
        ByteBuffer message = new BinaryMessageEncoder<GenericRecord>(GenericData.get(), later)
                .encode(new GenericRecordBuilder(later)
                        .set(
                                "level",
                                new GenericData.EnumSymbol(
                                        LevelSymbol.getClassSchema(),
                                        LevelSymbol.getClassSchema().getEnumDefault()))
                        .set("area", "31201")
                        .set("name", "鳥取市")
                        .build());
        HttpServer monitor = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        monitor.createContext(
                "/api/v1/schemas/" + HexFormat.of().formatHex(Messages.bytes(message), 2, 10), exchange -> {
                    try (exchange) {
                        exchange.sendResponseHeaders(200, 0);
                        exchange.getResponseBody().write(later.toString().getBytes(UTF_8));
                    }
                });
        monitor.start();
        try {
            MonitorSchemas schemas = new MonitorSchemas(
                    URI.create("http://127.0.0.1:" + monitor.getAddress().getPort() + "/"));

            assertThat(Subject.createDecoder(schemas).decode(message).getName()).isEqualTo("鳥取市");
            assertThatThrownBy(() -> schemas.findByFingerprint(1)).isInstanceOf(Undecodable.class);
        } finally {
            monitor.stop(0);
        }
    }
}
