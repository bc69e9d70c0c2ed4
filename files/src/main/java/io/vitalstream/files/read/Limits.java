package io.vitalstream.files.read;

/** How large a file may be. Each is well above real use; past one, reading stops with a message that names it. */
public final class Limits {

    public static final long MIB = 1L << 20;

    /** The characters of one row. */
    static final int LONGEST_ROW = 1024 * 1024;

    /** Objects and lists within one another. */
    public static final int JSON_DEPTH = 50;

    /** Text, once unpacked. Registrations are streamed, so this bounds time and not memory. */
    static final long UNPACKED = 32 * 1024 * MIB;

    /** Unpacked bytes for each packed one, beyond the first {@link #UNJUDGED}. Registrations come to under 100. */
    static final int PACKING = 500;

    static final long UNJUDGED = 16 * MIB;

    /** An xls file is read whole into memory. */
    static final long XLS = 32 * MIB;

    /** An xlsx file is streamed, from a copy on disk. */
    static final long XLSX = 256 * MIB;

    static final long XLSX_UNPACKED = 2048 * MIB;

    /** A part that is not a sheet, such as the shared strings, is held in memory. So is one row of a sheet. */
    static final long XLSX_PART = 64 * MIB;

    static final long XLSX_ROW = 8 * MIB;

    /** Reference data is held in memory by every service. */
    public static final long REFERENCE = 64 * MIB;

    public static final int REFERENCE_ROWS = 1_000_000;

    public static final long BOUNDARIES = 32 * MIB;

    private Limits() {}

    public static String inWords(long bytes) {
        return bytes % (1024 * MIB) == 0
                ? bytes / (1024 * MIB) + " GiB"
                : bytes % MIB == 0 ? bytes / MIB + " MiB" : bytes + " bytes";
    }
}
