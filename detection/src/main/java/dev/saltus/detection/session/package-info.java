/** Trading sessions: which bars belong together, and which returns span one step. */
package dev.saltus.detection.session;
