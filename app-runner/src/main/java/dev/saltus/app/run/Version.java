package dev.saltus.app.run;

import java.util.Objects;

/** Versions, as the manifests of the jars give them. */
public final class Version {
    private Version() {}

    public static String ofSaltus() {
        return of(Version.class);
    }

    static String of(Class<?> type) {
        return Objects.requireNonNullElse(type.getPackage().getImplementationVersion(), "(unversioned)");
    }
}
