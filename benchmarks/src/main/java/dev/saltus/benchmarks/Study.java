package dev.saltus.benchmarks;

/**
 * A measurement that is not a timing, such as a false-alarm rate. It runs only when it is named.
 *
 * @param id its name on the command line
 */
record Study(String id, String description, Body body) {
    /** Prints the results to standard output. */
    @FunctionalInterface
    interface Body {
        void run(boolean brief) throws Exception;
    }
}
