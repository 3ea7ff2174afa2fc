package dev.saltus.model.kou;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.LevyProcess;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Values;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KouTest {
    private static final Model MODEL = new Kou();
    private static final Values VALUES = Values.of(MODEL, 0.16, 2, 0.4, 10, 5);

    @Test
    void hasTheCumulantsOfItsExponentialJumps() {
        Cumulants cumulants = Cumulants.ofIncrement((LevyProcess) MODEL.process(VALUES), 1);
        assertThat(cumulants.mean()).isCloseTo(2 * (0.4 / 10 - 0.6 / 5), within(1e-13));
        assertThat(cumulants.variance()).isCloseTo(0.0256 + 4 * (0.4 / 100 + 0.6 / 25), within(1e-13));
        assertThat(cumulants.third()).isCloseTo(12 * (0.4 / 1000 - 0.6 / 125), within(1e-13));
    }

    @Test
    void reportsTheRateOfJumpsInEachDirection() {
        assertThat(MODEL.derived(VALUES)).isEqualTo(Map.of("lambdaUp", 0.8, "lambdaDown", 1.2));
    }
}
