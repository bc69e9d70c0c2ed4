package io.vitalstream.estimator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InflowTest {
    private final Inflow inflow = new Inflow();

    @Test
    void freshCountsAreFittedAtOnce() {
        inflow.arrived(900, 1000);

        assertThat(inflow.allowsAFit(1050)).isTrue();
    }

    @Test
    void backlogIsReadFirstButNotForEver() {
        inflow.arrived(0, 10_000);
        assertThat(inflow.allowsAFit(10_050)).isFalse();

        inflow.arrived(100, 14_990);
        assertThat(inflow.allowsAFit(14_999)).isFalse();
        assertThat(inflow.allowsAFit(15_000)).isTrue();
    }

    @Test
    void freshRecordEndsTheWaitForABacklog() {
        inflow.arrived(0, 9000);
        assertThat(inflow.allowsAFit(9100)).isFalse();
        inflow.arrived(9000, 9100);
        assertThat(inflow.allowsAFit(9110)).isTrue();
    }
}
