/** The default pricer: the trapezoid rule on lines and grids that it fits to the model, the maturity and the tolerance. */
package dev.saltus.pricing.fourier;
