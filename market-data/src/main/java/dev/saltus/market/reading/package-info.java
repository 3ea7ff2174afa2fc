/** What the readers of chains, series and rates share: their options, the matching of columns, and their account. */
package dev.saltus.market.reading;
