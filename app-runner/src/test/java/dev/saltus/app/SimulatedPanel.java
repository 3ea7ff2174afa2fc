package dev.saltus.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A made-up chain of implied volatilities: three skewed smiles a day, whose level wanders. */
public final class SimulatedPanel {
    private SimulatedPanel() {}

    /** The lines of its CSV file. */
    public static List<String> lines(int days, String root) {
        List<String> lines = new ArrayList<>(List.of("date,root,spot,rate,dividend,days,strike,implied_vol"));
        for (int day = 0; day < days; day++) {
            for (int term : new int[] {30, 91, 182}) {
                for (int strike = 80; strike <= 115; strike += 5) {
                    double x = Math.log(strike / 100.0) / Math.sqrt(term / 365.0);
                    double volatility = 0.2 + 0.02 * Math.sin(day) - 0.1 * x + 0.15 * x * x;
                    LocalDate date = LocalDate.of(2021, 3, 1).plusWeeks(day / 5).plusDays(day % 5);
                    lines.add(date + "," + root + ",100,0.02,0.01," + term + "," + strike + "," + volatility);
                }
            }
        }
        return lines;
    }
}
