/** How far returns are from normal: moments, tests of normality, quantiles, and kurtosis by horizon. */
package dev.saltus.detection.diagnostics;
