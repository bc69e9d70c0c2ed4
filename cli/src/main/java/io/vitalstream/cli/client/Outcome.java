package io.vitalstream.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import io.vitalstream.cli.Console;
import io.vitalstream.cli.Failure;
import io.vitalstream.cli.FileReport;
import io.vitalstream.files.read.Refusal;
import java.time.LocalDate;
import java.util.List;

/** What became of a file, from the ingest service's receipt or problem. */
public record Outcome(JsonNode answer) {

    public long refused() {
        return answer.path("refused").asLong();
    }

    /** The day by which the service judged the file's dates. */
    public LocalDate today() {
        return LocalDate.parse(answer.path("today").asText());
    }

    private boolean isClean() {
        return refused() == 0 && !answer.has("detail");
    }

    /** Prints the outcome, and returns true if the whole file went in. */
    public boolean report(String name) {
        List<Refusal> listed = answer.path("errors")
                .valueStream()
                .map(error -> new Refusal(
                        error.path("line").asLong(),
                        error.path("field").asText(),
                        error.path("reason").asText()))
                .toList();
        FileReport.say(name, listed, refused(), texts("ignored_columns"), texts("notes"));
        if (answer.has("detail")) {
            Console.say(name + ": " + answer.path("detail").asText());
        }
        Console.result(name + ": " + Console.number(answer.path("accepted").asLong()) + " accepted, "
                + Console.number(refused()) + " refused");
        return isClean();
    }

    /** Says nothing unless the file was at fault. */
    public void requireClean(String name) {
        if (!isClean()) {
            report(name);
            throw new Failure(name + " did not load");
        }
    }

    private List<String> texts(String field) {
        return answer.path(field).valueStream().map(JsonNode::asText).toList();
    }
}
