/** What the right to exercise early adds to a quote, fast enough for every quote of a panel of chains. */
package dev.saltus.pricing.premium;
