/** Option chains as their files have them, for one day, many days or minute by minute, before any cleaning. */
package dev.saltus.market.chain;
