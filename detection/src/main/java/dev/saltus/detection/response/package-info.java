/** How one price follows another around a jump: windows, lead and lag, and the moment of equilibrium. */
package dev.saltus.detection.response;
