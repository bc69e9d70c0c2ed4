package io.vitalstream.files.read;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Maternal;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.registration.StillbirthType;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How people write the same thing: in full width, in another case, or in Japanese. */
public final class Words {
    private static final Pattern SPACE_AT_ENDS = Pattern.compile(
            "^[\\s\\p{Z}\\uFEFF\\u200B\\x1A]++|(?<![\\s\\p{Z}\\uFEFF\\u200B\\x1A])[\\s\\p{Z}\\uFEFF\\u200B\\x1A]++$");
    private static final Pattern HEADING_FILLER =
            Pattern.compile("[\\s_.-]|\\((?:歳|週|人|西暦|和暦|必須|任意|コード|icd-?10|[56]桁)\\)");
    private static final Pattern DASH =
            Pattern.compile("[\\u2010-\\u2015\\u2212]|(?<![\\p{IsKatakana}\\p{IsHiragana}])\\u30FC");
    private static final Set<String> UNKNOWN =
            Set.of("-", "...", "***", "・", "不詳", "不明", "unknown", "na", "n/a", "null", "nan");

    private static final String UNKNOWN_INITIALS = UNKNOWN.stream()
            .map(mark -> mark.substring(0, 1))
            .map(initial -> initial + initial.toUpperCase(Locale.ROOT))
            .collect(Collectors.joining());

    private static final Map<Enum<?>, List<String>> SYNONYMS = Map.ofEntries(
            Map.entry(Kind.BIRTH, List.of("出生", "出生届")),
            Map.entry(Kind.DEATH, List.of("死亡", "死亡届")),
            Map.entry(Kind.STILLBIRTH, List.of("死産", "死産届")),
            Map.entry(Kind.MARRIAGE, List.of("婚姻", "婚姻届", "結婚")),
            Map.entry(Kind.DIVORCE, List.of("離婚", "離婚届")),
            Map.entry(Sex.MALE, List.of("男", "男性", "男子", "男児", "m")),
            Map.entry(Sex.FEMALE, List.of("女", "女性", "女子", "女児", "f")),
            Map.entry(StillbirthType.SPONTANEOUS, List.of("自然", "自然死産")),
            Map.entry(StillbirthType.INDUCED, List.of("人工", "人工死産")),
            Map.entry(Maternal.NO, List.of("いいえ", "なし", "非該当", "false")),
            Map.entry(Maternal.MATERNAL, List.of("妊産婦", "妊産婦死亡")),
            Map.entry(Maternal.LATE, List.of("後発", "後発妊産婦死亡")),
            Map.entry(Nationality.JAPANESE, List.of("日本", "日本人", "japan")),
            Map.entry(Nationality.FOREIGN, List.of("外国", "外国人")));

    /** For each enum, from its labels and synonyms to its values. */
    private static final ClassValue<Map<String, Object>> MEANINGS = new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            Map<String, Object> meanings = new HashMap<>();
            for (Object value : type.getEnumConstants()) {
                meanings.put(Labels.of((Enum<?>) value), value);
                SYNONYMS.getOrDefault(value, List.of()).forEach(synonym -> meanings.put(synonym, value));
            }
            return meanings;
        }
    };

    private Words() {}

    /** Without spaces of any kind, byte-order marks or an end-of-file mark at either end. */
    public static String trim(String text) {
        boolean clean = text.isEmpty() || (isPlain(text.charAt(0)) && isPlain(text.charAt(text.length() - 1)));
        return clean ? text : SPACE_AT_ENDS.matcher(text).replaceAll("");
    }

    /** True for ASCII that prints. */
    static boolean isPlain(char c) {
        return c > ' ' && c < 0x7F;
    }

    /** Trimmed, with full-width and other compatibility forms made plain, and every dash a hyphen. Not for names. */
    public static String plain(String text) {
        String trimmed = trim(text);
        for (int i = 0; i < trimmed.length(); i++) {
            if (trimmed.charAt(i) > 0x7F) {
                return DASH.matcher(Normalizer.normalize(trimmed, Normalizer.Form.NFKC))
                        .replaceAll("-")
                        .replace('〜', '~');
            }
        }
        return trimmed;
    }

    /** Plain, and in lower case. */
    public static String word(String text) {
        return plain(text).toLowerCase(Locale.ROOT);
    }

    /** So that {@code Mother Age}, {@code motherAge} and {@code mother_age} are one heading. A bracket that could change the meaning stays. */
    public static String heading(String text) {
        return HEADING_FILLER.matcher(word(text)).replaceAll("");
    }

    /** Only the full-width forms of ASCII are made plain, so that ① and 1 stay different ids. */
    static String narrow(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] >= '！' && chars[i] <= '～' ? (char) (chars[i] - '！' + '!') : chars[i];
        }
        return new String(chars);
    }

    /** True for the marks that people put in place of a value that they do not have. */
    static boolean meansUnknown(String text) {
        // Most values begin with a digit or a letter that none of the marks begins with.
        char first = text.isEmpty() ? ' ' : text.charAt(0);
        boolean possible = !isPlain(first) || UNKNOWN_INITIALS.indexOf(first) >= 0;
        return possible && text.length() <= 7 && UNKNOWN.contains(word(text));
    }

    /** By its label, or by a Japanese word for it. */
    public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String text) {
        Map<String, Object> meanings = MEANINGS.get(type);
        Object value = meanings.get(text);
        return Optional.ofNullable(type.cast(value == null ? meanings.get(word(text)) : value));
    }
}
