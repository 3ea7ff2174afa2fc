package dev.saltus.api.model;

/** The dimension of a parameter, as powers of log price and of time. */
public enum Unit {
    NONE("", 0, 0),
    VOLATILITY("annualised", 1, -0.5),
    VARIANCE("variance per year", 2, -1),
    PER_YEAR("per year", 0, -1),
    YEARS("years", 0, 1),
    LOG_PRICE("log price", 1, 0),
    PER_LOG_PRICE("1 / log price", -1, 0),
    LOG_PRICE_PER_YEAR("log price per year", 1, -1);

    private final String label;
    private final double sizePower;
    private final double timePower;

    Unit(String label, double sizePower, double timePower) {
        this.label = label;
        this.sizePower = sizePower;
        this.timePower = timePower;
    }

    public String label() {
        return label;
    }

    /** The factor on a value when all moves are multiplied by {@code size} and all durations by {@code time}. */
    public double scale(double size, double time) {
        return Math.pow(size, sizePower) * Math.pow(time, timePower);
    }
}
