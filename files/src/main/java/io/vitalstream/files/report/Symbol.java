package io.vitalstream.files.report;

/** What the ministry's tables print in place of a number. */
enum Symbol {
    NONE("－"),
    CANNOT_OCCUR("・"),
    UNKNOWN("…");

    private final String text;

    Symbol(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }
}
