package dev.saltus.benchmarks;

import dev.saltus.detection.jumps.Jump;
import dev.saltus.detection.jumps.JumpScan;
import dev.saltus.detection.jumps.JumpScan.PeriodicityChoice;
import dev.saltus.detection.jumps.LeeMykland;
import dev.saltus.detection.jumps.StalePrices;
import dev.saltus.detection.session.Sessions;
import dev.saltus.testing.SimulatedBars;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;

/** How often the detector cries wolf on simulated years of five-minute bars, and how many planted jumps it finds. */
final class FalseAlarmStudy {
    static final Study STUDY = new Study(
            "false-alarms", "False and missed jumps in simulated years of five-minute bars", FalseAlarmStudy::run);

    private FalseAlarmStudy() {}

    private static void run(boolean brief) {
        int years = brief ? 50 : 1000;
        SimulatedBars year = SimulatedBars.year();
        System.out.printf(Locale.ROOT, "%d years each, at 1%%%n%n", years);
        System.out.println("| Market | Test | False jumps a year | Planted jumps found |\n|---|---|---|---|");
        print("Daily bars", new SimulatedBars(252, 390, false, 0, 0), true, years);
        for (boolean corrected : new boolean[] {true, false}) {
            print("U-shaped day", year, corrected, years);
            print("30% stale", year.withStaleShare(0.3), corrected, years);
            print("50 jumps a year", year.withJumpsADay(50.0 / 252), corrected, years);
        }
    }

    private static void print(String market, SimulatedBars year, boolean corrected, int years) {
        long falseJumps = 0;
        long planted = 0;
        long found = 0;
        for (int seed = 0; seed < years; seed++) {
            SimulatedBars.Sample sample = year.draw(seed);
            JumpScan scan = scan(Sessions.of(sample.series()), corrected);
            List<LocalDateTime> times = scan.jumps().stream().map(Jump::time).toList();
            // The first four sessions fill the window.
            LocalDateTime firstTested =
                    sample.series().time(scan.sessions().list().get(4).from());
            List<LocalDateTime> testable =
                    sample.jumps().stream().filter(firstTested::isBefore).toList();
            falseJumps += times.stream()
                    .filter(time -> !sample.jumps().contains(time))
                    .count();
            planted += testable.size();
            found += testable.stream().filter(times::contains).count();
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.3f | %s |%n",
                market,
                corrected ? "defaults" : "plain",
                (double) falseJumps / years,
                planted == 0 ? "" : String.format(Locale.ROOT, "%.2f%%", 100.0 * found / planted));
    }

    private static JumpScan scan(Sessions sessions, boolean corrected) {
        LeeMykland test = LeeMykland.of(sessions.schedule());
        return corrected
                ? JumpScan.withHindsight(sessions, test, PeriodicityChoice.AUTO)
                : JumpScan.withHindsight(
                        sessions,
                        new LeeMykland(test.window(), test.significance(), StalePrices.IGNORE),
                        PeriodicityChoice.NONE);
    }
}
