/** The CGMY model of tempered stable jumps. */
package dev.saltus.model.cgmy;
