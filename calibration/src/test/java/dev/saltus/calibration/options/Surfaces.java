package dev.saltus.calibration.options;

import dev.saltus.api.Plugins;
import dev.saltus.api.Settings;
import dev.saltus.api.calibration.Candidate;
import dev.saltus.api.calibration.FitRequest;
import dev.saltus.api.market.Quote;
import dev.saltus.api.market.Surface;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Values;
import dev.saltus.api.pricing.Black;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import dev.saltus.api.pricing.OptionType;
import dev.saltus.api.pricing.Prices;
import dev.saltus.pricing.AutoPricer;
import dev.saltus.testing.MarketFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The example chains and simulated ones, as surfaces. */
final class Surfaces {
    static final Plugins PLUGINS = Plugins.load();
    private static final LocalDate TODAY = LocalDate.of(2024, 1, 2);
    private static final Market MARKET = new Market(100, 0.03, 0.01);

    private Surfaces() {}

    static FitRequest request(String model, Surface surface) {
        return FitRequest.of(Candidate.of(PLUGINS.model(model)), surface);
    }

    /** Columns: date, spot, rate, dividend, days, strike, implied volatility. */
    static Surface dax() {
        return read("dax-2002-07-05.csv", row -> {
            double maturity = Double.parseDouble(row[4]) / 365;
            return quote(market(row), Double.parseDouble(row[5]), maturity, Double.parseDouble(row[6]));
        });
    }

    /** Columns: date, spot, rate, dividend, expiry, type, strike, price. */
    static Surface spx() {
        return read("spx-2002-04-18.csv", row -> {
            double maturity = ChronoUnit.DAYS.between(LocalDate.parse(row[0]), LocalDate.parse(row[4])) / 365.0;
            Contract call = Contract.european(market(row), OptionType.CALL, Double.parseDouble(row[6]), maturity);
            return quote(call, Double.parseDouble(row[7]));
        });
    }

    /** A model's own prices: three maturities, each with nine strikes that widen with it. */
    static Surface simulated(String model, double... values) {
        Model family = PLUGINS.model(model);
        PriceProcess process = family.process(Values.of(family, values));
        List<Contract> contracts = new ArrayList<>();
        for (double maturity : new double[] {0.1, 0.4, 1}) {
            for (int k = -5; k <= 3; k++) {
                contracts.add(outOfTheMoney(MARKET, 100 * Math.exp(0.1 * k * Math.sqrt(maturity)), maturity));
            }
        }
        Prices prices = new Prices(contracts.size());
        AutoPricer.of(PLUGINS.pricers()).prepare(contracts, Settings.DEFAULTS).price(process, prices);
        return of(IntStream.range(0, contracts.size()).mapToObj(i -> quote(contracts.get(i), prices.value(i))));
    }

    /** One maturity on a spot of 100, from pairs of strike and volatility. */
    static Surface smile(double maturity, double... pairs) {
        return of(IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> quote(MARKET, pairs[2 * i], maturity, pairs[2 * i + 1])));
    }

    static Surface of(Stream<Quote> quotes) {
        return new Surface(TODAY, quotes.toList());
    }

    /** The same quotes, with a bid and an ask this many volatility points to either side. */
    static Surface withSpreads(Surface surface, double halfSpread) {
        return of(surface.quotes().stream().map(quote -> {
            double bid = black(quote.contract(), quote.impliedVolatility() - halfSpread);
            double ask = black(quote.contract(), quote.impliedVolatility() + halfSpread);
            return new Quote(
                    "", quote.expiry(), quote.contract(), quote.price(), quote.impliedVolatility(), bid, ask, 1, 1);
        }));
    }

    /** The same contracts, with each volatility moved by what its position gives. */
    static Surface shifted(Surface surface, IntToDoubleFunction shift) {
        return of(IntStream.range(0, surface.size()).mapToObj(i -> {
            Quote quote = surface.quotes().get(i);
            return quote(quote.contract(), black(quote.contract(), quote.impliedVolatility() + shift.applyAsDouble(i)));
        }));
    }

    static Quote quote(Market market, double strike, double maturity, double volatility) {
        Contract contract = outOfTheMoney(market, strike, maturity);
        return quote(contract, black(contract, volatility));
    }

    private static Quote quote(Contract contract, double price) {
        double volatility = Black.impliedVolatility(
                contract.type(),
                contract.forward(),
                contract.strike(),
                contract.maturity(),
                price / contract.discount());
        LocalDate expiry = TODAY.plusDays(Math.round(365 * contract.maturity()));
        return new Quote("", expiry, contract, price, volatility, Double.NaN, Double.NaN, Double.NaN, 1);
    }

    private static Contract outOfTheMoney(Market market, double strike, double maturity) {
        return Contract.european(market, OptionType.outOfTheMoney(market.forward(maturity), strike), strike, maturity);
    }

    private static double black(Contract contract, double volatility) {
        return contract.discount()
                * Black.price(contract.type(), contract.forward(), contract.strike(), contract.maturity(), volatility);
    }

    private static Market market(String[] row) {
        return new Market(Double.parseDouble(row[1]), Double.parseDouble(row[2]), Double.parseDouble(row[3]));
    }

    private static Surface read(String name, Function<String[], Quote> quote) {

        try (Stream<String> lines = Files.lines(MarketFiles.inProject("examples/data/" + name))) {
            return of(lines.skip(1).map(line -> quote.apply(line.split(",", -1))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
