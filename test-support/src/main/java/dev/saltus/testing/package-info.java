/** Reference values and market files for the tests of other modules. */
package dev.saltus.testing;
