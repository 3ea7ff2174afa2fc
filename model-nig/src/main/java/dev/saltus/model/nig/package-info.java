/** The normal inverse Gaussian model, with its density and its exact sampler. */
package dev.saltus.model.nig;
