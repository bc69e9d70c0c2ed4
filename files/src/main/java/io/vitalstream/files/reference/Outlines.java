package io.vitalstream.files.reference;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.reference.ReferenceLoad;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/**
 * Boundaries packed for drawing, which a browser reads several times faster than GeoJSON. A ring is one list of whole
 * numbers: the steps east and north from each point to the next, beginning at longitude and latitude 0.
 */
public final class Outlines {

    /** A step is about a metre. */
    private static final int STEPS_PER_DEGREE = 100_000;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();

    private final JsonParser in;
    private final JsonGenerator out;

    private Outlines(JsonParser in, JsonGenerator out) {
        this.in = in;
        this.out = out;
    }

    /** JSON with {@code steps_per_degree} and {@code features}, each of which has a {@code code} and {@code polygons}. */
    public static byte[] of(ReferenceLoad.Boundaries boundaries) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (JsonParser in = JSON.createParser(boundaries.geoJson());
                JsonGenerator out = JSON.createGenerator(packed)) {
            new Outlines(in, out).packFeatures();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    /** Refuses coordinates that could not be drawn. */
    static void check(String type, String coordinates) throws IOException {
        try (JsonParser in = JSON.createParser(coordinates);
                JsonGenerator out = JSON.createGenerator(Writer.nullWriter())) {
            in.nextToken();
            new Outlines(in, out).packPolygons(type);
        }
    }

    /** {@link BoundaryFile} has written each feature's code, type and coordinates in that order. */
    private void packFeatures() throws IOException {
        out.writeStartObject();
        out.writeNumberField("steps_per_degree", STEPS_PER_DEGREE);
        out.writeArrayFieldStart("features");
        String code = "";
        String type = "";
        for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
            switch (token == JsonToken.FIELD_NAME ? in.currentName() : "") {
                case "code" -> code = in.nextTextValue();
                case "type" -> type = in.nextTextValue();
                case "coordinates" -> {
                    in.nextToken();
                    out.writeStartObject();
                    out.writeStringField("code", code);
                    out.writeFieldName("polygons");
                    packPolygons(type);
                    out.writeEndObject();
                }
                default -> {}
            }
        }
        out.writeEndArray();
        out.writeEndObject();
    }

    private void packPolygons(String type) throws IOException {
        out.writeStartArray();
        if (type.equals("Polygon")) {
            packPolygon();
        } else {
            while (nextList()) {
                packPolygon();
            }
        }
        out.writeEndArray();
    }

    private void packPolygon() throws IOException {
        out.writeStartArray();
        while (nextList()) {
            packRing();
        }
        out.writeEndArray();
    }

    private void packRing() throws IOException {
        out.writeStartArray();
        long east = 0;
        long north = 0;
        while (nextList()) {
            long x = nextSteps("longitude", 180);
            long y = nextSteps("latitude", 90);
            out.writeNumber(x - east);
            out.writeNumber(y - north);
            east = x;
            north = y;
            // An altitude may follow.
            while (in.nextToken() != JsonToken.END_ARRAY) {
                in.skipChildren();
            }
        }
        out.writeEndArray();
    }

    /** Enters the next member of a list of lists. False at its end. */
    private boolean nextList() throws IOException {
        JsonToken token = in.nextToken();
        if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
            throw new InvalidField("geometry", "its coordinates are not nested as its type says");
        }
        return token == JsonToken.START_ARRAY;
    }

    private long nextSteps(String axis, int most) throws IOException {
        if (!in.nextToken().isNumeric()) {
            throw new InvalidField("geometry", "a point's " + axis + " is not a number");
        }
        double degrees = in.getDoubleValue();
        if (Math.abs(degrees) > most) {
            throw new InvalidField(
                    "geometry",
                    in.getText() + " is not a " + axis + "; give each point as [longitude, latitude] in degrees");
        }
        return Math.round(degrees * STEPS_PER_DEGREE);
    }
}
