/** The {@code Pricer} SPI, the contracts that it values, and Black's formula with its inverse. */
package dev.saltus.api.pricing;
