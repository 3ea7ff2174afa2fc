/** The default pricer: the trapezoid rule on a contour that it fits to the model, the maturity and the tolerance. */
package dev.saltus.pricing.fourier;
