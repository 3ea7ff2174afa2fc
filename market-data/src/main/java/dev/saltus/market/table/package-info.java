/** Tables as people save them: any container, encoding, separator and spelling of numbers and dates, streamed. */
package dev.saltus.market.table;
