package dev.saltus.api;

import dev.saltus.api.calibration.Calibrator;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Parameter;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import dev.saltus.api.pricing.OptionType;
import dev.saltus.api.pricing.Pricer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The installed models, pricers and calibrators, found through {@link ServiceLoader} and ordered by id. One that does
 * not load is left out, and {@link #problems} says why.
 */
public final class Plugins {
    private final List<Path> jars;
    private final List<String> problems = new ArrayList<>();
    private final List<Model> models;
    private final List<Pricer> pricers;
    private final List<Calibrator> calibrators;

    private Plugins(ClassLoader classPath, List<PluginJar> added) {
        List<PluginJar> readable = new ArrayList<>();
        for (PluginJar jar : added) {
            if (jar.readable()) {
                readable.add(jar);
            } else {
                problems.add(jar.path() + ": it cannot be read as a jar; build or copy it again");
            }
        }
        jars = readable.stream().map(PluginJar::path).toList();
        models = new Discovery<>(Model.class, Plugins::tryOut, problems).search(classPath, readable);
        pricers = new Discovery<>(Pricer.class, Plugins::tryOut, problems).search(classPath, readable);
        calibrators = new Discovery<>(Calibrator.class, calibrator -> {}, problems).search(classPath, readable);
    }

    /** Everything on the class path. */
    public static Plugins load() {
        return load(List.of());
    }

    /** Everything that this class loader sees. */
    public static Plugins load(ClassLoader loader) {
        return new Plugins(loader, List.of());
    }

    /**
     * Everything on the class path, and in these jars and folders of jars. Their code runs with all the rights of this
     * process. Of two plugins with one id, the first is kept.
     *
     * @throws InputException if a path does not exist
     */
    public static Plugins load(List<Path> jarsOrFolders) {
        return new Plugins(Plugins.class.getClassLoader(), PluginJar.open(jarsOrFolders));
    }

    /** The jars that were added to the class path's. */
    public List<Path> jars() {
        return jars;
    }

    /** For each plugin that was left out: its jar, the reason and the remedy. */
    public List<String> problems() {
        return List.copyOf(problems);
    }

    /** The models, then the pricers, then the calibrators. */
    public List<Plugin> all() {
        return Stream.of(models, pricers, calibrators)
                .<Plugin>flatMap(List::stream)
                .toList();
    }

    public List<Model> models() {
        return models;
    }

    public List<Pricer> pricers() {
        return pricers;
    }

    public List<Calibrator> calibrators() {
        return calibrators;
    }

    /** The model with this id; an unknown id is an {@link InputException} that suggests the nearest. */
    public Model model(String id) {
        return byId("model", id, models);
    }

    /** The pricer with this id; an unknown id is an {@link InputException} that suggests the nearest. */
    public Pricer pricer(String id) {
        return byId("pricer", id, pricers);
    }

    /** The calibrator with this id; an unknown id is an {@link InputException} that suggests the nearest. */
    public Calibrator calibrator(String id) {
        return byId("calibrator", id, calibrators);
    }

    private static void tryOut(Model model) {
        Set<String> names = new HashSet<>();
        for (Parameter parameter : model.parameters()) {
            if (!names.add(parameter.name())) {
                throw new InputException(model.id() + " declares " + parameter.name() + " twice; rename one");
            }
        }
    }

    /** Every pricer is asked about every process, so one that cannot decline a stranger would stop all models. */
    private static void tryOut(Pricer pricer) {
        pricer.rank();
        pricer.decline(new PriceProcess() {}, Contract.european(new Market(1, 0, 0), OptionType.CALL, 1, 1));
    }

    private static <T extends Plugin> T byId(String kind, String id, List<T> plugins) {
        for (T plugin : plugins) {
            if (plugin.id().equals(id)) {
                return plugin;
            }
        }
        InputException unknown = InputException.unknown(
                kind, id, plugins.stream().map(Plugin::id).toList());
        throw new InputException(unknown.getMessage() + ". A plugin's " + kind + " needs --plugins");
    }
}
