package dev.saltus.market.reading;

/**
 * A row that could not be read.
 *
 * @param line its line in the file, or its number among the records of a JSON file
 */
public record BadRow(String file, long line, String reason) {
    @Override
    public String toString() {
        return file + ", line " + line + ": " + reason;
    }
}
