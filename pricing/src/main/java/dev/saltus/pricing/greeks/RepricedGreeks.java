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
import java.util.function.DoubleUnaryOperator;

/** Greeks from differences of prices. The steps are wide, because pricers of exotic options have few digits to lose. */
record RepricedGreeks(Pricer pricer, Settings settings, Model model, Values values, Contract contract) {
    private static final double STEP = 0.005;
    private static final double RATE_STEP = 1e-4;

    Greeks greeks() {
        PriceProcess process = model.process(values);
        double maturity = contract.maturity();
        double[] bySpot = bySpot(process);
        double shorter = price(process, 0, 0, maturity * (1 - STEP));
        double longer = price(process, 0, 0, maturity * (1 + STEP));
        return new Greeks(
                bySpot[0],
                bySpot[1],
                (shorter - longer) / (2 * STEP * maturity),
                (price(process, 0, RATE_STEP, maturity) - price(process, 0, -RATE_STEP, maturity)) / (2 * RATE_STEP),
                Double.NaN,
                Stencil.byParameter(
                        model,
                        values,
                        STEP,
                        stencil -> stencil.derivative(near -> new Complex(price(near, 0, 0, maturity), 0))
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
        DoubleUnaryOperator at = steps -> price(process, steps * step, 0, contract.maturity());
        double here = at.applyAsDouble(0);
        double next = at.applyAsDouble(1);
        if (side == 0) {
            double previous = at.applyAsDouble(-1);
            return new double[] {(next - previous) / (2 * step), (next - 2 * here + previous) / (step * step)};
        }
        double second = at.applyAsDouble(2);
        double third = at.applyAsDouble(3);
        return new double[] {
            (18 * next - 11 * here - 9 * second + 2 * third) / (6 * step),
            (2 * here - 5 * next + 4 * second - third) / (step * step)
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

    /** NaN unless the pricer vouches for the price. */
    private double price(PriceProcess process, double spotShift, double rateShift, double maturity) {
        Market market = contract.market();
        Contract shifted = new Contract(
                new Market(market.spot() + spotShift, market.rate() + rateShift, market.dividend()),
                contract.type(),
                contract.strike(),
                maturity,
                contract.style());
        if (pricer.decline(process, shifted).isPresent()) {
            return Double.NaN;
        }
        Prices prices = new Prices(1);
        pricer.prepare(List.of(shifted), settings).price(process, prices);
        return prices.ok(0) ? prices.value(0) : Double.NaN;
    }
}
