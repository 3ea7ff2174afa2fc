/** Random increments and paths of any Lévy process, and the Monte Carlo pricer that uses them. */
package dev.saltus.pricing.simulation;
