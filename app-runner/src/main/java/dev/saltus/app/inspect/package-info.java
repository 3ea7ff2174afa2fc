/** What a market file was taken for and how it was read, without fitting anything. */
package dev.saltus.app.inspect;
