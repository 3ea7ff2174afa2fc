/** Timings beside other libraries, and studies too long for a test. {@code benchmarks/run} is the way in. */
package dev.saltus.benchmarks;
