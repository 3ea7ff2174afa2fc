/** Pricers that serve any model, one method a package, and {@code auto}, which chooses among them. */
package dev.saltus.pricing;
