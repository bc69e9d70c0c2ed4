package io.vitalstream.files.reference;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.Containers;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Refusals;
import io.vitalstream.files.read.UnreadableFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a GeoJSON feature collection, and keeps each feature's polygon and code. */
final class BoundaryFile {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Refusals refusals = new Refusals();
    private final ObjectNode collection = JSON.createObjectNode().put("type", "FeatureCollection");
    private final ArrayNode features = collection.putArray("features");

    private BoundaryFile() {}

    static ReferenceFile read(InputStream in, Consumer<List<String>> tidy) {
        BoundaryFile file = new BoundaryFile();
        try (JsonParser parser = JSON.createParser(Containers.text(in)).disable(JsonParser.Feature.AUTO_CLOSE_SOURCE)) {
            file.readCollection(parser);
        } catch (JsonProcessingException e) {
            throw new UnreadableFile("the file is not JSON: " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new UnreadableFile("the file is damaged or cut off: " + e.getMessage(), e);
        }
        int count = file.features.size();
        if (count + file.refusals.count() == 0) {
            throw new UnreadableFile("the file is not a GeoJSON feature collection, or has no features");
        }
        Optional<ReferenceLoad> load = file.refusals.count() == 0
                ? Optional.of(new ReferenceLoad.Boundaries(file.collection.toString(), count))
                : Optional.empty();
        tidy.accept(List.of("code", "geometry"));
        file.features.forEach(feature -> tidy.accept(List.of(
                feature.at("/properties/code").asText(),
                feature.at("/geometry/type").asText())));
        return new ReferenceFile(load, count, file.refusals, List.of(), List.of());
    }

    private void readCollection(JsonParser parser) throws IOException {
        parser.nextToken();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                for (int number = 1; parser.nextToken() != JsonToken.END_ARRAY; number++) {
                    int line = parser.currentTokenLocation().getLineNr();
                    try {
                        add(JSON.readTree(parser));
                    } catch (InvalidField fault) {
                        refusals.accept(
                                new Refusal(line, fault.field(), "feature " + number + ": " + fault.getMessage()));
                    }
                }
            }
            parser.skipChildren();
        }
    }

    private void add(JsonNode feature) {
        JsonNode properties = feature.path("properties");
        String field = properties.has("code") ? "code" : "N03_007";
        AreaCode code = AreaCode.municipal(field, properties.path(field).asText(""));
        JsonNode geometry = feature.path("geometry");
        if (!List.of("Polygon", "MultiPolygon").contains(geometry.path("type").asText())
                || !geometry.path("coordinates").isArray()) {
            throw new InvalidField("geometry", "it is not a Polygon or a MultiPolygon");
        }
        ObjectNode kept = features.addObject().put("type", "Feature");
        kept.putObject("properties").put("code", code.text());
        kept.set("geometry", geometry);
    }
}
