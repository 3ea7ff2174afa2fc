/** Kou's jump diffusion with double-exponential jumps, and its closed forms. */
package dev.saltus.model.kou;
