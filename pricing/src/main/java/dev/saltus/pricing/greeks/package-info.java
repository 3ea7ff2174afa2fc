/** Sensitivities of a price: from the transform where there is one, else by repricing. */
package dev.saltus.pricing.greeks;
