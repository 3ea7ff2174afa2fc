package dev.saltus.detection.jumps;

import dev.saltus.detection.session.Session;
import dev.saltus.detection.session.Sessions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * The ratio test of Barndorff-Nielsen and Shephard (2006) for one session. Realised variance counts jumps and bipower
 * variation does not, so their ratio tells whether there were any.
 *
 * @param returns the number of returns used
 * @param realisedVariance the sum of the squared returns
 * @param statistic standard normal without jumps, and large with them
 */
public record DailyTest(
        LocalDate date, int returns, double realisedVariance, double bipowerVariation, double statistic) {

    private static final int LEAST_RETURNS = 10;
    private static final double RATIO_VARIANCE = Math.PI * Math.PI / 4 + Math.PI - 5;

    /** E|Z|^(4/3) for a standard normal Z. */
    private static final double MEAN_POWER = Math.cbrt(4) * Gamma.gamma(7.0 / 6) / Math.sqrt(Math.PI);

    /** The test of each session that has ten returns or more and some movement. */
    public static List<DailyTest> of(Sessions sessions, StalePrices stale) {
        List<DailyTest> tests = new ArrayList<>();
        for (Session session : sessions.list()) {
            double[] returns = sessions.returns(List.of(session)).toArray();
            double zeros = Arrays.stream(returns).filter(value -> value == 0).count();
            double[] used = stale.leavesOut(zeros / returns.length) ? evenMoves(returns) : returns;
            if (used.length >= LEAST_RETURNS && bipowerVariation(used) > 0) {
                tests.add(of(session.date(), used));
            }
        }
        return tests;
    }

    static DailyTest of(LocalDate date, double[] returns) {
        double realised = sumOfSquares(returns);
        double bipower = bipowerVariation(returns);
        double quarticityRatio = Math.max(1, tripowerQuarticity(returns) / (bipower * bipower));
        double statistic = (1 - bipower / realised) / Math.sqrt(RATIO_VARIANCE * quarticityRatio / returns.length);
        return new DailyTest(date, returns.length, realised, bipower, statistic);
    }

    /** The non-zero returns, each shrunk for the repeats that it makes up for, with the realised variance kept. */
    private static double[] evenMoves(double[] returns) {
        DoubleStream.Builder moves = DoubleStream.builder();
        int lastMove = -1;
        for (int i = 0; i < returns.length; i++) {
            if (returns[i] != 0) {
                moves.add(returns[i] / Math.sqrt(i - lastMove));
                lastMove = i;
            }
        }
        double[] shrunk = moves.build().toArray();
        double scale = Math.sqrt(sumOfSquares(returns) / sumOfSquares(shrunk));
        return Arrays.stream(shrunk).map(move -> scale * move).toArray();
    }

    private static double sumOfSquares(double[] returns) {
        double sum = 0;
        for (double value : returns) {
            sum += value * value;
        }
        return sum;
    }

    static double bipowerVariation(double[] returns) {
        double sum = 0;
        for (int i = 1; i < returns.length; i++) {
            sum += Math.abs(returns[i] * returns[i - 1]);
        }
        return Math.PI / 2 * sum * returns.length / (returns.length - 1);
    }

    private static double tripowerQuarticity(double[] returns) {
        double sum = 0;
        for (int i = 2; i < returns.length; i++) {
            double product = Math.abs(returns[i] * returns[i - 1] * returns[i - 2]);
            sum += product * Math.cbrt(product);
        }
        double n = returns.length;
        return sum * n * n / (n - 2) / Math.pow(MEAN_POWER, 3);
    }

    /** The statistic beyond which the test rejects at a level. */
    public static double criticalValue(double significance) {
        return Math.sqrt(2) * Erf.erfcInv(2 * significance);
    }

    /** The chance of so large a statistic on a day without jumps. */
    public double pValue() {
        return Erf.erfc(statistic / Math.sqrt(2)) / 2;
    }

    /** The part of the realised variance that is due to jumps: none unless the test rejects at this level. */
    public double jumpVariance(double significance) {
        return pValue() < significance ? Math.max(realisedVariance - bipowerVariation, 0) : 0;
    }
}
