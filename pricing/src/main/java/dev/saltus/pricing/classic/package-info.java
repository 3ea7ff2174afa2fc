/** The textbook Fourier formulas as second opinions: they share no numerics with the default pricer. */
package dev.saltus.pricing.classic;
