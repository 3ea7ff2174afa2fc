/** Fitting a model to option quotes, and judging how well the quotes determine and bear out the fit. */
package dev.saltus.calibration.options;
