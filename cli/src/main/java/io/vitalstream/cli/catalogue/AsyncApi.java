package io.vitalstream.cli.catalogue;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vitalstream.demography.Labels;
import io.vitalstream.schemas.Output;
import java.io.IOException;

/** The published topics as an AsyncAPI 3.0 document, with their Avro schemas in it. */
public final class AsyncApi {
    private static final ObjectMapper JSON = new ObjectMapper();

    private AsyncApi() {}

    public static String document(String prefix) throws IOException {
        ObjectNode document = JSON.createObjectNode().put("asyncapi", "3.0.0");
        document.putObject("info")
                .put("title", "Vitalstream estimates")
                .put("version", "v1")
                .put(
                        "description",
                        "Each record is a key's whole state, and replaces the one before it. A record with no value removes its"
                                + " key. Values are in Avro's single-object encoding, and are not masked. Read with isolation.level=read_committed.");
        document.put("defaultContentType", "application/avro");
        ObjectNode channels = document.putObject("channels");
        ObjectNode operations = document.putObject("operations");
        for (Output output : Output.values()) {
            String id = Labels.of(output);
            describe(output, prefix, channels.putObject(id));
            operations
                    .putObject("publish_" + id)
                    .put("action", "send")
                    .putObject("channel")
                    .put("$ref", "#/channels/" + id);
        }
        return JSON.writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
                        .writeValueAsString(document)
                + "\n";
    }

    private static void describe(Output output, String prefix, ObjectNode channel) throws IOException {
        channel.put("address", output.topic().nameWith(prefix))
                .put("description", output.schema().getDoc());
        channel.putObject("bindings")
                .putObject("kafka")
                .put("partitions", output.topic().partitions())
                .putObject("topicConfiguration")
                .putArray("cleanup.policy")
                .add(output.topic().settings().get("cleanup.policy"));
        ObjectNode message =
                channel.putObject("messages").putObject(output.schema().getName());
        message.putObject("bindings")
                .putObject("kafka")
                .putObject("key")
                .put("type", "string")
                .put("description", output.key());
        message.putObject("payload")
                .put("schemaFormat", "application/vnd.apache.avro+json;version=1.9.0")
                .set("schema", JSON.readTree(output.schema().toString()));
    }
}
