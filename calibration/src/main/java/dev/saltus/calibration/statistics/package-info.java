/** Tests on series of daily results: whether two models differ, and whether a parameter is zero or has changed. */
package dev.saltus.calibration.statistics;
