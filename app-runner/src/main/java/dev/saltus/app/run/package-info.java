/** Running an experiment: its wiring, its tasks and their checkpoints, and the folder that receives its outputs. */
package dev.saltus.app.run;
