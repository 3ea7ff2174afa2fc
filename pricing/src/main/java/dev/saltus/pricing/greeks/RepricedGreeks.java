package dev.saltus.pricing.greeks;

import dev.saltus.api.Settings;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Values;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Prices;
import dev.saltus.api.pricing.Style;
import java.util.List;
import java.util.stream.IntStream;

/** Greeks from differences of prices. The steps are wide, because pricers of exotic options have few digits to lose. */
record RepricedGreeks(Pricer pricer, Settings settings, Model model, Values values, Contract contract) {
    private static final double STEP = 0.005;
    private static final double RATE_STEP = 1e-4;

    Greeks greeks() {
        PriceProcess process = model.process(values);
        double maturity = contract.maturity();
        double[] bySpot = bySpot(process);
        double shorter = price(process, 0, maturity * (1 - STEP));
        double longer = price(process, 0, maturity * (1 + STEP));
        return new Greeks(
                bySpot[0],
                bySpot[1],
                (shorter - longer) / (2 * STEP * maturity),
                (price(process, RATE_STEP, maturity) - price(process, -RATE_STEP, maturity)) / (2 * RATE_STEP),
                Double.NaN,
                Stencil.byParameter(
                        model,
                        values,
                        Stencil.COARSE,
                        STEP,
                        stencil -> stencil.derivative(near -> new Complex(price(near, 0, maturity), 0))
                                .re()));
    }

    /** Delta and gamma, from one side only where the other would cross a kink. */
    private double[] bySpot(PriceProcess process) {
        double share = process instanceof CharacteristicFunction transform && Double.isFinite(contract.maturity())
                ? Math.min(STEP, transform.spread(contract.maturity()) / 50)
                : STEP;
        double width = share * contract.market().spot();
        int side = safeSide(width);
        double step = side == 0 ? width : side * width;
        double[] at = prices(
                process,
                IntStream.rangeClosed(side == 0 ? -1 : 0, side == 0 ? 1 : 3)
                        .mapToObj(steps -> shifted(steps * step, 0, contract.maturity()))
                        .toList());
        if (side == 0) {
            return new double[] {(at[2] - at[0]) / (2 * step), (at[2] - 2 * at[1] + at[0]) / (step * step)};
        }
        return new double[] {
            (18 * at[1] - 11 * at[0] - 9 * at[2] + 2 * at[3]) / (6 * step),
            (2 * at[0] - 5 * at[1] + 4 * at[2] - at[3]) / (step * step)
        };
    }

    /** The direction away from a barrier or a lookback's extreme that lies within a step of the spot; else 0. */
    private int safeSide(double step) {
        double spot = contract.market().spot();
        if (contract.style() instanceof Style.Barrier barrier && Math.abs(spot - barrier.level()) <= step) {
            return spot > barrier.level()
                            || spot == barrier.level() && barrier.knock().up()
                    ? 1
                    : -1;
        }
        boolean nearExtreme = contract.style() instanceof Style.Lookback && Math.abs(spot - contract.strike()) <= step;
        return nearExtreme ? contract.type().sign() : 0;
    }

    private double price(PriceProcess process, double rateShift, double maturity) {
        return prices(process, List.of(shifted(0, rateShift, maturity)))[0];
    }

    private Contract shifted(double spotShift, double rateShift, double maturity) {
        Market market = contract.market();
        return new Contract(
                new Market(market.spot() + spotShift, market.rate() + rateShift, market.dividend()),
                contract.type(),
                contract.strike(),
                maturity,
                contract.style());
    }

    /** NaN unless the pricer vouches for the price. Priced together, they share a grid, whose errors cancel. */
    private double[] prices(PriceProcess process, List<Contract> near) {
        Prices prices = new Prices(near.size());
        boolean accepted =
                near.stream().allMatch(one -> pricer.decline(process, one).isEmpty());
        if (accepted) {
            pricer.prepare(near, settings).price(process, prices);
        }
        return IntStream.range(0, near.size())
                .mapToDouble(i -> accepted && prices.ok(i) ? prices.value(i) : Double.NaN)
                .toArray();
    }
}
