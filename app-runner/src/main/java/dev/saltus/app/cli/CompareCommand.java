package dev.saltus.app.cli;

import dev.saltus.app.compare.CompareExperiment;
import dev.saltus.app.spec.SpecDraft;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code saltus compare}. */
@Command(
        name = "compare",
        description = "Fit models to an option chain, of one day or many, and rank them on held-out quotes.",
        footer = {
            "  saltus compare examples/data/dax-2002-07-05.csv",
            "  saltus compare quotedata.csv --models merton,kou,vg --objective spread"
        })
final class CompareCommand extends ExperimentCommand {
    @Parameters(paramLabel = "CHAIN", arity = "1..*", description = "Files, archives or folders of option quotes.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--models", split = ",", paramLabel = "ID", description = "Default: all that can be fitted.")
    private List<String> models = new ArrayList<>();

    @Option(names = "--objective", paramLabel = "UNIT", description = "iv (the default), price, relative or spread.")
    private @Nullable String objective;

    @Option(names = "--folds", paramLabel = "N", description = "Folds for the held-out error (default: 5; 0 for none).")
    private @Nullable Integer folds;

    @Option(names = "--pricer", paramLabel = "ID", description = "What values the quotes (default: auto).")
    private @Nullable String pricer;

    @Mixin
    private ChainOptions chain = new ChainOptions();

    @Override
    SpecDraft draft() {
        SpecDraft draft = SpecDraft.of(CompareExperiment.KIND.name())
                .set("chain.file", files)
                .set("models", models)
                .set("calibration.objective", objective)
                .set("calibration.pricer", pricer)
                .set("validation.folds", folds);
        return chain.applyTo(draft);
    }

    @Override
    String name() {
        return "compare-" + stem(files.get(0));
    }
}
