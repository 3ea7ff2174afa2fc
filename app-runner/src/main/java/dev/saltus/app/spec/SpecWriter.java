package dev.saltus.app.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.saltus.api.Interval;
import dev.saltus.api.Plugin;
import dev.saltus.api.Setting;
import dev.saltus.api.Settings;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the values of a spec back into JSON that reads as the same spec from any folder. */
final class SpecWriter {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private SpecWriter() {}

    static JsonNode write(@Nullable Object value) {
        if (value instanceof Collection<?> list) {
            return NODES.arrayNode().addAll(list.stream().map(SpecWriter::write).toList());
        } else if (value instanceof Map<?, ?> map) {
            ObjectNode object = NODES.objectNode();
            map.forEach((key, item) -> object.set(key.toString(), write(item)));
            return object;
        } else if (value instanceof Settings settings) {
            ObjectNode object = NODES.objectNode();
            settings.chosen().forEach((name, text) -> object.set(name, setting(text)));
            return object;
        } else if (value instanceof Interval range) {
            return write(List.of(range.low(), range.high()));
        } else if (value instanceof Plugin plugin) {
            return NODES.textNode(plugin.id());
        } else if (value instanceof Record record) {
            return write(record);
        }
        return scalar(value);
    }

    static ObjectNode write(Record record) {
        ObjectNode object = NODES.objectNode();
        for (Member member : Member.of(record.getClass())) {
            Object value = member.valueIn(record);
            if (value != null) {
                object.set(member.name(), write(value));
            }
        }
        return object;
    }

    private static JsonNode setting(String text) {
        return Json.parse(text).filter(JsonNode::isNumber).orElseGet(() -> NODES.textNode(text));
    }

    private static JsonNode scalar(@Nullable Object value) {
        if (value == null || value instanceof Double number && !Double.isFinite(number)) {
            return NODES.nullNode();
        } else if (value instanceof Double number) {
            return NODES.numberNode(number);
        } else if (value instanceof Number whole) {
            return NODES.numberNode(whole.longValue());
        } else if (value instanceof Boolean flag) {
            return NODES.booleanNode(flag);
        } else if (value instanceof Path path) {
            return NODES.textNode(path.toAbsolutePath().normalize().toString());
        }
        return NODES.textNode(value instanceof Enum<?> constant ? Setting.spell(constant) : value.toString());
    }
}
