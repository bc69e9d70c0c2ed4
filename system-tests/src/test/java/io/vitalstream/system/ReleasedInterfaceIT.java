package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableSet;
import org.junit.jupiter.api.Test;

/** A program that was written against a release keeps working. */
class ReleasedInterfaceIT {

    private static final Path RELEASED = Path.of("src/test/resources/released-interface.txt");

    @Test
    void nothingThatWasReleasedHasGone() throws IOException {
        assertThat(Interface.all()).containsAll(Files.readAllLines(RELEASED));
    }

    @Test
    void whatIsNewIsRecorded() throws IOException {
        NavigableSet<String> added = Interface.all();
        Files.readAllLines(RELEASED).forEach(added::remove);
        Path additions = Files.write(Path.of("target", "unreleased-interface.txt"), added);

        assertThat(added)
                .withFailMessage("The interface has grown: append %s to %s", additions.toAbsolutePath(), RELEASED)
                .isEmpty();
    }
}
