package io.vitalstream.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import io.vitalstream.cli.Console;
import io.vitalstream.cli.Failure;
import io.vitalstream.files.read.Refusal;
import java.util.stream.Collectors;

/** What became of a file, from the ingest service's receipt or problem. */
public record Outcome(JsonNode answer) {

    public long accepted() {
        return answer.path("accepted").asLong();
    }

    private boolean isClean() {
        return answer.path("refused").asLong() == 0 && !answer.has("detail");
    }

    /** Prints the outcome, and returns true if the whole file went in. */
    public boolean report(String name) {
        for (JsonNode error : answer.path("errors")) {
            Console.say(name + ": "
                    + new Refusal(
                            error.path("line").asLong(),
                            error.path("field").asText(),
                            error.path("reason").asText()));
        }
        long refused = answer.path("refused").asLong();
        if (refused > answer.path("errors").size()) {
            Console.say(name + ": "
                    + Console.number(refused - answer.path("errors").size()) + " more refused rows are not listed");
        }
        if (!answer.path("ignored_columns").isEmpty()) {
            Console.say(name + ": ignored the columns "
                    + answer.path("ignored_columns")
                            .valueStream()
                            .map(JsonNode::asText)
                            .collect(Collectors.joining(", ")));
        }
        if (answer.has("detail")) {
            Console.say(name + ": " + answer.path("detail").asText());
        }
        Console.result(name + ": " + Console.number(accepted()) + " accepted, " + Console.number(refused) + " refused");
        answer.path("notes").forEach(note -> Console.result("  " + note.asText()));
        return isClean();
    }

    /** Says nothing unless the file was at fault. */
    public Outcome requireClean(String name) {
        if (!isClean()) {
            report(name);
            throw new Failure(name + " did not load");
        }
        return this;
    }
}
