package dev.saltus.calibration.returns;

import dev.saltus.api.Plugins;
import dev.saltus.api.calibration.Calibrator;
import dev.saltus.api.calibration.Candidate;
import dev.saltus.api.calibration.Fit;
import dev.saltus.api.calibration.FitRequest;
import dev.saltus.api.market.Returns;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Sampler;
import dev.saltus.api.model.Values;
import dev.saltus.testing.MarketFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Returns to fit: simulated ones, and those of the S&P 500. */
final class Samples {
    static final double DAY = 1.0 / Returns.DAYS_A_YEAR;
    private static final Plugins PLUGINS = Plugins.load();

    private Samples() {}

    static Candidate model(String id) {
        return Candidate.of(PLUGINS.model(id));
    }

    static Calibrator method(String id) {
        return PLUGINS.calibrator(id);
    }

    static Fit fit(String method, String model, Returns returns) {
        return method(method).fit(FitRequest.of(model(model), returns));
    }

    /** Daily returns without drift, drawn by the model's own sampler. */
    static Returns simulated(String id, int size, long seed, double... values) {
        Model model = PLUGINS.model(id);
        Sampler sampler = (Sampler) model.process(Values.of(model, values));
        SplittableRandom random = new SplittableRandom(seed);
        return Returns.of(
                IntStream.range(0, size)
                        .mapToDouble(i -> sampler.sample(DAY, random))
                        .toArray(),
                DAY);
    }

    /** From the closes of the years given, inclusive. */
    static Returns sp500(int firstYear, int lastYear) {
        try {
            double[] closes = Files.readAllLines(MarketFiles.get("daily/gspc-yahoo-1927-2019.csv")).stream()
                    .skip(1)
                    .filter(line -> line.compareTo(firstYear + "-") > 0 && line.compareTo(lastYear + 1 + "-") < 0)
                    .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[4]))
                    .toArray();
            return Returns.of(
                    IntStream.range(1, closes.length)
                            .mapToDouble(i -> Math.log(closes[i] / closes[i - 1]))
                            .toArray(),
                    DAY);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
