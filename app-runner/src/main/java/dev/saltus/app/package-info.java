/** The Saltus program. Its command line, specs and outputs are promised; its classes are not a library. */
package dev.saltus.app;
