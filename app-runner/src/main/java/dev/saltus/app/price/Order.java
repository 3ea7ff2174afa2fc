package dev.saltus.app.price;

import dev.saltus.api.pricing.Contract;

/** One option to value: its terms, what it is written on, and the contract that follows from the two. */
record Order(Terms terms, Underlying underlying, Contract contract) {
    static Order of(Terms terms, Underlying underlying) {
        return new Order(terms, underlying, terms.contract(underlying.market(terms.years())));
    }
}
