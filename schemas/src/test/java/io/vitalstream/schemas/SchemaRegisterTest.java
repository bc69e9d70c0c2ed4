package io.vitalstream.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaNormalization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaRegisterTest {
    private static final List<Schema> CURRENT =
            SchemaRegister.MESSAGES.stream().map(SchemaRegister::current).toList();

    @Test
    void everyCurrentSchemaIsKeptForLaterVersions() throws IOException {
        Set<String> released = SchemaRegister.released().stream()
                .map(SchemaNormalization::toParsingForm)
                .collect(Collectors.toSet());
        List<String> missing = CURRENT.stream()
                .filter(schema -> !released.contains(SchemaNormalization.toParsingForm(schema)))
                .map(Schema::toString)
                .toList();
        Path additions = Files.write(Path.of("target", "unreleased.jsonl"), missing);
        assertThat(missing)
                .withFailMessage("A schema changed: append %s to released.jsonl", additions.toAbsolutePath())
                .isEmpty();
    }

    @Test
    void everySchemaReadsAndIsReadByItsReleasedForms() {
        assertThat(SchemaRegister.released())
                .isNotEmpty()
                .allSatisfy(released -> assertThat(CURRENT)
                        .filteredOn(current -> current.getFullName().equals(released.getFullName()))
                        .singleElement()
                        .satisfies(
                                current -> assertThat(faults(released, current)).isEmpty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {"name":"a","type":"int"},{"name":"b","type":"int","default":0} | 0
        {"name":"a","type":"int"},{"name":"b","type":"int"}             | 1
        {"name":"a","type":"long"}                                      | 1
        {"name":"b","type":"int","default":0}                           | 1
        {"name":"a","type":"string"}                                    | 2
        """)
    void changeIsJudgedInBothDirections(String fields, int faults) {
        Function<String, Schema> record =
                text -> new Schema.Parser().parse("{\"type\":\"record\",\"name\":\"R\",\"fields\":[" + text + "]}");
        assertThat(faults(record.apply("{\"name\":\"a\",\"type\":\"int\"}"), record.apply(fields)))
                .hasSize(faults);
    }

    private static List<SchemaCompatibility.Incompatibility> faults(Schema released, Schema current) {
        return Stream.of(
                        SchemaCompatibility.checkReaderWriterCompatibility(current, released),
                        SchemaCompatibility.checkReaderWriterCompatibility(released, current))
                .flatMap(check -> check.getResult().getIncompatibilities().stream())
                .toList();
    }

    @Test
    void everyEnumHasADefaultAndEveryFieldADoc() {
        CURRENT.forEach(SchemaRegisterTest::check);
    }

    private static void check(Schema schema) {
        switch (schema.getType()) {
            case ENUM ->
                assertThat(schema.getEnumDefault()).as(schema.getName()).isNotNull();
            case ARRAY -> check(schema.getElementType());
            case UNION -> schema.getTypes().forEach(SchemaRegisterTest::check);
            case RECORD ->
                schema.getFields().forEach(field -> {
                    assertThat(field.doc())
                            .as("%s.%s", schema.getName(), field.name())
                            .isNotBlank();
                    check(field.schema());
                });
            default -> {}
        }
    }
}
