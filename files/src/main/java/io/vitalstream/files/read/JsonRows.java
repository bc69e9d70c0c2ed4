package io.vitalstream.files.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.vitalstream.demography.InvalidField;
import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads rows that are JSON objects. A number or a boolean is read as its text, and null as empty. */
final class JsonRows {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.LONGEST_ROW)
                    .maxNestingDepth(Limits.JSON_DEPTH)
                    .build())
            .build();

    /** A row, or the fault that spoils it. */
    private record Parsed(Row row, @Nullable InvalidField fault) {
        void handTo(Table table, String text) {
            if (fault == null) {
                table.take(row);
            } else {
                table.refuse(row.line(), fault.field(), String.valueOf(fault.getMessage()), text);
            }
        }
    }

    private JsonRows() {}

    static void readDocument(Reader text, Table table) throws IOException {
        try (JsonParser parser = JSON.createParser(text)) {
            try {
                if (parser.nextToken() == null) {
                    throw new UnreadableFile("the file is empty");
                }
                for (JsonToken token = parser.currentToken(); token != null; token = parser.nextToken()) {
                    boolean outerArray = token == JsonToken.START_ARRAY
                            && parser.getParsingContext().getParent().inRoot();
                    if (!outerArray && token != JsonToken.END_ARRAY) {
                        value(parser, parser.currentTokenLocation().getLineNr(), table)
                                .handTo(table, "");
                    }
                }
            } catch (JsonProcessingException e) {
                throw new UnreadableFile(
                        "line " + parser.currentLocation().getLineNr()
                                + ": the JSON is broken, so the rest was not read (" + complaint(e) + ")",
                        e);
            }
        }
    }

    static void readLines(Reader text, Table table) throws IOException {
        StringBuilder line = new StringBuilder();
        char[] buffer = new char[8192];
        long number = 1;
        char previous = 0;
        for (int length = text.read(buffer); length >= 0; length = text.read(buffer)) {
            for (int i = 0; i < length; i++) {
                boolean secondHalf = previous == '\r' && buffer[i] == '\n';
                previous = buffer[i];
                if (secondHalf) {
                    continue;
                }
                if (buffer[i] == '\n' || buffer[i] == '\r') {
                    line(line.toString(), number++, table);
                    line.setLength(0);
                } else if (line.length() <= Limits.LONGEST_ROW) {
                    line.append(buffer[i]);
                }
            }
        }
        line(line.toString(), number, table);
    }

    private static void line(String text, long number, Table table) throws IOException {
        if (text.length() > Limits.LONGEST_ROW) {
            table.refuse(number, "", "the line is over " + Limits.LONGEST_ROW + " characters long", "");
            return;
        }
        try (JsonParser parser = JSON.createParser(Words.trim(text))) {
            if (parser.nextToken() == null) {
                return;
            }
            Parsed parsed = value(parser, number, table);
            if (parser.nextToken() == null) {
                parsed.handTo(table, text);
            } else {
                table.refuse(number, "", "the line holds more than one value", text);
            }
        } catch (JsonProcessingException e) {
            table.refuse(number, "", "the line is not JSON (" + complaint(e) + ")", text);
        }
    }

    /** Reads the value at the parser's token, to its end. */
    private static Parsed value(JsonParser parser, long line, Table table) throws IOException {
        Row row = table.newRow(line, false);
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            parser.skipChildren();
            return new Parsed(row, new InvalidField("", "a row must be a JSON object"));
        }
        InvalidField fault = null;
        BitSet seen = new BitSet();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            JsonToken token = parser.nextToken();
            int position = table.find(name);
            if (position < 0) {
                table.ignore(name);
            } else if (seen.get(position) || token.isStructStart()) {
                fault = new InvalidField(
                        table.columns().names().get(position),
                        seen.get(position)
                                ? "the field is given twice"
                                : "a single value is needed, not a list or an object");
            } else {
                seen.set(position);
                table.set(row, position, token == JsonToken.VALUE_NULL ? "" : parser.getText());
            }
            parser.skipChildren();
        }
        return new Parsed(row, fault);
    }

    /** Jackson's reason, without the part about its own settings. */
    private static String complaint(JsonProcessingException e) {
        if (e instanceof StreamConstraintsException) {
            return e.getOriginalMessage()
                    .replaceFirst(
                            "\\s*\\([0-9]+\\) exceeds the maximum allowed \\(([0-9]+).*", " is over the limit of $1");
        }
        return e.getOriginalMessage().replaceFirst("(?s)\\s*(\\((?:start marker|for) |: enable ).*", "");
    }
}
