package dev.saltus.app.estimate;

import dev.saltus.api.InputException;
import dev.saltus.api.market.PriceSeries;
import dev.saltus.app.spec.Field;
import dev.saltus.app.spec.FieldException;
import dev.saltus.detection.diagnostics.DatedReturns;
import dev.saltus.detection.diagnostics.Sampling;
import dev.saltus.detection.session.BarInterval;
import dev.saltus.detection.session.Sessions;
import dev.saltus.detection.session.TradingHours;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The {@code returns} section of a spec: how prices become returns. */
public record ReturnsSpec(
        @Field(
                value = "How often the price is read: at every bar, or at each day's, week's or month's close.",
                orElse = "bar")
        Sampling sampling,

        @Field("Joins intraday bars into longer ones, as in 5min.") @Nullable
        String interval,

        @Field("The trading hours of intraday bars, as in 09:30-16:00; inferred if absent.") @Nullable
        String session,

        @Field(value = "Whether to keep a move that looks like an unadjusted split.", orElse = "false")
        boolean allowSplits) {
    public ReturnsSpec {
        if (interval != null) {
            FieldException.check("interval", () -> BarInterval.parse(interval));
        }
        if (session != null) {
            FieldException.check("session", () -> TradingHours.parse(session));
        }
    }

    /** The prices in their sessions, at the interval chosen. */
    public Sessions sessions(PriceSeries series) {
        Sessions sessions = Sessions.of(series, session == null ? null : TradingHours.parse(session));
        return interval == null ? sessions : sessions.resample(BarInterval.parse(interval));
    }

    /**
     * The returns to fit.
     *
     * @throws InputException if they are too few or constant, or if one looks like a split
     */
    public DatedReturns toFit(Sessions sessions) {
        DatedReturns returns = sampling.of(sessions);
        returns.returns().requireEnoughFor(1);
        if (!allowSplits) {
            refuseSplit(
                    sampling.thins(sessions) && Sampling.DAILY.suits(sessions) ? Sampling.DAILY.of(sessions) : returns);
        }
        return returns;
    }

    private static void refuseSplit(DatedReturns returns) {
        returns.suspectedSplit().ifPresent(i -> {
            double ratio = Math.exp(returns.returns().get(i));
            throw new InputException(String.format(
                    Locale.ROOT,
                    "on %s the price is %s by %.2f, which looks like a split that the prices were not adjusted for;"
                            + " use adjusted prices, or, if the move is real, give --set returns.allowSplits=true",
                    returns.time(i).toLocalDate(),
                    ratio < 1 ? "divided" : "multiplied",
                    Math.max(ratio, 1 / ratio)));
        });
    }
}
