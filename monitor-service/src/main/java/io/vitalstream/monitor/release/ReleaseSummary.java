package io.vitalstream.monitor.release;

import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.avro.ReleaseRecord;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.export.Mask;
import io.vitalstream.monitor.published.PeriodSummary;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A release as the API describes it.
 *
 * @param today the day that its figures were worked out for
 * @param registrationOffsets for each partition, it has every registration before this offset, and no other
 * @param referenceOffset it has every reference load that ends before this offset
 */
public record ReleaseSummary(
        String name,
        String period,
        Instant createdAt,
        String createdBy,
        LocalDate today,
        List<Long> registrationOffsets,
        long referenceOffset,
        Map<String, String> reference,
        String sha256,
        PeriodSummary summary) {

    static ReleaseSummary of(ReleaseRecord release, Mask mask) {
        PeriodStatus status = release.getStatus();
        return new ReleaseSummary(
                release.getName(),
                status.getPeriod(),
                release.getCreatedAt(),
                release.getCreatedBy(),
                status.getToday(),
                status.getRegistrationOffsets(),
                release.getReferenceOffset(),
                new TreeMap<>(release.getReference()),
                release.getSha256(),
                PeriodSummary.of(
                        Period.of(status.getPeriod()).windowIn(YearMonth.from(status.getToday())),
                        ReferenceData.INITIAL,
                        Optional.of(status),
                        mask));
    }
}
