/** Stochastic volatility: Heston's model, and Bates's, which adds jumps to it. Neither is a Lévy process. */
package dev.saltus.model.heston;
