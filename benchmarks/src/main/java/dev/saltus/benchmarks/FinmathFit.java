package dev.saltus.benchmarks;

import dev.saltus.api.Plugins;
import dev.saltus.api.market.Quote;
import dev.saltus.api.market.Surface;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Values;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import dev.saltus.api.pricing.OptionType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.finmath.fouriermethod.calibration.CalibratedModel;
import net.finmath.fouriermethod.calibration.models.CalibratableProcess;
import net.finmath.fouriermethod.models.CharacteristicFunctionModel;
import net.finmath.fouriermethod.products.smile.EuropeanOptionSmileByCarrMadan;
import net.finmath.marketdata.model.volatilities.OptionSmileData;
import net.finmath.marketdata.model.volatilities.OptionSurfaceData;
import net.finmath.marketdata.model.volatilities.VolatilitySurface.QuotingConvention;
import net.finmath.modelling.ModelDescriptor;
import net.finmath.optimizer.OptimizerFactoryLevenbergMarquardt;
import net.finmath.optimizer.SolverException;

/** finmath's fit to call prices: Levenberg-Marquardt from one start, the middle of the model's typical ranges. */
final class FinmathFit {
    private static final int MOST_ITERATIONS = 300;
    private static final double ERROR_TOLERANCE = 1e-8;
    private static final double DIFFERENCE_STEP = 1e-5;
    private static final LocalDate ANY_DAY = LocalDate.of(2024, 1, 2);

    private FinmathFit() {}

    /** A call's price; a put becomes one by parity. */
    record Call(Market market, double maturity, double strike, double price) {
        static List<Call> of(Surface surface) {
            return surface.quotes().stream().map(Call::of).toList();
        }

        private static Call of(Quote quote) {
            Contract option = quote.contract();
            double parity =
                    option.type() == OptionType.PUT ? option.discount() * (option.forward() - option.strike()) : 0;
            return new Call(option.market(), option.maturity(), option.strike(), quote.price() + parity);
        }

        String toLine() {
            return DoubleStream.of(market.spot(), market.rate(), market.dividend(), maturity, strike, price)
                    .mapToObj(Double::toString)
                    .collect(Collectors.joining(" "));
        }

        static Call parse(String line) {
            double[] x = Arrays.stream(line.split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return new Call(new Market(x[0], x[1], x[2]), x[3], x[4], x[5]);
        }
    }

    /** Fits VG on all cores to the calls in a file, one a line, so that reading and cleaning cost the peer nothing. */
    public static void main(String[] args) throws IOException, SolverException {
        List<Call> calls =
                Files.readAllLines(Path.of(args[0])).stream().map(Call::parse).toList();
        int threads = Runtime.getRuntime().availableProcessors();
        System.out.println(error(Finmath.VARIANCE_GAMMA, Plugins.load().model("vg"), calls, threads));
    }

    /** The root mean square price error of its fit. */
    static double error(Finmath peer, Model model, List<Call> calls, int threads) throws SolverException {
        Map<Double, List<Call>> smiles =
                calls.stream().collect(Collectors.groupingBy(Call::maturity, TreeMap::new, Collectors.toList()));
        OptionSmileData[] data = smiles.values().stream().map(FinmathFit::smile).toArray(OptionSmileData[]::new);
        double[] start = Values.typical(model).toArray();
        return new CalibratedModel(
                        new OptionSurfaceData(data, null, null),
                        new Family(peer, model, smiles, start),
                        new OptimizerFactoryLevenbergMarquardt(MOST_ITERATIONS, ERROR_TOLERANCE, threads),
                        new EuropeanOptionSmileByCarrMadan(data[0].getMaturity(), data[0].getStrikes()),
                        start,
                        DoubleStream.of(start).map(any -> DIFFERENCE_STEP).toArray())
                .getCalibration()
                .getRootMeanSquaredError();
    }

    private static OptionSmileData smile(List<Call> calls) {
        return new OptionSmileData(
                "",
                ANY_DAY,
                calls.stream().mapToDouble(Call::strike).toArray(),
                calls.get(0).maturity(),
                calls.stream().mapToDouble(Call::price).toArray(),
                QuotingConvention.PRICE);
    }

    /** The peer's model within our bounds, with each expiry's own forward and discount factor. */
    private record Family(Finmath peer, Model model, Map<Double, List<Call>> smiles, double[] values)
            implements CalibratableProcess {
        @Override
        public CalibratableProcess getCloneForModifiedParameters(double[] parameters) {
            double[] low = getParameterLowerBounds();
            double[] high = getParameterUpperBounds();
            double[] bounded = new double[parameters.length];
            Arrays.setAll(bounded, j -> Math.max(low[j], Math.min(high[j], parameters[j])));
            return new Family(peer, model, smiles, bounded);
        }

        @Override
        public CharacteristicFunctionModel getCharacteristicFunctionModel() {
            return maturity -> peer.model(
                            Objects.requireNonNull(smiles.get(maturity)).get(0).market(), Values.of(model, values))
                    .apply(maturity);
        }

        @Override
        public double[] getParameterLowerBounds() {
            return model.parameters().stream()
                    .mapToDouble(parameter -> parameter.bounds().low())
                    .toArray();
        }

        @Override
        public double[] getParameterUpperBounds() {
            return model.parameters().stream()
                    .mapToDouble(parameter -> parameter.bounds().high())
                    .toArray();
        }

        @Override
        public ModelDescriptor getModelDescriptor() {
            throw new UnsupportedOperationException("a fit does not ask for it");
        }
    }
}
