package dev.saltus.detection.session;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a series falls short of its schedule.
 *
 * @param barsOutside the bars left out for lying outside the hours
 * @param shortSessions the sessions that open late or close early by more than a tenth of the hours: half days, mostly
 * @param shortGaps the returns that span a few missing bars
 * @param missingWeekdays the days from Monday to Friday without a session: holidays, or missing data
 * @param clockShifts whether sessions start at two times an hour apart, as they do on a clock that is not the market's
 */
public record Coverage(
        int barsOutside,
        List<Session> shortSessions,
        int shortGaps,
        List<LocalDate> missingWeekdays,
        boolean clockShifts) {

    public Coverage {
        shortSessions = List.copyOf(shortSessions);
        missingWeekdays = List.copyOf(missingWeekdays);
    }

    public static Coverage of(Sessions sessions) {
        return new Coverage(
                sessions.series().size() - sessions.bars(),
                sessions.list().stream()
                        .filter(session -> isShort(sessions, session))
                        .toList(),
                sessions.list().stream()
                        .mapToInt(session -> shortGaps(sessions, session))
                        .sum(),
                missingWeekdays(sessions),
                clockShifts(sessions));
    }

    private static boolean isShort(Sessions sessions, Session session) {
        Schedule schedule = sessions.schedule();
        long span =
                sessions.series().seconds(session.to() - 1) - sessions.series().seconds(session.from());
        return span + schedule.interval().toSeconds() < 0.9 * schedule.hours().seconds();
    }

    private static int shortGaps(Sessions sessions, Session session) {
        return (int) IntStream.range(session.from(), session.to())
                .filter(bar -> sessions.steps(bar) > 1)
                .count();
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
                .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .toList();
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
