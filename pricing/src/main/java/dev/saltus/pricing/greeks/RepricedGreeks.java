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

/** Greeks from differences of prices. The steps are wide, because pricers of exotic options have few digits to lose. */
record RepricedGreeks(Pricer pricer, Settings settings, Model model, Values values, Contract contract) {
    private static final double STEP = 0.005;
    private static final double RATE_STEP = 1e-4;

    Greeks greeks() {
        PriceProcess process = model.process(values);
        double maturity = contract.maturity();
        double step = spotStep(process);
        double up = price(process, step, 0, maturity);
        double down = price(process, -step, 0, maturity);
        double shorter = price(process, 0, 0, maturity * (1 - STEP));
        double longer = price(process, 0, 0, maturity * (1 + STEP));
        return new Greeks(
                (up - down) / (2 * step),
                (up - 2 * price(process, 0, 0, maturity) + down) / (step * step),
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

    /** A fiftieth of a standard deviation, and never across a barrier or a lookback's extreme. */
    private double spotStep(PriceProcess process) {
        double spot = contract.market().spot();
        double share = STEP;
        if (process instanceof CharacteristicFunction transform && Double.isFinite(contract.maturity())) {
            share = Math.min(share, transform.spread(contract.maturity()) / 50);
        }
        if (contract.style() instanceof Style.Barrier barrier) {
            return Math.min(share * spot, Math.abs(spot - barrier.level()) / 2);
        }
        return contract.style() instanceof Style.Lookback
                ? Math.min(share * spot, Math.abs(spot - contract.strike()) / 2)
                : share * spot;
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
