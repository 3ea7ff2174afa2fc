/** The checks that every model must pass: inherit {@code ModelContract} in JUnit, or run each {@code Check}. */
package dev.saltus.kit;
