/** Specs: JSON bound to annotated records, written back with its defaults, and described as a schema. */
package dev.saltus.app.spec;
