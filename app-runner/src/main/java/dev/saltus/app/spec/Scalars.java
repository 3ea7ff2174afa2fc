package dev.saltus.app.spec;

import com.fasterxml.jackson.databind.JsonNode;
import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.Setting;
import java.lang.invoke.MethodType;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** The single values of a spec: numbers, words, dates and ranges. */
final class Scalars {
    private Scalars() {}

    /** The class with {@code int} as {@code Integer}, and so on. */
    static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    static Object read(Class<?> declared, JsonNode node, Member member) {
        Class<?> type = boxed(declared);
        if (Number.class.isAssignableFrom(type)) {
            return number(type, node, member);
        } else if (type == Boolean.class) {
            if (!node.isBoolean()) {
                throw expected("true or false", node);
            }
            return node.booleanValue();
        } else if (type == Interval.class) {
            return interval(node);
        } else if (type.isEnum()) {
            return constant(type, text(node), member.name());
        } else if (type == String.class) {
            return text(node);
        }
        return temporal(type, node);
    }

    static String text(JsonNode node) {
        if (!node.isTextual()) {
            throw expected("text in quotes", node);
        }
        return node.textValue();
    }

    static String anyAsText(JsonNode node) {
        if (!node.isValueNode() || node.isNull()) {
            throw expected("a number or a word", node);
        }
        return node.asText();
    }

    static InputException expected(String what, JsonNode found) {
        String text = found.toString();
        return new InputException(
                "expected " + what + ", but found " + (text.length() > 60 ? text.substring(0, 60) + "..." : text));
    }

    static List<String> choices(Class<?> enumType) {
        return Stream.of(enumType.getEnumConstants())
                .map(constant -> Setting.spell((Enum<?>) constant))
                .toList();
    }

    private static Object constant(Class<?> enumType, String text, String name) {
        int index = choices(enumType).indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw InputException.unknown(name, text, choices(enumType));
        }
        return enumType.getEnumConstants()[index];
    }

    private static Number number(Class<?> type, JsonNode node, Member member) {
        if (!node.isNumber()) {
            throw expected("a number", node);
        }
        member.range().require(member.name(), node.doubleValue());
        if (type == Double.class) {
            return node.doubleValue();
        }
        boolean fits = type == Long.class ? node.canConvertToLong() : node.canConvertToInt();
        if (!fits || !node.canConvertToExactIntegral()) {
            throw expected(fits ? "a whole number" : "a smaller whole number", node);
        }
        return type == Long.class ? (Number) node.longValue() : (Number) node.intValue();
    }

    private static Interval interval(JsonNode node) {
        if (!node.isArray()
                || node.size() != 2
                || !node.valueStream().allMatch(end -> end.isNumber() || end.isNull())) {
            throw expected("a range such as [0, 0.5], with null for an open end", node);
        }
        return Interval.closed(
                node.get(0).asDouble(Double.NEGATIVE_INFINITY), node.get(1).asDouble(Double.POSITIVE_INFINITY));
    }

    private static Object temporal(Class<?> type, JsonNode node) {
        if (type == LocalDate.class) {
            return parse(node, LocalDate::parse, "a date such as \"2024-03-28\"");
        } else if (type == LocalTime.class) {
            return parse(node, LocalTime::parse, "a time of day such as \"09:30\"");
        } else if (type == LocalDateTime.class) {
            return parse(
                    node, text -> LocalDateTime.parse(text.replace(' ', 'T')), "a time such as \"2024-03-28T09:30\"");
        } else if (type == ZoneId.class) {
            return parse(node, ZoneId::of, "a time zone such as \"America/New_York\"");
        }
        throw new IllegalStateException("a spec cannot hold a " + type);
    }

    private static Object parse(JsonNode node, Function<String, Object> parser, String example) {
        try {
            return parser.apply(node.asText());
        } catch (DateTimeException e) {
            throw expected(example, node);
        }
    }
}
