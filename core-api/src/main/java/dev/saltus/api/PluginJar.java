package dev.saltus.api;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * The classes of one added jar. What it lacks it takes from the jars added with it, so that they can be each other's
 * libraries. Its name puts the jar into stack traces.
 */
final class PluginJar extends URLClassLoader {
    private static final String NAME_PREFIX = "plugin ";
    private static final String SERVICES = "META-INF/services/";

    static {
        registerAsParallelCapable();
    }

    private final Path path;
    private final List<PluginJar> neighbours;

    private PluginJar(Path path, List<PluginJar> neighbours) {
        super(NAME_PREFIX + path.getFileName(), new URL[] {url(path)}, PluginJar.class.getClassLoader());
        this.path = path;
        this.neighbours = neighbours;
    }

    /** One for each jar named, or lying in a folder named; a jar that is reached twice counts once. */
    static List<PluginJar> open(List<Path> jarsOrFolders) {
        List<PluginJar> jars = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path given : jarsOrFolders) {
            try {
                for (Path jar : jarsAt(given)) {
                    if (seen.add(Files.exists(jar) ? jar.toRealPath() : jar)) {
                        jars.add(new PluginJar(jar, jars));
                    }
                }
            } catch (IOException e) {
                throw new InputException(given + ": cannot be read; check its permissions", e);
            }
        }
        return jars;
    }

    private static List<Path> jarsAt(Path given) throws IOException {
        if (!Files.exists(given)) {
            throw new InputException(given + ": there is no such jar or folder; build the plugin, or mend the path");
        }
        if (!Files.isDirectory(given) || Files.isDirectory(given.resolve(SERVICES))) {
            return List.of(given);
        }
        try (Stream<Path> files = Files.list(given)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.jar"))
                    .sorted()
                    .toList();
        }
    }

    /** The name of the jar that a frame's code is in, if it is an added one. */
    static Optional<String> of(StackTraceElement frame) {
        return Optional.ofNullable(frame.getClassLoaderName())
                .filter(name -> name.startsWith(NAME_PREFIX))
                .map(name -> name.substring(NAME_PREFIX.length()));
    }

    Path path() {
        return path;
    }

    /** A class loader passes over a broken jar in silence. */
    boolean readable() {
        if (Files.isDirectory(path)) {
            return true;
        }
        try (JarFile jar = new JarFile(path.toFile())) {
            return jar.size() > 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** Only its own plugins, so that {@code ServiceLoader} goes through one jar at a time. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return name.startsWith(SERVICES + Plugin.class.getPackageName())
                ? findResources(name)
                : super.getResources(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        String file = name.replace('.', '/') + ".class";
        if (findResource(file) == null) {
            for (PluginJar neighbour : neighbours) {
                if (neighbour.findResource(file) != null) {
                    return neighbour.loadClass(name);
                }
            }
        }
        return super.findClass(name);
    }

    private static URL url(Path path) {
        try {
            return path.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new InputException(path + " is not the path of a jar", e);
        }
    }
}
