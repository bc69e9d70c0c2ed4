package io.vitalstream.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaNormalization;
import org.junit.jupiter.api.Test;

class SchemaRegisterTest {
    private static final List<Schema> CURRENT =
            SchemaRegister.MESSAGES.stream().map(SchemaRegister::current).toList();

    @Test
    void everyCurrentSchemaIsKeptForLaterVersions() throws IOException {
        Set<String> released = SchemaRegister.released().stream()
                .map(SchemaNormalization::toParsingForm)
                .collect(Collectors.toSet());
        List<String> missing = CURRENT.stream()
                .map(SchemaNormalization::toParsingForm)
                .filter(form -> !released.contains(form))
                .toList();
        Path additions = Files.write(Path.of("target", "unreleased.jsonl"), missing);
        assertThat(missing)
                .withFailMessage("A schema changed: append %s to released.jsonl", additions.toAbsolutePath())
                .isEmpty();
    }

    @Test
    void everyReleasedSchemaCanStillBeRead() {
        assertThat(SchemaRegister.released())
                .isNotEmpty()
                .allSatisfy(writer -> assertThat(CURRENT)
                        .filteredOn(reader -> reader.getFullName().equals(writer.getFullName()))
                        .singleElement()
                        .satisfies(
                                reader -> assertThat(SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                                                .getResult()
                                                .getIncompatibilities())
                                        .isEmpty()));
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
