package dev.saltus.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.Plugins;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BundledModelsTest {
    private static final Plugins PLUGINS = Plugins.load();

    static Stream<Arguments> modelsAndChecks() {
        return PLUGINS.models().stream()
                .flatMap(model -> Stream.of(Check.values()).map(check -> Arguments.of(model.id(), check)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("modelsAndChecks")
    void noCheckFails(String id, Check check) {
        Finding finding = check.run(PLUGINS.model(id), PLUGINS);
        assertThat(finding.result()).as(finding.detail()).isNotEqualTo(Finding.Result.FAILED);
    }

    @ParameterizedTest
    @EnumSource(Check.class)
    void everyCheckAppliesToAModelThatCanDoEverything(Check check) {
        assertThat(check.run(PLUGINS.model("bs"), PLUGINS).result()).isEqualTo(Finding.Result.PASSED);
    }
}
