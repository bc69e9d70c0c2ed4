package io.vitalstream.files.reference;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.Containers;
import io.vitalstream.files.read.Limits;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Refusals;
import io.vitalstream.files.read.UnreadableFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a GeoJSON feature collection, and keeps each feature's polygon and code. It builds no tree, which would take ten times the file's size. */
final class BoundaryFile {

    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_DEPTH)
                    .build())
            .build();

    private static final List<String> CODES = List.of("code", "N03_007");

    private final JsonParser parser;
    private final Consumer<List<String>> tidy;
    private final Refusals refusals = new Refusals();
    private final StringJoiner features = new StringJoiner(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}");
    private int count;

    private BoundaryFile(JsonParser parser, Consumer<List<String>> tidy) {
        this.parser = parser;
        this.tidy = tidy;
    }

    static ReferenceFile read(InputStream in, Consumer<List<String>> tidy) {
        tidy.accept(List.of("code", "geometry"));
        try (JsonParser parser = JSON.createParser(Containers.text(in, Limits.BOUNDARIES))) {
            return new BoundaryFile(parser, tidy).readCollection();
        } catch (JsonProcessingException e) {
            throw new UnreadableFile("the file is not JSON: " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new UnreadableFile("the file is damaged or cut off: " + e.getMessage(), e);
        }
    }

    private ReferenceFile readCollection() throws IOException {
        parser.nextToken();
        for (String name = nextMember(); name != null; name = nextMember()) {
            if (parser.currentToken() == JsonToken.START_ARRAY && name.equals("features")) {
                for (int number = 1; parser.nextToken() != JsonToken.END_ARRAY; number++) {
                    int line = parser.currentTokenLocation().getLineNr();
                    try {
                        readFeature();
                    } catch (InvalidField fault) {
                        refusals.accept(
                                new Refusal(line, fault.field(), "feature " + number + ": " + fault.getMessage()));
                    }
                }
            }
            parser.skipChildren();
        }
        if (count + refusals.count() == 0) {
            throw new UnreadableFile("the file is not a GeoJSON feature collection, or has no features");
        }
        Optional<ReferenceLoad> load = refusals.count() == 0
                ? Optional.of(new ReferenceLoad.Boundaries(features.toString(), count))
                : Optional.empty();
        return new ReferenceFile(load, count, refusals, List.of(), List.of());
    }

    /** Reads to the feature's end before it refuses it. */
    private void readFeature() throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            parser.skipChildren();
            throw new InvalidField("", "it is not an object");
        }
        Map<String, String> found = new HashMap<>();
        for (String name = nextMember(); name != null; name = nextMember()) {
            if (parser.currentToken() == JsonToken.START_OBJECT
                    && (name.equals("properties") || name.equals("geometry"))) {
                readMembers(name.equals("geometry") ? List.of("type", "coordinates") : CODES, found);
            }
            parser.skipChildren();
        }
        String field = CODES.get(found.containsKey("code") ? 0 : 1);
        AreaCode code = AreaCode.municipal(field, found.getOrDefault(field, ""));
        String type = found.getOrDefault("type", "");
        String coordinates = found.getOrDefault("coordinates", "");
        if (!List.of("Polygon", "MultiPolygon").contains(type) || coordinates.isEmpty()) {
            throw new InvalidField("geometry", "it is not a Polygon or a MultiPolygon");
        }
        Outlines.check(type, coordinates);
        features.add(
                "{\"type\":\"Feature\",\"properties\":{\"code\":\"%s\"},\"geometry\":{\"type\":\"%s\",\"coordinates\":%s}}"
                        .formatted(code.text(), type, coordinates));
        count++;
        tidy.accept(List.of(code.text(), type));
    }

    private void readMembers(List<String> wanted, Map<String, String> found) throws IOException {
        for (String name = nextMember(); name != null; name = nextMember()) {
            if (wanted.contains(name) && !name.equals("coordinates")) {
                found.put(name, parser.getValueAsString(""));
            } else if (wanted.contains(name) && parser.currentToken() == JsonToken.START_ARRAY) {
                StringWriter text = new StringWriter();
                try (JsonGenerator copy = JSON.createGenerator(text)) {
                    copy.copyCurrentStructure(parser);
                }
                found.put(name, text.toString());
            }
            parser.skipChildren();
        }
    }

    /** The next member's name, with the parser at its value; null at the object's end. */
    private @Nullable String nextMember() throws IOException {
        String name = parser.nextFieldName();
        if (name != null) {
            parser.nextToken();
        }
        return name;
    }
}
