/** Early exercise and discrete barriers under any Lévy process, by stepping a Fourier series back from maturity. */
package dev.saltus.pricing.recursion;
