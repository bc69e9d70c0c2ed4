package io.vitalstream.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Static tokens, one a line: a name, its roles joined by commas, and {@code sha256:} with the token's digest. The file
 * holds no token, so reading it lets nobody in.
 */
public record TokenFile(List<Entry> entries) {

    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.@-]{0,63}");
    private static final Pattern LINE = Pattern.compile("(\\S+)\\s+(\\S+)\\s+sha256:([0-9a-fA-F]{64})");

    /** A token's holder, and its digest in lower-case hexadecimal. */
    public record Entry(Caller caller, String digest) {

        public Entry {
            if (!NAME.matcher(caller.name()).matches()) {
                throw new InvalidField("name", "a token's name has 1 to 64 letters, digits and the marks _ . @ -");
            }
        }

        @Override
        public String toString() {
            return caller.name() + " " + String.join(",", caller.roleNames()) + " sha256:" + digest;
        }
    }

    public static String digestOf(String token) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** A fault names its line, and never quotes it: a token may have been pasted there. */
    public static TokenFile parse(String text) {
        List<Entry> entries = new ArrayList<>();
        List<String> lines =
                text.replaceFirst("^\uFEFF", "").lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                try {
                    entries.add(entry(lines.get(i), entries));
                } catch (InvalidField fault) {
                    throw new InvalidField("line " + (i + 1), String.valueOf(fault.getMessage()));
                }
            }
        }
        return new TokenFile(List.copyOf(entries));
    }

    private static Entry entry(String line, List<Entry> earlier) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw new InvalidField("line", "a line is NAME ROLE[,ROLE] sha256:DIGEST");
        }
        Entry entry = new Entry(
                new Caller(parts.group(1), roles(parts.group(2))),
                parts.group(3).toLowerCase(Locale.ROOT));
        if (earlier.stream().anyMatch(other -> other.digest().equals(entry.digest()))) {
            throw new InvalidField("line", "an earlier line has the same token");
        }
        return entry;
    }

    /** Reads labels that are joined by commas. */
    public static Set<AccessRole> roles(String labels) {
        return Arrays.stream(labels.split(",", -1))
                .map(label -> Labels.parse(AccessRole.class, label.strip())
                        .orElseThrow(
                                () -> new InvalidField("role", "a role is one of " + Labels.list(AccessRole.class))))
                .collect(Collectors.toSet());
    }

    /** Only digests are compared, so the time that this takes says nothing of a token. */
    public Optional<Caller> holderOf(String token) {
        String digest = digestOf(token);
        return entries.stream()
                .filter(entry -> entry.digest().equals(digest))
                .map(Entry::caller)
                .findFirst();
    }

    public boolean has(String name) {
        return entries.stream().anyMatch(entry -> entry.caller().name().equals(name));
    }

    public TokenFile with(Entry entry) {
        return new TokenFile(Stream.concat(without(entry.caller().name()).entries().stream(), Stream.of(entry))
                .toList());
    }

    public TokenFile without(String name) {
        return new TokenFile(entries.stream()
                .filter(entry -> !entry.caller().name().equals(name))
                .toList());
    }

    @Override
    public String toString() {
        return entries.stream().map(entry -> entry + "\n").collect(Collectors.joining());
    }
}
