package io.vitalstream.files;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.cause.CauseGroups;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The languages of what is written for people: explanations, tables, and the words for flags. */
public enum Language {
    EN,
    JA;

    private static final Pattern SLOT = Pattern.compile("\\{([0-9])}");

    /** The phrase with this name, with its numbered slots filled. A name from a later version stands for itself. */
    public String say(String name, String... values) {
        ResourceBundle phrases = phrases();
        return phrases.containsKey(name)
                ? SLOT.matcher(phrases.getString(name))
                        .replaceAll(slot -> Matcher.quoteReplacement(values[Integer.parseInt(slot.group(1))]))
                : name.substring(name.indexOf('.') + 1);
    }

    /** Every phrase of a kind, such as {@code flag}, by the rest of its name. */
    public Map<String, String> all(String kind) {
        Map<String, String> found = new TreeMap<>();
        phrases().keySet().stream()
                .filter(name -> name.startsWith(kind + "."))
                .forEach(name ->
                        found.put(name.substring(kind.length() + 1), phrases().getString(name)));
        return found;
    }

    /** An official group has an English name too. One that was loaded has only the name it was given. */
    public String nameOf(CauseGroup cause) {
        return CauseGroups.OFFICIAL.list().contains(cause) && phrases().containsKey("cause." + cause.id())
                ? say("cause." + cause.id())
                : cause.name();
    }

    public static Language of(String label) {
        return Labels.parse(Language.class, label)
                .orElseThrow(() -> new InvalidField("lang", "'" + label + "' is neither ja nor en"));
    }

    private ResourceBundle phrases() {
        return ResourceBundle.getBundle("io.vitalstream.files.phrases-" + Labels.of(this), Locale.ROOT);
    }
}
