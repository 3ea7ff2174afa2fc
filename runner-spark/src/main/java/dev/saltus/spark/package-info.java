/** The tasks of a run on Apache Spark. With this module on the class path, the usual commands use the cluster. */
package dev.saltus.spark;
