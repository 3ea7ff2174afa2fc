package dev.saltus.market.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Flattens a JSON value into records. A record is an innermost object in an array, or one position of parallel arrays.
 * It inherits the plain values of the objects around it under dotted names, such as {@code quote.regularMarketPrice},
 * and the name of its array as {@code group}, which is how {@code calls} and {@code puts} become a column.
 */
final class JsonRecords {
    private static final Pattern LEADING_ARRAY = Pattern.compile("(?i)t|time|timestamps?|dates?|strike");

    private JsonRecords() {}

    /** Returns false once the visitor has. */
    static boolean visit(Object value, Predicate<Map<String, String>> visitor) {
        return visit("json", value, Map.of(), visitor);
    }

    private static boolean visit(
            String name, Object value, Map<String, String> inherited, Predicate<Map<String, String>> visitor) {
        if (value instanceof List<?> array) {
            return array.stream().allMatch(element -> visit(name, element, inherited, visitor));
        }
        if (!(value instanceof Map<?, ?> object)) {
            return true;
        }
        Map<String, String> known = new LinkedHashMap<>(inherited);
        int length = parallelLength(object);
        if (length == 0 && !holdsRecords(object)) {
            known.put("json.group", name);
            addPlain("", object, known);
            return visitor.test(known);
        }
        addPlain(name + ".", object, known);
        if (length > 0) {
            return visitParallel(object, length, known, visitor);
        }
        return object.entrySet().stream()
                .filter(entry -> holdsRecords(entry.getValue()))
                .allMatch(entry -> visit(entry.getKey().toString(), entry.getValue(), known, visitor));
    }

    private static boolean visitParallel(
            Map<?, ?> object, int length, Map<String, String> known, Predicate<Map<String, String>> visitor) {
        Map<String, List<?>> columns = new LinkedHashMap<>();
        addArrays("", object, length, columns);
        return IntStream.range(0, length).allMatch(i -> {
            columns.forEach((key, column) -> known.put(key, column.get(i).toString()));
            return visitor.test(known);
        });
    }

    /** Whether records lie within. A list inside a contract, such as its deliverables, does not count. */
    private static boolean holdsRecords(Object value) {
        if (value instanceof Map<?, ?> object) {
            boolean contract = object.containsKey("strikePrice") || object.containsKey("strike");
            return parallelLength(object) > 0
                    || !contract && object.values().stream().anyMatch(JsonRecords::holdsRecords);
        }
        return value instanceof List<?> array && !array.isEmpty() && array.get(0) instanceof Map;
    }

    private static int parallelLength(Map<?, ?> object) {
        for (Map.Entry<?, ?> entry : object.entrySet()) {
            if (entry.getValue() instanceof List<?> array
                    && isPlain(array)
                    && LEADING_ARRAY.matcher(entry.getKey().toString()).matches()) {
                return array.size();
            }
        }
        return 0;
    }

    private static boolean isPlain(List<?> array) {
        return !array.isEmpty() && array.get(0) instanceof String;
    }

    private static void addPlain(String prefix, Map<?, ?> object, Map<String, String> record) {
        object.forEach((key, value) -> {
            if (value instanceof String text) {
                record.put(prefix + key, text);
            } else if (value instanceof Map<?, ?> inner && !holdsRecords(inner) && !key.equals("events")) {
                addPlain(prefix + key + ".", inner, record);
            }
        });
    }

    private static void addArrays(String name, Object value, int length, Map<String, List<?>> columns) {
        if (value instanceof Map<?, ?> object) {
            object.forEach((key, inner) -> addArrays(key.toString(), inner, length, columns));
        } else if (value instanceof List<?> array && !isPlain(array)) {
            array.forEach(inner -> addArrays(name, inner, length, columns));
        } else if (value instanceof List<?> array && array.size() == length) {
            columns.putIfAbsent(name, array);
        }
    }
}
