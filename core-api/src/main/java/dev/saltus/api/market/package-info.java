/** Market data as models see it: cleaned option quotes, price series and returns. */
package dev.saltus.api.market;
