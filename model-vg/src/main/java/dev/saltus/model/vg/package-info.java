/** The Variance Gamma model, with its density and its exact sampler. */
package dev.saltus.model.vg;
