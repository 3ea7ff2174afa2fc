/** Black and Scholes's model, the benchmark without jumps, and its closed form. */
package dev.saltus.model.bs;
