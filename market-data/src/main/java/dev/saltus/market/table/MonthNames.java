package dev.saltus.market.table;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of the months in English and in the languages in which browsers and spreadsheets most often save them. */
final class MonthNames {
    private static final List<String> ENGLISH =
            Arrays.stream(Month.values()).map(month -> Cells.key(month.name())).toList();

    private MonthNames() {}

    /** From 1 to 12; zero for a word that is no month. */
    static int number(String name) {
        String key = Cells.key(name);
        for (int i = 0; i < ENGLISH.size(); i++) {
            if (ENGLISH.get(i).startsWith(key)) {
                return i + 1;
            }
        }
        return Foreign.NUMBERS.getOrDefault(key, 0);
    }

    /** Loaded on first use, because the locale data takes a tenth of a second. */
    private static final class Foreign {
        static final Map<String, Integer> NUMBERS = load();

        private static Map<String, Integer> load() {
            Map<String, Integer> numbers = new HashMap<>(Map.of("mrz", 3, "mar", 3));
            for (String language : "de fr es it pt nl sv pl ru uk tr".split(" ")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE)) {
                        String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                        numbers.putIfAbsent(Cells.key(name), month.getValue());
                    }
                }
            }
            return numbers;
        }
    }
}
