/** From one day's quotes as read to a surface that can be fitted: forwards from parity, filters and arbitrage. */
package dev.saltus.market.cleaning;
