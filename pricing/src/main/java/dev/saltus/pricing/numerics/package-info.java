/** Arithmetic that several pricing methods share. It is public for their sake alone, and may change in any release. */
package dev.saltus.pricing.numerics;
