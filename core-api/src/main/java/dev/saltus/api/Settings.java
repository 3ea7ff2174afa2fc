package dev.saltus.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The settings that a user chose, as text by name. One that is absent has the default of the plugin that reads it.
 *
 * @param chosen the text of each chosen setting, in the order of the names
 */
public record Settings(Map<String, String> chosen) {
    public static final Settings DEFAULTS = new Settings(Map.of());

    public Settings {
        chosen = Collections.unmodifiableMap(new TreeMap<>(chosen));
    }

    /**
     * Checks a user's choices against a plugin's declarations.
     *
     * @throws InputException for an unknown name or an invalid value
     */
    public static Settings of(Plugin plugin, Map<String, String> chosen) {
        List<String> names = plugin.settings().stream().map(Setting::name).toList();
        chosen.forEach((name, text) -> {
            if (!names.contains(name)) {
                throw InputException.unknown(plugin.id() + " setting", name, names);
            }
            plugin.settings().get(names.indexOf(name)).parse(text);
        });
        return new Settings(chosen);
    }

    public <T> T get(Setting<T> setting) {
        String text = chosen.get(setting.name());
        return text == null ? setting.defaultValue() : setting.parse(text);
    }

    /** These settings with one more, or with one replaced. */
    public Settings with(String name, Object value) {
        Map<String, String> more = new TreeMap<>(chosen);
        more.put(name, value instanceof Enum<?> constant ? Setting.spell(constant) : value.toString());
        return new Settings(more);
    }
}
