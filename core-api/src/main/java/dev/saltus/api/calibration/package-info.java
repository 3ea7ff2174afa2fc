/** The {@code Calibrator} SPI: what to fit, and what a fit gives back. */
package dev.saltus.api.calibration;
