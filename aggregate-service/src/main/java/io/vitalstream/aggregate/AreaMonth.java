package io.vitalstream.aggregate;

import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.schemas.Keys;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** One code's month. */
record AreaMonth(AreaCode area, YearMonth month) {

    static AreaMonth parse(String name) {
        int slash = name.indexOf('/');
        return new AreaMonth(new AreaCode(name.substring(0, slash)), YearMonth.parse(name.substring(slash + 1)));
    }

    /** As in a key: 31201/2023-04. */
    String name() {
        return Keys.of(area.text(), month.toString());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AreaMonth that && area.equals(that.area) && month.equals(that.month);
    }

    /** A record's own would give neighbouring codes and years the same hashes. */
    @Override
    public int hashCode() {
        return area.text().hashCode() * 4099 + month.getYear() * 12 + month.getMonthValue();
    }
}
