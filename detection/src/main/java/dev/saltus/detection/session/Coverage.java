package dev.saltus.detection.session;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a series falls short of its schedule.
 *
 * @param barsOutside the bars left out for lying outside the hours
 * @param shortSessions the sessions that open late or close early by more than a tenth of the hours: half days, mostly
 * @param shortGaps the returns that span a few missing bars
 * @param missingWeekdays the days from Monday to Friday without a session: holidays, or missing data
 * @param warnings where the clock or the calendar is not what figures per year assume, in whole sentences
 */
public record Coverage(
        int barsOutside,
        List<Session> shortSessions,
        int shortGaps,
        List<LocalDate> missingWeekdays,
        List<String> warnings) {

    public Coverage {
        shortSessions = List.copyOf(shortSessions);
        missingWeekdays = List.copyOf(missingWeekdays);
        warnings = List.copyOf(warnings);
    }

    public static Coverage of(Sessions sessions) {
        int shortGaps = (int)
                sessions.returnEnds().filter(bar -> sessions.steps(bar) > 1).count();
        return new Coverage(
                sessions.series().size() - sessions.bars(),
                sessions.list().stream()
                        .filter(session -> isShort(sessions, session))
                        .toList(),
                shortGaps,
                missingWeekdays(sessions),
                warnings(sessions, shortGaps));
    }

    private static boolean isShort(Sessions sessions, Session session) {
        Schedule schedule = sessions.schedule();
        long span =
                sessions.series().seconds(session.to() - 1) - sessions.series().seconds(session.from());
        return span + schedule.interval().toSeconds() < 0.9 * schedule.hours().seconds();
    }

    private static List<LocalDate> missingWeekdays(Sessions sessions) {
        if (sessions.schedule().interval().toDays() > 1) {
            return List.of();
        }
        List<Session> list = sessions.list();
        return IntStream.range(1, list.size())
                .boxed()
                .flatMap(i -> list.get(i - 1)
                        .date()
                        .plusDays(1)
                        .datesUntil(list.get(i).date()))
                .filter(date -> !weekend(date))
                .toList();
    }

    private static boolean weekend(LocalDate date) {
        return date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    }

    private static List<String> warnings(Sessions sessions, int shortGaps) {
        List<String> warnings = new ArrayList<>();
        if (clockShifts(sessions)) {
            warnings.add(
                    "Sessions start at two times an hour apart, so the times may be in UTC or another zone than the"
                            + " market's. If so, give both zones, as in --zone America/New_York --file-zone UTC.");
        }
        if (tradesEveryDay(sessions)) {
            warnings.add(
                    "This market trades at weekends too, but a year is counted as 252 sessions. For calendar years,"
                            + " multiply intensities and drifts by 1.45 and volatilities by 1.20.");
        }
        if (pausesEveryDay(sessions)) {
            warnings.add(
                    "Most sessions have a long gap, such as a break for lunch. A year is counted as 252 times the hours "
                            + sessions.schedule().hours()
                            + ", gaps included, so figures per year are on the high side.");
        }
        if (shortGaps > sessions.bars() / 10) {
            warnings.add(
                    "More than a tenth of the returns span missing bars. Longer bars, as with --resample, are more regular.");
        }
        if (unevenlySpaced(sessions)) {
            warnings.add(
                    "Many bars are not " + BarInterval.spell(sessions.schedule().interval())
                            + " apart, yet each counts as one such step,"
                            + " which distorts the results. Even them out with --resample, or keep one stretch with --from and --to.");
        }
        return warnings;
    }

    /** Two days in seven are 29%; a week from Sunday to Thursday has 20%. */
    private static boolean tradesEveryDay(Sessions sessions) {
        List<Session> list = sessions.list();
        return sessions.schedule().interval().toDays() <= 1
                && list.stream().filter(session -> weekend(session.date())).count() > Math.max(0.25 * list.size(), 2);
    }

    private static boolean pausesEveryDay(Sessions sessions) {
        return sessions.list().stream()
                        .filter(session -> IntStream.range(session.from() + 1, session.to())
                                .anyMatch(bar -> sessions.steps(bar) == 0
                                        && elapsed(sessions, bar)
                                                > sessions.schedule().hours().seconds() / 20))
                        .count()
                > 0.9 * sessions.list().size();
    }

    /** As where a file joins weekly history to daily prices, or five-minute bars to minutes. */
    private static boolean unevenlySpaced(Sessions sessions) {
        long bar = sessions.schedule().interval().toSeconds();
        long longest = Math.max(3 * bar / 2, 6L * TradingHours.DAY);
        return sessions.returnEnds()
                        .mapToLong(end -> elapsed(sessions, end))
                        .filter(seconds -> seconds < bar / 2 || seconds > longest)
                        .count()
                > Math.max(sessions.bars() / 20, 2);
    }

    private static long elapsed(Sessions sessions, int bar) {
        return sessions.series().seconds(bar) - sessions.series().seconds(bar - 1);
    }

    private static boolean clockShifts(Sessions sessions) {
        TradingHours hours = sessions.schedule().hours();
        long anHourLate = sessions.list().stream()
                .filter(session -> hours.sinceOpen(sessions.series().seconds(session.from())) == 3600)
                .count();
        return sessions.schedule().intraday()
                && anHourLate >= Math.max(3, sessions.list().size() / 20);
    }
}
