package io.vitalstream.files.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Counts the refused rows of a file, and keeps the first of them. */
public final class Refusals implements Consumer<Refusal> {
    /** Keeps an answer, and the memory behind it, bounded however bad the file is. */
    public static final int MOST_LISTED = 10_000;

    private final List<Refusal> listed = new ArrayList<>();
    private long count;

    @Override
    public void accept(Refusal refusal) {
        count++;
        if (listed.size() < MOST_LISTED) {
            listed.add(refusal);
        }
    }

    public long count() {
        return count;
    }

    /** In order of line. */
    public List<Refusal> listed() {
        return listed.stream().sorted(Comparator.comparingLong(Refusal::line)).toList();
    }
}
