package dev.saltus.app.compare;

import static dev.saltus.app.Invocation.saltus;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.Plugins;
import dev.saltus.api.Settings;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Values;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import dev.saltus.api.pricing.OptionType;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Prices;
import dev.saltus.api.pricing.Style;
import dev.saltus.app.Csv;
import dev.saltus.pricing.AutoPricer;
import dev.saltus.testing.MarketFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A chain simulated by the American pricer at a 5% rate, and then fitted as a user would. */
class AmericanChainTest {
    private static final Map<String, Double> TRUTH =
            Map.of("sigma", 0.2, "lambda", 1.0, "jumpMean", -0.1, "jumpVol", 0.15);
    private static final Market MARKET = new Market(100, 0.05, 0);

    @TempDir
    static Path folder;

    private static Path chain;

    @BeforeAll
    static void simulate() throws IOException {
        Model merton = Plugins.load().model("merton");
        List<Contract> contracts = new ArrayList<>();
        for (int days : new int[] {30, 91, 182, 365}) {
            for (int strike = 70; strike <= 130; strike += 5) {
                contracts.add(new Contract(MARKET, OptionType.CALL, strike, days / 365.0, Style.AMERICAN));
                contracts.add(new Contract(MARKET, OptionType.PUT, strike, days / 365.0, Style.AMERICAN));
            }
        }
        Prices prices = new Prices(contracts.size());
        AutoPricer.installed()
                .prepare(contracts, Settings.DEFAULTS.with(Pricer.TOLERANCE, 1e-5))
                .price(merton.process(Values.of(merton, TRUTH)), prices);
        StringBuilder text = new StringBuilder("date,spot,exercise,days,type,strike,price\n");
        for (int i = 0; i < contracts.size(); i++) {
            Contract one = contracts.get(i);
            text.append(String.format(
                    Locale.ROOT,
                    "2024-01-02,100,american,%.0f,%s,%s,%.6f%n",
                    365 * one.maturity(),
                    one.type(),
                    one.strike(),
                    prices.value(i)));
        }
        chain = Files.writeString(folder.resolve("simulated.csv"), text);
    }

    @Test
    void theParametersComeBackWhenTheRateIsGiven() throws IOException {
        Path out = compare("given", "--rate", 0.05);
        assertThat(worstMiss(out)).isLessThan(0.03);
        assertThat(Files.readString(out.resolve("report.html"))).contains("Early exercise");
        for (Csv.Row row : Csv.read(out.resolve("premiums.csv"))) {
            assertThat(row.number("premium")).isBetween(0.0, row.text("type").equals("put") ? 1 : 0.01);
        }
    }

    @Test
    void parityFindsTheRateOnceThePremiumsAreOut() {
        Path out = compare("parity");
        Csv.Row last = Csv.read(out.resolve("forwards.csv")).get(3);
        assertThat(-Math.log(last.number("discount"))).isCloseTo(0.05, within(0.005));
        assertThat(last.number("forward")).isCloseTo(MARKET.forward(1), within(0.2));
        assertThat(worstMiss(out)).isLessThan(0.04);
    }

    @Test
    void aSpotOutOfStepWithTheQuotesGivesNearCallsNoPremium() throws IOException {
        Path stale = Files.writeString(
                folder.resolve("stale.csv"), Files.readString(chain).replace(",100,american", ",100.45,american"));
        Path out = folder.resolve("stale");
        saltus("compare", stale, "--models", "bs", "--rate", 0.05, "--out", out).succeeded();
        assertThat(Csv.read(out.resolve("premiums.csv")))
                .filteredOn(row -> row.text("type").equals("call") && row.number("maturity") < 0.1)
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.number("premium")).isLessThan(1e-4));
    }

    @Test
    void takenAsEuropeanTheSameQuotesMislead() {
        Path out = compare("european", "--exercise", "european");
        assertThat(worstMiss(out)).isGreaterThan(0.05);
        assertThat(Csv.read(out.resolve("forwards.csv")).get(3).number("forward"))
                .isLessThan(MARKET.forward(1) - 0.5);
        assertThat(out.resolve("premiums.csv")).doesNotExist();
    }

    @Test
    void aVendorsDayHasSmallPremiumsAtLowRates() {
        Path out = folder.resolve("nvda");
        saltus(
                        "compare",
                        MarketFiles.get("panels/nvda-american-eod-2016-01-optionsdx-stripped.csv"),
                        "--date",
                        "2016-01-15",
                        "--exercise",
                        "american",
                        "--rate",
                        0.005,
                        "--models",
                        "bs",
                        "--out",
                        out)
                .succeeded();
        double largest = Csv.read(out.resolve("premiums.csv")).stream()
                .mapToDouble(row -> row.number("premium"))
                .max()
                .orElseThrow();
        assertThat(largest).isBetween(0.001, 0.05);
    }

    private static Path compare(String name, Object... options) {
        Path out = folder.resolve(name);
        saltus(Stream.concat(Stream.of("compare", chain, "--models", "merton", "--out", out), Stream.of(options))
                        .toArray())
                .succeeded();
        return out;
    }

    /** The greatest relative error of a fitted parameter. */
    private static double worstMiss(Path out) {
        return Csv.read(out.resolve("parameters.csv")).stream()
                .mapToDouble(row -> Math.abs(row.number("value") / TRUTH.get(row.text("parameter")) - 1))
                .max()
                .orElseThrow();
    }
}
