/** Interest rates by date and maturity, from a series or from curves. */
package dev.saltus.market.rates;
