package dev.saltus.app.detect;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.app.spec.Field;
import dev.saltus.app.spec.FieldException;
import dev.saltus.detection.jumps.JumpScan;
import dev.saltus.detection.jumps.LeeMykland;
import dev.saltus.detection.jumps.StalePrices;
import dev.saltus.detection.session.BarInterval;
import dev.saltus.detection.session.Sessions;
import dev.saltus.detection.session.TradingHours;
import dev.saltus.market.series.PriceHistory;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code detection} section of a spec. */
public record DetectionSpec(
        @Field("The trading hours, as in 09:30-16:00; inferred from the times by default.") @Nullable
        String session,

        @Field("Coarser bars to test, as in 5min, 1h or 1d.") @Nullable
        String resample,

        @Field(value = "The window K, in bars; by default it follows from their length.", min = 3, max = 1e6) @Nullable
        Integer window,

        @Field(value = "The chance of any false jump in the whole series.", orElse = "0.01")
        double significance,

        @Field(value = "Whether to correct for the pattern of volatility over the day.", orElse = "auto")
        JumpScan.PeriodicityChoice periodicity,

        @Field(value = "Whether to correct for repeated prices.", orElse = "correct")
        StalePrices stale) {

    public DetectionSpec {
        FieldException.check("session", () -> Optional.ofNullable(session).ifPresent(TradingHours::parse));
        FieldException.check("resample", () -> Optional.ofNullable(resample).ifPresent(BarInterval::parse));
        FieldException.check("significance", () -> Interval.open(0, 1).require("significance", significance));
    }

    /**
     * Scans a series.
     *
     * @param live whether each bar is judged by earlier ones alone
     */
    public JumpScan scan(PriceHistory prices, boolean live) {
        try {
            Sessions given = Sessions.of(prices.series(), session == null ? null : TradingHours.parse(session));
            Sessions sessions = resample == null ? given : given.resample(BarInterval.parse(resample));
            LeeMykland test = new LeeMykland(
                    window == null ? LeeMykland.defaultWindow(sessions.schedule()) : window, significance, stale);
            return live
                    ? JumpScan.live(sessions, test, periodicity)
                    : JumpScan.withHindsight(sessions, test, periodicity);
        } catch (InputException e) {
            throw e.at(prices.reading().name());
        }
    }
}
