package dev.saltus.app.cli;

import dev.saltus.app.spec.SpecDraft;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the bars of a series. */
final class BarOptions {
    @Option(names = "--session", paramLabel = "HOURS", description = "As in 09:30-16:00 (default: inferred).")
    private @Nullable String session;

    @Option(names = "--resample", paramLabel = "BAR", description = "Join bars into longer ones: 5min, 1h or 1d.")
    private @Nullable String resample;

    SpecDraft applyTo(SpecDraft draft, String section) {
        return draft.set(section + ".session", session).set(section + ".resample", resample);
    }
}
