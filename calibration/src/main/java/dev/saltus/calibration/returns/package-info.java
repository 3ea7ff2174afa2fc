/** Fitting Lévy models to returns, by exact likelihood, by binned likelihood or by moments, and judging the fits. */
package dev.saltus.calibration.returns;
