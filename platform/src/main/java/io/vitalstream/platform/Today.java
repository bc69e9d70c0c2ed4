package io.vitalstream.platform;

import java.time.LocalDate;

/** The clock that periods roll on. */
@FunctionalInterface
public interface Today {

    /** The date in Japan. */
    LocalDate get();
}
