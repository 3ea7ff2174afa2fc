package dev.saltus.detection.jumps;

import dev.saltus.api.InputException;
import dev.saltus.api.market.PriceSeries;
import dev.saltus.api.market.Returns;
import dev.saltus.detection.session.Session;
import dev.saltus.detection.session.Sessions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The jumps in a whole series, with what a reader must know about how far to trust them. Immutable. */
public final class JumpScan {
    /** Whether to scale returns by the time of day. */
    public enum PeriodicityChoice {
        /** Wherever there are enough sessions to estimate the pattern. */
        AUTO,
        NONE
    }

    private static final int SESSIONS_BETWEEN_ESTIMATES = Periodicity.LEAST_SESSIONS;
    private static final double STALE_SHARE_TO_WARN = 0.025;

    private final Sessions sessions;
    private final LeeMykland test;
    private final JumpDetector detector;
    private final long returns;
    private final List<Jump> jumps = new ArrayList<>();
    private final Map<Session, Tally> tallies = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private Periodicity periodicity = Periodicity.NONE;

    private record Tally(List<Jump> jumps, long steps) {}

    private JumpScan(Sessions sessions, LeeMykland test) {
        this.sessions = sessions;
        this.test = test;
        this.detector = new JumpDetector(sessions.schedule(), test);
        this.returns = sessions.returnEnds().count();
    }

    /** The published test: the periodicity and the number of tests are those of the whole series. */
    public static JumpScan withHindsight(Sessions sessions, LeeMykland test, PeriodicityChoice choice) {
        JumpScan scan = new JumpScan(sessions, test);
        scan.detector.expect(scan.returns - (test.window() - 1));
        scan.estimatePeriodicity(choice, sessions.list());
        sessions.list().forEach(scan::scan);
        return scan.finish(choice);
    }

    /**
     * The test as it would have run live, so that no bar affects a verdict before it. The number of tests is the number
     * so far, and the periodicity is estimated every twenty sessions from up to a year of earlier ones.
     */
    public static JumpScan live(Sessions sessions, LeeMykland test, PeriodicityChoice choice) {
        JumpScan scan = new JumpScan(sessions, test);
        List<Session> all = sessions.list();
        for (int day = 0; day < all.size(); day++) {
            if (day % SESSIONS_BETWEEN_ESTIMATES == 0) {
                scan.estimatePeriodicity(choice, all.subList(Math.max(day - Returns.DAYS_A_YEAR, 0), day));
            }
            scan.scan(all.get(day));
        }
        if (scan.periodicity != Periodicity.NONE) {
            scan.warnings.add("The first " + Periodicity.LEAST_SESSIONS + " sessions are tested before the pattern of"
                    + " volatility over the day is known, so their jumps near the open and the close may be false.");
        }
        return scan.finish(choice);
    }

    private void estimatePeriodicity(PeriodicityChoice choice, List<Session> from) {
        periodicity = choice == PeriodicityChoice.AUTO ? Periodicity.estimate(sessions, from) : Periodicity.NONE;
        detector.scaleBy(periodicity);
    }

    private void scan(Session session) {
        PriceSeries series = sessions.series();
        long stepsBefore = detector.stepsTested();
        List<Jump> found = new ArrayList<>();
        for (int bar = session.from(); bar < session.to(); bar++) {
            detector.accept(series.seconds(bar), series.price(bar)).ifPresent(found::add);
        }
        jumps.addAll(found);
        tallies.put(session, new Tally(List.copyOf(found), detector.stepsTested() - stepsBefore));
    }

    private JumpScan finish(PeriodicityChoice choice) {

        if (returns < test.window()) {
            throw new InputException("a window of " + test.window() + " needs at least as many returns within sessions,"
                    + " but there are " + returns + "; give more prices, or a shorter window");
        }
        if (tested() == 0) {
            throw new InputException(
                    "no return can be tested, since the price hardly ever moves; check that the right column was read, or use longer bars");
        }
        int usual = LeeMykland.defaultWindow(sessions.schedule());
        if (returns < usual) {
            warnings.add("There are too few returns for the usual window of " + usual + ". One of " + test.window()
                    + " measures the volatility less well, so false jumps are likelier than the significance says.");
        }
        warnOfStalePrices();
        long untested = returns - (test.window() - 1) - tested();
        if (untested > 0) {
            warnings.add(
                    untested + " returns were not tested, since the price had hardly moved in the window before them.");
        }
        if (!sessions.schedule().intraday()) {
            warnings.add("With bars of a day or more the test is rough: on daily prices, with a window of 16 and at 1%,"
                    + " about a quarter of the years without any jump show one.");
        } else if (choice == PeriodicityChoice.AUTO && periodicity == Periodicity.NONE) {
            warnings.add("The pattern of volatility over the day is not corrected for, as that takes "
                    + Periodicity.LEAST_SESSIONS + " sessions. Jumps near the open and the close may be false.");
        }
        return this;
    }

    private void warnOfStalePrices() {
        PriceSeries series = sessions.series();
        long repeats = IntStream.range(1, series.size())
                .filter(bar -> series.price(bar) == series.price(bar - 1) && sessions.steps(bar) > 0)
                .count();
        double share = (double) repeats / returns;
        if (share > STALE_SHARE_TO_WARN) {
            String treatment = test.stale() == StalePrices.CORRECT
                    ? "Where many do, the volatility is measured on the moves alone, but some jumps may still be false"
                    : "That makes the volatility look too low, so many jumps may be false";
            warnings.add(String.format(
                    Locale.ROOT,
                    "Stale prices: %.1f%% of the prices repeat the one before. %s. Coarser bars repeat less.",
                    100 * share,
                    treatment));
        }
    }

    public Sessions sessions() {
        return sessions;
    }

    public LeeMykland test() {
        return test;
    }

    /** All jumps, oldest first. */
    public List<Jump> jumps() {
        return Collections.unmodifiableList(jumps);
    }

    /** The jumps in one of the sessions. */
    public List<Jump> jumps(Session session) {
        return tally(session).jumps();
    }

    /** The number of returns tested. */
    public long tested() {
        return detector.tested();
    }

    /** Jumps per year of the trading time that was tested in some of the sessions; NaN if none was. */
    public double intensity(List<Session> some) {
        long steps = some.stream().mapToLong(session -> tally(session).steps()).sum();
        int count = some.stream().mapToInt(session -> jumps(session).size()).sum();
        return count / (steps * sessions.schedule().step());
    }

    /** The |L| that a jump had to pass; in a live scan, at the end. */
    public double criticalValue() {
        return detector.criticalValue();
    }

    /** The periodicity that was applied; in a live scan, at the end. */
    public Periodicity periodicity() {
        return periodicity;
    }

    /** Reasons to doubt the result, in whole sentences. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    private Tally tally(Session session) {
        return Objects.requireNonNull(tallies.get(session), "the session belongs to another series");
    }
}
