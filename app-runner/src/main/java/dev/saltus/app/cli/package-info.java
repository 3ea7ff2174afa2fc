/** The command line. A command that runs an experiment only builds a spec and hands it on. */
package dev.saltus.app.cli;
