package dev.saltus.app.cli;

import dev.saltus.api.InputException;
import dev.saltus.api.Plugins;
import java.io.PrintWriter;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --plugins} option. */
final class PluginOptions {
    @Option(names = "--plugins", paramLabel = "DIR_OR_JAR", description = "Load plugins, which run as trusted code.")
    private List<Path> paths = new ArrayList<>();

    List<Path> paths() {
        return paths;
    }

    Plugins load(PrintWriter err) {
        return load(paths, err);
    }

    static Plugins load(List<Path> jars, PrintWriter err) {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            err.println("Loading plugins from " + jars.get(i));
            try {
                urls[i] = jars.get(i).toUri().toURL();
            } catch (MalformedURLException e) {
                throw new InputException(jars.get(i) + " is not the path of a jar", e);
            }
        }
        return Plugins.load(new URLClassLoader(urls, PluginOptions.class.getClassLoader()));
    }
}
