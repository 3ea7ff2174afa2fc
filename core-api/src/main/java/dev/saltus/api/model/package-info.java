/** The {@code Model} SPI: a family of processes, its parameters, and the small interfaces for what a process can do. */
package dev.saltus.api.model;
