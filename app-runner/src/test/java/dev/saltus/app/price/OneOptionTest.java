package dev.saltus.app.price;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.app.Csv;
import dev.saltus.app.Invocation;
import dev.saltus.app.cli.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OneOptionTest {
    private static final String BS = "--model bs --param sigma=0.2 --type call --strike 100 --maturity 1 ";
    private static final String KOU = "--model kou --param sigma=0.2,lambda=3,pUp=0.3,etaUp=50,etaDown=25 --rate 5% ";

    @Test
    void aReaderGetsOneFigureALine() {
        Invocation run = price(BS + "--spot 100 --rate 0.05 --greeks").succeeded();

        // From the closed forms, by scipy.
        assertThat(run.out())
                .containsPattern("price +10.45058357\n")
                .containsPattern("implied_vol +0.2\n")
                .containsPattern("delta +0.63683065")
                .containsPattern("d_sigma +37.52403")
                .containsPattern("status +ok");
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--type put --strike 110 --maturity 1 --payoff lookback, 17.008749",
        "--type put --strike 100 --maturity inf --exercise american, 14.2502472",
        "--type put --strike 100 --exercise perpetual, 14.2502472",
        "--type call --strike 100 --maturity 365d --barrier-type up-in --barrier 120, 10.053066"
    })
    void exoticTermsReachTheirPricers(String terms, double expected) {
        assertThat(row(KOU + "--spot 100 " + terms).number("price")).isCloseTo(expected, within(2e-5));
    }

    @Test
    void theTreeGivesBothBoundsAndTheHedge() {
        Csv.Row row = row("--model bjn --param sigma=0.2,maxUp=0.158114,maxDown=0.158114 --setting steps=4"
                + " --type call --spot 100 --strike 100 --maturity 0.4 --greeks");

        assertThat(row.number("lower_bound")).isCloseTo(4.7403, within(1e-4));
        assertThat(row.number("upper_bound")).isCloseTo(6.3161, within(1e-4));
        assertThat(row.number("hedge_ratio")).isBetween(0.5, 0.6);
    }

    @Test
    void anOptionOnAFutureIsDiscountedUnlessItIsMargined() {
        double black = 7.965567455405804; // 100 (2 N(0.1) − 1)

        Csv.Row paidUpFront = row(BS + "--future 100 --rate 0.05 --greeks");
        Csv.Row margined = row(BS + "--future 100 --rate 0.05 --margined --greeks");

        assertThat(paidUpFront.number("price")).isCloseTo(black * Math.exp(-0.05), within(1e-12));
        assertThat(paidUpFront.number("rho")).isCloseTo(-black * Math.exp(-0.05), within(1e-12));
        assertThat(margined.number("price")).isCloseTo(black, within(1e-12));
        assertThat(margined.number("rho")).isZero();
    }

    @Test
    void aFutureBesideTheSpotGivesTheRateOrTheDividend() {
        assertThat(row(BS + "--spot 100 --future 101 --future-maturity 0.25").number("rate"))
                .isCloseTo(4 * Math.log(1.01), within(1e-15));
        assertThat(row(BS + "--spot 100 --future 101 --rate 0.03").number("dividend"))
                .isCloseTo(0.03 - Math.log(1.01), within(1e-15));
    }

    @Test
    void aPercentageInADecimalFieldIsNamed() {
        String put = "--price 107.35 --type put --spot 3576.1 --strike 3575 --maturity 0.139726 --rate ";

        price(put + "-0.618873").refused("percentage in a decimal field", "-0.00618873", "0.1994166547");
        assertThat(row(put + "-0.00618873").number("implied_vol")).isCloseTo(0.1994166547, within(1e-10));
        assertThat(price(BS + "--spot 100 --rate 5").err()).contains("warning: rate 5", "5% is 0.05");
        assertThat(price(BS.replace("0.2", "20") + "--spot 100").err()).contains("warning: sigma 20", "20% is 0.2");
    }

    @Test
    void aCallBelowItsBoundSuggestsAMissingDividend() {
        price("--market-price 1529.75 --type call --spot 4127.83 --strike 2600 --maturity 0.527778 --rate 0.01")
                .refused("lower bound of 1541.52", "dividend");
    }

    @Test
    void aSimulationFollowsItsSeedAndGivesItsStandardError() {
        String simulated = BS + "--spot 100 --rate 0.05 --pricer monte-carlo --setting paths=2000 --seed ";
        Csv.Row first = row(simulated + 1);

        assertThat(first.number("price")).isCloseTo(10.45058357, within(3 * first.number("error")));
        assertThat(row(simulated + 1)).isEqualTo(first);
        assertThat(row(simulated + 2).number("price")).isNotEqualTo(first.number("price"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --maturity 90                                        | as many days are 0.2466 years
            --maturity 1 --barrier-type down-out --barrier 120   | barrier 120 is breached already
            --maturity 1 --payoff lookback                       | the spot 100 takes the place of 90
            """)
    void whatIsValidButLikelyASlipDrawsAWarning(String terms, String warning) {
        assertThat(price(KOU + "--type put --spot 100 --strike 90 " + terms)
                        .succeeded()
                        .err())
                .contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"6m", "1Y", "30days", "2027-01-15"})
    void aMaturityInOtherUnitsIsToldTheTwoThatServe(String maturity) {
        price(KOU + "--type put --spot 100 --strike 90 --maturity " + maturity).refused("in years", "90d");
    }

    @Test
    void parametersMayStandApartBySpaces() {
        String terms = "--type put --spot 100 --strike 90 --maturity 1";
        assertThat(row(KOU.replace(',', ' ') + terms).number("price"))
                .isEqualTo(row(KOU + terms).number("price"));
    }

    @Test
    void aPricerThatDeclinesSaysWhy() {
        Invocation run = price(BS + "--spot 100 --exercise american --pricer lewis");

        assertThat(run.code()).isEqualTo(Commands.PARTLY_FAILED);
        assertThat(run.out()).contains("lewis does not value American options").doesNotContain("price ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--rate 0.05 | the spot is missing",
                "--spot -1 | spot must be finite and greater than 0",
                "--spot 1,5 | spot must be a number",
                "--spot 100 --rate 1e400 | rate must be a finite number",
                "--spot 100 --rate 900 | overflows",
                "--spot 100 --param sigma=0.3 | sigma is given twice",
                "--spot 100 --param sgima=0.3 | did you mean 'sigma'",
                "--spot 100 --setting steps=4 | unknown setting",
                "--spot 100 --tolerance 1e-20 | tolerance must be at least",
                "--spot 100 --pricer monte-carlo --tolerance 1e-3 | monte-carlo takes no --tolerance",
                "--spot 100 --pricer lewiss | did you mean 'lewis'",
                "--spot 100 --barrier 90 | needs both a level and a type",
                "--spot 100 --exercise bermudan | needs its number of dates",
                "--spot 100 --margined | only an option on a future"
            })
    void badInputIsRefusedWithItsCause(String options, String message) {
        price(BS + options).refused(message);
    }

    private static Csv.Row row(String options) {
        return Csv.parse(price(options + " --format csv").succeeded().out()).get(0);
    }

    private static Invocation price(String options) {
        return Invocation.saltus((Object[]) ("price " + options).split(" "));
    }
}
