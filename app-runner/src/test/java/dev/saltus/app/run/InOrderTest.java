package dev.saltus.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InOrderTest {
    private static void inPool(int threads, Runnable work) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            pool.invoke(ForkJoinTask.adapt(work));
        } finally {
            pool.shutdown();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void deliversEverythingInOrderAndNeverRunsFarAhead(int threads) {
        List<Integer> delivered = Collections.synchronizedList(new ArrayList<>());
        AtomicInteger lead = new AtomicInteger();
        IntFunction<Integer> uneven = i -> {
            lead.accumulateAndGet(i - delivered.size(), Math::max);
            return i
                    + (int) IntStream.range(0, i % 100 == 0 ? 200_000 : 1)
                            .parallel()
                            .filter(j -> j < 0)
                            .count();
        };

        inPool(threads, () -> InOrder.run(2000, threads, uneven, (result, i) -> delivered.add(result)));

        assertThat(delivered).isEqualTo(IntStream.range(0, 2000).boxed().toList());
        assertThat(lead.get()).isLessThanOrEqualTo(16 * threads);
    }

    @Test
    void aFailureToDeliverStopsAllWorkers() {
        AtomicInteger computed = new AtomicInteger();

        assertThatThrownBy(() -> inPool(
                        3,
                        () -> InOrder.run(10_000, 3, i -> computed.incrementAndGet(), (result, i) -> {
                            throw new InputException("the disk is full");
                        })))
                .hasStackTraceContaining("the disk is full");
        assertThat(computed.get()).isLessThan(100);
    }
}
