/** What every plugin shares: identity, settings, discovery, and the error for bad input. */
package dev.saltus.api;
