package io.vitalstream.files.read;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Named;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file's area codes: five digits, six with the check digit, or either with its leading zero lost.
 *
 * <p>Five digits can be a code as it stands or six that lost a zero: 12203 is 市川市, and 012203 is 士別市. The area list
 * settles most of these, and the form of the file's other codes settles the rest.
 */
public final class AreaCodes {
    /** The designated cities, and Tokyo's wards together. Their wards are the units. */
    private static final NavigableMap<String, String> CITIES = new TreeMap<>(Arrays.stream(
                    ("01100札幌市 04100仙台市 11100さいたま市 12100千葉市 13100特別区部 14100横浜市 14130川崎市 14150相模原市 15100新潟市 22100静岡市"
                                    + " 22130浜松市 23100名古屋市 26100京都市 27100大阪市 27140堺市 28100神戸市 33100岡山市 34100広島市 40100北九州市"
                                    + " 40130福岡市 43100熊本市")
                            .split(" "))
            .collect(Collectors.toMap(city -> city.substring(0, 5), city -> city.substring(5))));

    private final Set<String> listed;
    private final Set<String> prefectures;
    private final Map<String, String> cities = new HashMap<>(CITIES);
    private final boolean padsWithoutList;
    private final Set<String> assumed = new TreeSet<>();
    /** The listed codes that were observed and read, and that can have no other reading. */
    private final Map<String, AreaCode> certain = new HashMap<>();

    private Optional<Integer> digits = Optional.empty();
    private boolean sawFive;
    private boolean sawSix;
    private boolean sawZero;

    /** What an area list has. The last one's is kept, since a live feed sends a request for each row. */
    private record Known(List<Area> areas, Set<String> listed, Set<String> prefectures, Map<String, String> cities) {
        private static volatile @Nullable Known last;

        @SuppressWarnings("ReferenceEquality") // Each load makes a new list, and comparing the content is slow.
        static Known of(List<Area> areas) {
            Known known = last;
            if (known == null || known.areas != areas) {
                Map<String, String> cities = new HashMap<>();
                areas.stream()
                        .flatMap(area -> Stream.ofNullable(area.groups().get(Level.CITY)))
                        .forEach(city -> cities.put(city.code(), city.name()));
                known = new Known(
                        areas,
                        areas.stream().map(area -> area.code().text()).collect(Collectors.toSet()),
                        areas.stream().map(area -> area.prefecture().code()).collect(Collectors.toSet()),
                        cities);
                last = areas.isEmpty() ? last : known;
            }
            return known;
        }
    }

    private AreaCodes(List<Area> areas, boolean padsWithoutList) {
        this.padsWithoutList = padsWithoutList;
        Known known = Known.of(areas);
        listed = known.listed();
        prefectures = known.prefectures();
        cities.putAll(known.cities());
        // A list that has a city as one unit is taken at its word.
        cities.keySet().removeIf(listed::contains);
    }

    /** For events, whose four-digit codes are read only if the list has them. */
    public static AreaCodes ofEvents(List<Area> areas) {
        return new AreaCodes(areas, false);
    }

    /** For reference tables, which can come before any list. */
    public static AreaCodes ofReference(List<Area> areas) {
        return new AreaCodes(areas, true);
    }

    /** For an area list, which may have any code as a unit. */
    public static AreaCodes ofList() {
        AreaCodes codes = new AreaCodes(List.of(), true);
        codes.cities.clear();
        return codes;
    }

    /** The designated city of a ward, by the structure of its code. */
    public static Optional<Named> cityOf(String code) {
        return Optional.ofNullable(CITIES.floorEntry(code))
                .filter(city -> code.startsWith(city.getKey().substring(0, 3)))
                .map(city -> new Named(city.getKey(), city.getValue()));
    }

    void expect(Optional<Integer> length) {
        if (!digits.equals(length)) {
            certain.clear();
        }
        digits = length;
    }

    /** Learns from a code what form the file's codes have. */
    void observe(String text) {
        if (certain.containsKey(text)) {
            return;
        }
        if (AreaCode.isDigits(text, 6)) {
            sawSix |= hasCheckDigit(text);
        } else if (AreaCode.isDigits(text, 5)) {
            sawFive |= standsAlone(text) && !lostItsZero(text);
            sawSix |= lostItsZero(text) && !isShapedLikeACode(text);
        } else {
            sawFive |= AreaCode.isDigits(text, 4);
        }
        sawZero |= text.length() >= 5 && text.charAt(0) == '0';
    }

    /** True once the codes seen say what form the file has. */
    boolean isSettled() {
        return sawFive || sawSix || sawZero || digits.isPresent();
    }

    /** True if the code's reading depends on that form. */
    boolean isOpen(String text) {
        return AreaCode.isDigits(text, 5) && isShapedLikeACode(text) && lostItsZero(text);
    }

    AreaCode read(String field, String text) {
        AreaCode code = certain.get(text);
        if (code == null) {
            code = work(field, text);
            if (listed.contains(code.text()) && !(text.length() == 5 && lostItsZero(text))) {
                observe(text);
                certain.put(text, code);
            }
        }
        return code;
    }

    private AreaCode work(String field, String text) {
        String code = fiveDigits(field, text);
        String city = cities.get(code);
        if (city != null) {
            throw new InvalidField(field, "'" + text + "' is " + city + " as a whole; give the code of the ward");
        }
        if (code.endsWith("000") && !listed.contains(code) && !cities.isEmpty()) {
            throw new InvalidField(
                    field,
                    "'" + text + "' is a prefecture or the nation as a whole; give the code of the municipality");
        }
        return new AreaCode(code);
    }

    private String fiveDigits(String field, String text) {
        if (AreaCode.isDigits(text, 6)) {
            if (!hasCheckDigit(text)) {
                throw new InvalidField(
                        field,
                        "'" + text + "' has the wrong check digit: that of " + text.substring(0, 5) + " is "
                                + checkDigit(text));
            }
            return text.substring(0, 5);
        }
        if (AreaCode.isDigits(text, 4)) {
            String padded = "0" + text;
            if (listed.contains(padded) || cities.containsKey(padded) || padsWithoutList) {
                return padded;
            }
            throw unconfirmed(field, text, padded);
        }
        if (!AreaCode.isDigits(text, 5)) {
            throw new InvalidField(
                    field, "'" + text + "' is not a municipality's code of five digits, or six with the check digit");
        }
        if (lostItsZero(text) || (digits.equals(Optional.of(6)) && hasCheckDigit("0" + text))) {
            return choose(field, text);
        }
        if (digits.isEmpty()
                && !isShapedLikeACode(text)
                && !text.startsWith("0")
                && !text.endsWith("000")
                && hasCheckDigit("0" + text)) {
            throw unconfirmed(field, text, "0" + text.substring(0, 4));
        }
        return text;
    }

    private InvalidField unconfirmed(String field, String text, String guess) {
        return new InvalidField(
                field,
                "'" + text + "' may be " + guess + " with its leading zero lost, but "
                        + (listed.isEmpty()
                                ? "there is no area list to confirm it"
                                : "the area list has no such code"));
    }

    /** Between the code as it stands and the one that it would be with a zero in front and a check digit behind. */
    private String choose(String field, String text) {
        String restored = "0" + text.substring(0, 4);
        if (digits.isPresent()) {
            return digits.get() == 5 ? text : restored;
        }
        if (!isShapedLikeACode(text)) {
            return restored;
        }
        boolean possible = standsAlone(text);
        boolean otherwiseKnown = listed.isEmpty() || listed.contains(text);
        if (!isSettled() && !listed.isEmpty() && possible) {
            assumed.add(
                    otherwiseKnown
                            ? "read " + text + " as it stands; if the codes had six digits and lost a zero, it is "
                                    + restored + ", and the file needs --area-digits 6"
                            : "read " + text + " as " + restored
                                    + ", which the area list has; if it is a code as it stands, the file needs --area-digits 5");
        }
        if (possible && (sawZero || (!sawSix && (sawFive || otherwiseKnown)))) {
            return text;
        }
        if (!sawFive || (!possible && sawSix)) {
            return restored;
        }
        throw new InvalidField(
                field,
                "'" + text + "' is either that code, or " + restored
                        + " with its check digit and without its zero; write it in full, or give --area-digits");
    }

    private boolean standsAlone(String text) {
        return listed.contains(text)
                || cities.containsKey(text)
                || (isShapedLikeACode(text) && !prefectures.contains(text.substring(0, 2)));
    }

    private boolean lostItsZero(String text) {
        if (text.charAt(0) == '0' || !hasCheckDigit("0" + text)) {
            return false;
        }
        String restored = "0" + text.substring(0, 4);
        return listed.contains(restored)
                || cities.containsKey(restored)
                || (listed.isEmpty() && padsWithoutList && isShapedLikeACode(restored));
    }

    /** Municipalities are numbered from 100 within their prefecture. */
    private boolean isShapedLikeACode(String code) {
        return code.charAt(2) != '0' || listed.contains(code);
    }

    /** True if the last of six digits is the check digit of the others. */
    public static boolean hasCheckDigit(String six) {
        return six.charAt(5) - '0' == checkDigit(six);
    }

    /** The first five digits, weighted 6 down to 2, modulo 11. */
    private static int checkDigit(String code) {
        int sum = 0;
        for (int i = 0; i < 5; i++) {
            sum += (6 - i) * (code.charAt(i) - '0');
        }
        return (11 - sum % 11) % 10;
    }

    /** Says so if nothing in the file confirmed a reading. */
    Optional<String> note() {
        return assumed.stream().findFirst();
    }
}
