package org.example.uniform;

import dev.saltus.api.Interval;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.JumpSampler;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Parameter;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Unit;
import dev.saltus.api.model.Values;
import java.util.List;
import java.util.random.RandomGenerator;

/** Hanson and Zhu (2004): jumps uniform on [a, b] in log price, so E exp(iuJ) = (e^iub − e^iua) / (iu(b − a)). */
public final class LogUniform implements Model {
    public String id() {
        return "uniform";
    }

    public String description() {
        return "Hanson and Zhu: a diffusion with log-uniform jumps";
    }

    public List<Parameter> parameters() {
        return List.of(
                Parameter.SIGMA,
                Parameter.LAMBDA,
                Parameter.of("jumpMin", "lowest jump", Unit.LOG_PRICE, Interval.closed(-3, 0), -0.6, -0.02),
                Parameter.of("jumpMax", "highest jump", Unit.LOG_PRICE, Interval.closed(0, 1), 0.01, 0.3));
    }

    public PriceProcess process(Values values) {
        return new Jumps(values.get("sigma"), values.get("lambda"), values.get("jumpMin"), values.get("jumpMax"));
    }

    private record Jumps(double sigma, double lambda, double a, double b) implements JumpSampler {
        public Complex jumpTransform(Complex u) {
            Complex z = u.timesI();
            Complex rise = z.times(b).expm1().minus(z.times(a).expm1());
            return z.abs() * (b - a) < 1e-16 ? Complex.ONE : rise.dividedBy(z.times(b - a));
        }

        public Interval strip() {
            return Interval.REAL;
        }

        public double sampleJump(RandomGenerator random) {
            return a + (b - a) * random.nextDouble();
        }
    }
}
