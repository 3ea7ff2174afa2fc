/** Price series, daily and intraday, from one file or from several that overlap. */
package dev.saltus.market.series;
