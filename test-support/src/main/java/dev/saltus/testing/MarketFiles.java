package dev.saltus.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Vendors' files, which may not ship with the project. A test that asks for one is skipped where they are absent. */
public final class MarketFiles {
    private MarketFiles() {}

    /** A file under the folder that the system property {@code saltus.marketData} names. */
    public static Path get(String relative) {
        Path folder = Path.of(System.getProperty("saltus.marketData", "../shared/market"));
        Assumptions.assumeTrue(
                Files.isDirectory(folder),
                "no market data at " + folder + "; give its folder with -Dsaltus.marketData");
        return folder.resolve(relative);
    }

    /** A file of the project itself, such as {@code examples/data/dax-2002-07-05.csv}. */
    public static Path inProject(String relative) {
        return Path.of(System.getProperty("saltus.root", ".")).resolve(relative);
    }
}
