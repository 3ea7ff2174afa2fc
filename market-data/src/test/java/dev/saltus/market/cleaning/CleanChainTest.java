package dev.saltus.market.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.Interval;
import dev.saltus.api.pricing.Black;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.OptionType;
import dev.saltus.market.Fixtures;
import dev.saltus.market.chain.Carry;
import dev.saltus.market.chain.Chain;
import dev.saltus.market.chain.Exercise;
import dev.saltus.market.chain.Listing;
import dev.saltus.market.chain.OptionQuote;
import dev.saltus.market.cleaning.DroppedQuote.Reason;
import dev.saltus.testing.MarketFiles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CleanChainTest {
    private static final LocalDate DATE = LocalDate.of(2024, 3, 13);
    private static final double RATE = 0.045;
    private static final double DIVIDEND = 0.015;
    private static final double NONE = Double.NaN;

    private static double forward(int days) {
        return 100 * Math.exp((RATE - DIVIDEND) * days / 365);
    }

    private static OptionQuote quote(int days, OptionType type, double strike, double bid, double ask, double spot) {
        LocalDate expiry = DATE.plusDays(days);
        Listing listing = new Listing("", expiry, expiry.atTime(16, 0), type, strike);
        Carry carry = new Carry(spot, NONE, NONE, NONE, NONE);
        return new OptionQuote(DATE.atTime(16, 0), listing, days / 365.0, bid, ask, NONE, NONE, strike, 1, carry);
    }

    /** Calls and puts at a flat volatility, with a spread of 2% of the time value. */
    private static List<OptionQuote> smile(int days, double spot) {
        List<OptionQuote> quotes = new ArrayList<>();
        double discount = Math.exp(-RATE * days / 365);
        for (int strike = 85; strike <= 115; strike++) {
            for (OptionType type : OptionType.values()) {
                double price = discount * Black.price(type, forward(days), strike, days / 365.0, 0.4);
                double half = 0.01 * (price - discount * type.payoff(forward(days), strike));
                quotes.add(quote(days, type, strike, price - half, price + half, spot));
            }
        }
        return quotes;
    }

    private static Chain chain(Stream<OptionQuote> quotes) {
        return new Chain(DATE, Exercise.EUROPEAN, quotes.toList());
    }

    private static Stream<OptionQuote> smiles(int... days) {
        return Arrays.stream(days).mapToObj(each -> smile(each, NONE)).flatMap(List::stream);
    }

    private static CleanChain clean(Stream<OptionQuote> quotes, Filters filters) {
        return CleanChain.of(chain(quotes), Overrides.NONE, filters);
    }

    private static Overrides given(double spot, double rate, double dividend) {
        return new Overrides(new Carry(spot, rate, dividend, NONE, NONE), Map.of(), null);
    }

    @Property(seed = "7", tries = 60)
    void parityFindsTheForwardAndRateDespiteStaleQuotes(
            @ForAll long seed, @ForAll @IntRange(min = 30, max = 900) int days) {
        SplittableRandom random = new SplittableRandom(seed);
        Stream<OptionQuote> quotes = smile(days, NONE).stream().map(quote -> {
            double shift = random.nextInt(12) == 0 ? random.nextDouble(1, 4) : 0;
            return quote.withPrices(quote.bid() + shift, quote.ask() + shift, NONE);
        });
        Forward found = Forwards.of(chain(quotes), Overrides.NONE).all().get(0);
        assertThat(found.forward()).isCloseTo(forward(days), within(0.02));
        assertThat(found.rate()).isCloseTo(RATE, within(0.003));
    }

    @Test
    void shortAndOneSidedExpiriesBorrowFromTheirNeighbours() {
        Stream<OptionQuote> callsOnly =
                smiles(120).filter(quote -> quote.listing().type() == OptionType.CALL);
        List<Forward> forwards = clean(Stream.concat(smiles(7, 60, 200), callsOnly), Filters.DEFAULT)
                .forwards();
        assertThat(forwards)
                .extracting(Forward::source)
                .containsExactly("parity; rate: neighbouring expiries", "parity", "neighbouring expiries", "parity");
        assertThat(forwards.get(0).rate()).isCloseTo(RATE, within(1e-9));
        assertThat(forwards.get(2).forward()).isCloseTo(forward(120), within(1e-9));
    }

    @Test
    void whatTheUserGivesOverridesParity() {
        Forwards forwards = Forwards.of(chain(smiles(365)), given(90, 0.03, 0.01));
        assertThat(forwards.all().get(0).forward()).isCloseTo(90 * Math.exp(0.02), within(1e-12));
        assertThat(forwards.all().get(0).discount()).isCloseTo(Math.exp(-0.03), within(1e-15));
        assertThat(forwards.warnings()).singleElement().asString().contains("parity");
        assertThatThrownBy(() -> given(90, 5.2, NONE)).hasMessageContaining("write 0.052");
    }

    @Test
    void callsAloneNeedASpotAndARate() {
        Chain calls = chain(smiles(365).filter(quote -> quote.listing().type() == OptionType.CALL));
        assertThatThrownBy(() -> Forwards.of(calls, Overrides.NONE)).hasMessageContainingAll("--spot", "--rate");
        CleanChain clean = CleanChain.of(calls, given(100, RATE, DIVIDEND), Filters.DEFAULT);
        assertThat(clean.surface().quotes())
                .hasSize(31)
                .allSatisfy(quote -> assertThat(quote.impliedVolatility()).isCloseTo(0.4, within(1e-10)));
    }

    @Test
    void warnsOfAStaleSpotAndOfAmericanQuotes() {
        assertThat(clean(smile(35, 100).stream(), Filters.DEFAULT).warnings()).isEmpty();
        CleanChain stale =
                CleanChain.of(new Chain(DATE, Exercise.AMERICAN, smile(35, 103)), Overrides.NONE, Filters.DEFAULT);
        assertThat(stale.warnings())
                .hasSize(2)
                .anyMatch(warning -> warning.contains("stale"))
                .anyMatch(warning -> warning.contains("American"));
        assertThat(stale.spot()).isCloseTo(100, within(0.2));
    }

    @Test
    void flagsAnExpiryThatIsDearerThanTheNext() {
        assertThat(clean(smiles(60, 61), Filters.DEFAULT).warnings()).isEmpty();
        Stream<OptionQuote> cheapPuts = smiles(61)
                .filter(quote -> quote.listing().type() == OptionType.PUT
                        && quote.listing().strike() < 89)
                .map(quote -> quote.withPrices(0.9 * quote.bid(), 0.9 * quote.ask(), NONE));
        CleanChain clean =
                CleanChain.of(chain(Stream.concat(smiles(60), cheapPuts)), given(100, RATE, DIVIDEND), Filters.DEFAULT);
        assertThat(clean.warnings())
                .singleElement()
                .asString()
                .contains("calendar", "(2024-05-12 85 put, 2024-05-12 86 put, 2024-05-12 87 put)");
        assertThat(clean.surface().size()).isEqualTo(31 + 4);
    }

    @Test
    void everyQuoteIsKeptOrDroppedWithItsReason() {
        List<OptionQuote> quotes = Stream.concat(
                        Stream.of(
                                quote(60, OptionType.CALL, 110, 1, 9, NONE),
                                quote(0, OptionType.CALL, 100, 1, 2, NONE),
                                quote(2, OptionType.CALL, 101, 1, 2, NONE),
                                quote(60, OptionType.CALL, 150, 0, 0, NONE),
                                quote(60, OptionType.CALL, 160, 0, 0.05, NONE),
                                quote(60, OptionType.CALL, 170, 0.03, 0.02, NONE),
                                quote(60, OptionType.PUT, 50, 60, 61, NONE),
                                quote(60, OptionType.PUT, 10, 0.01, 0.01, NONE),
                                quote(60, OptionType.PUT, 90.5, 0.5, 0.6, NONE)),
                        smiles(60))
                .toList();
        CleanChain clean = clean(quotes.stream(), Filters.DEFAULT);
        assertThat(clean.surface().size()).isEqualTo(31);
        assertThat(clean.dropped().stream().filter(drop -> drop.reason() != Reason.IN_THE_MONEY))
                .extracting(drop ->
                        drop.reason().name() + " " + drop.quote().listing().strike())
                .containsExactlyInAnyOrder(
                        "SUPERSEDED 110.0",
                        "EXPIRED 100.0",
                        "TOO_NEAR 101.0",
                        "NO_PRICE 150.0",
                        "NO_BID 160.0",
                        "CROSSED 170.0",
                        "OUT_OF_BOUNDS 50.0",
                        "DELTA 10.0",
                        "ARBITRAGE 90.5");
        assertThat(clean.surface().size() + clean.dropped().size()).isEqualTo(quotes.size());

        CleanChain all = clean(quotes.stream(), Filters.ALL_QUOTES);
        assertThat(all.droppedByReason())
                .containsOnlyKeys(Reason.SUPERSEDED, Reason.EXPIRED, Reason.NO_PRICE, Reason.OUT_OF_BOUNDS);
        assertThat(all.warnings()).anyMatch(warning -> warning.contains("are kept") && warning.contains("90.5 put"));
    }

    @Test
    void filtersByTypeDaysMoneynessVolumeAndSpread() {
        Function<Double, Filters> withSpread = spread -> new Filters(
                Filters.InTheMoney.AUTO,
                true,
                true,
                true,
                Interval.closed(45, 75),
                Interval.POSITIVE,
                Interval.closed(1.05, 1.10),
                OptionType.CALL,
                92,
                spread,
                0);
        Chain chain = chain(
                IntStream.of(30, 60, 90).mapToObj(days -> smile(days, 100)).flatMap(List::stream));
        assertThat(CleanChain.of(chain, Overrides.NONE, withSpread.apply(1.0))
                        .surface()
                        .contracts())
                .extracting(Contract::strike)
                .containsExactly(92.0, 93.0, 94.0, 95.0);
        assertThatThrownBy(CleanChain.of(chain, Overrides.NONE, withSpread.apply(1e-3))::requireQuotes)
                .hasMessageContainingAll("4 spread too wide (filter maxSpread)", "--all-quotes");
    }

    @ParameterizedTest
    @CsvSource({"dax-2002-07-05.csv, 104, 13, 703", "spx-2002-04-18.csv, 75, 29, 610"})
    void keepsEveryQuoteOfTheExamples(String name, int quotes, int shortest, int longest) {
        Chain chain = Fixtures.chain(MarketFiles.inProject("examples/data/" + name));
        List<Contract> contracts =
                CleanChain.of(chain, Overrides.NONE, Filters.DEFAULT).surface().contracts();
        assertThat(contracts).hasSize(quotes);
        assertThat(contracts.get(0).maturity()).isEqualTo(shortest / 365.0);
        assertThat(contracts.get(quotes - 1).maturity()).isEqualTo(longest / 365.0);
    }
}
