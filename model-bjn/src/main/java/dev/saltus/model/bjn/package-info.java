/** Britten-Jones and Neuberger's price bounds, and the tree that computes them. */
package dev.saltus.model.bjn;
