package dev.saltus.api;

import dev.saltus.api.calibration.Calibrator;
import dev.saltus.api.model.Model;
import dev.saltus.api.pricing.Pricer;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** The installed models, pricers and calibrators, found through {@link ServiceLoader} and ordered by id. */
public final class Plugins {
    private final List<Model> models;
    private final List<Pricer> pricers;
    private final List<Calibrator> calibrators;

    private Plugins(ClassLoader loader) {
        models = find(Model.class, loader);
        pricers = find(Pricer.class, loader);
        calibrators = find(Calibrator.class, loader);
    }

    /** Everything on the class path. */
    public static Plugins load() {
        return load(Plugins.class.getClassLoader());
    }

    public static Plugins load(ClassLoader loader) {
        return new Plugins(loader);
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

    private static <T extends Plugin> List<T> find(Class<T> type, ClassLoader loader) {
        return ServiceLoader.load(type, loader).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(Plugin::id))
                .toList();
    }

    private static <T extends Plugin> T byId(String kind, String id, List<T> plugins) {
        for (T plugin : plugins) {
            if (plugin.id().equals(id)) {
                return plugin;
            }
        }
        throw InputException.unknown(kind, id, plugins.stream().map(Plugin::id).toList());
    }
}
