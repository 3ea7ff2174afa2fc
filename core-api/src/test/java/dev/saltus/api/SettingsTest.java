package dev.saltus.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private enum Side {
        FAR_LEFT,
        RIGHT
    }

    private static final Setting<Integer> STEPS = Setting.integer("steps", "steps", 128, 1, 1000);
    private static final Setting<Side> SIDE = Setting.choice("side", "side", Side.RIGHT);
    private static final Plugin TREE = new Plugin() {
        @Override
        public String id() {
            return "tree";
        }

        @Override
        public String description() {
            return "a plugin with settings";
        }

        @Override
        public List<Setting<?>> settings() {
            return List.of(STEPS, SIDE);
        }
    };

    @Test
    void readsChosenValuesAndFallsBackOnDefaults() {
        Settings settings = Settings.of(TREE, Map.of("side", "Far-Left"));

        assertThat(settings.get(SIDE)).isEqualTo(Side.FAR_LEFT);
        assertThat(settings.get(STEPS)).isEqualTo(128);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            setps | 4    | did you mean 'steps'?
            steps | 4.5  | must be a whole number
            steps | 0    | at least 1 and at most 1000, but is 0
            steps | NaN  | must be a number
            side  | rigt | did you mean 'right'?
            """)
    void refusesWithTheRemedy(String name, String text, String message) {
        assertThatThrownBy(() -> Settings.of(TREE, Map.of(name, text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
