/** Densities, distribution functions and quantiles from a characteristic function, accurate far into the tails. */
package dev.saltus.pricing.density;
