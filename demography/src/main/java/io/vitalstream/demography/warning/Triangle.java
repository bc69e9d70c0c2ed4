package io.vitalstream.demography.warning;

/** The reporting triangle of one kind of event: for each recent day, how many had been notified after each delay. */
final class Triangle {
    /** What is notified later than this is taken never to be. */
    static final int LONGEST_DELAY = 90;
    /** A year before the earliest day that is still incomplete, and the month around it. */
    private static final int DAYS = 365 + LONGEST_DELAY + 38;

    private static final int WIDTH = LONGEST_DELAY + 1;

    private final int asOf;
    private final int[] cells = new int[DAYS * WIDTH];

    /** It holds what was notified through this day. */
    Triangle(int asOf) {
        this.asOf = asOf;
    }

    int asOf() {
        return asOf;
    }

    void add(int day, int delay, int count) {
        if (day > asOf - DAYS && delay <= LONGEST_DELAY && day + delay <= asOf) {
            cells[(asOf - day) * WIDTH + delay] += count;
        }
    }

    void addAll(Triangle other) {
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] += other.cells[cell];
        }
    }

    int at(int day, int delay) {
        return cells[(asOf - day) * WIDTH + delay];
    }

    /** The events of a span of days that had been notified by a day. */
    int notified(int first, int last, int by) {
        int sum = 0;
        for (int day = first; day <= last; day++) {
            for (int delay = 0; delay <= Math.min(LONGEST_DELAY, by - day); delay++) {
                sum += at(day, delay);
            }
        }
        return sum;
    }
}
