package io.vitalstream.ingest;

import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Refusals;
import io.vitalstream.platform.http.Problem;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * The answer to a file.
 *
 * @param accepted the rows that Kafka has stored, repeats included
 * @param errors the first {@link Refusals#MOST_LISTED} refused rows
 * @param ignoredColumns the columns that were dropped unread
 * @param notes what was assumed in reading the file, and what a reference load holds and replaces
 * @param today the day that no registration may be after
 */
public record Receipt(
        long accepted,
        long refused,
        List<Refusal> errors,
        List<String> ignoredColumns,
        List<String> notes,
        LocalDate today) {

    Receipt(long accepted, Refusals refusals, List<String> ignoredColumns, List<String> notes, LocalDate today) {
        this(accepted, refusals.count(), refusals.listed(), ignoredColumns, notes, today);
    }

    /** The same account, as part of an error. */
    Problem asProblem(String detail) {
        return new Problem(
                400,
                detail,
                Map.of(
                        "accepted",
                        accepted,
                        "refused",
                        refused,
                        "errors",
                        errors,
                        "ignored_columns",
                        ignoredColumns,
                        "notes",
                        notes,
                        "today",
                        today));
    }
}
