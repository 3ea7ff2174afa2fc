/** Merton's jump diffusion, with its density and its series of Black prices. */
package dev.saltus.model.merton;
