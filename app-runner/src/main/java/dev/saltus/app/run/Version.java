package dev.saltus.app.run;

import java.util.Objects;

/** The version, as the manifest of the jar gives it. */
public final class Version {
    private Version() {}

    public static String ofSaltus() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unversioned)");
    }
}
