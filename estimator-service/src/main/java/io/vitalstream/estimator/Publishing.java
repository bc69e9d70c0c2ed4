package io.vitalstream.estimator;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** When a figure whose own counts have not changed is published again. */
@ConfigMapping(prefix = "vitalstream.publishing")
public interface Publishing {

    /** The share of its published value by which a figure, or its standard error, may drift. */
    @WithDefault("0.0005")
    double tolerance();

    /** The longest time between publications of the exact fit. Each new day brings one too. */
    @WithDefault("24h")
    Duration sweep();
}
