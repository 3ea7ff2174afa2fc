/** Tests for jumps in a price series: Lee and Mykland's for each bar, Barndorff-Nielsen and Shephard's for each day. */
package dev.saltus.detection.jumps;
