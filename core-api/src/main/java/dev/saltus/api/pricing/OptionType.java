package dev.saltus.api.pricing;

/** Call or put. */
public enum OptionType {
    CALL,
    PUT;

    /** +1 for a call and −1 for a put. */
    public int sign() {
        return this == CALL ? 1 : -1;
    }

    /** The payoff at an underlying price. */
    public double payoff(double underlying, double strike) {
        return Math.max(sign() * (underlying - strike), 0);
    }

    /** The type that is out of the money; at the money it is the call. */
    public static OptionType outOfTheMoney(double forward, double strike) {
        return strike >= forward ? CALL : PUT;
    }
}
