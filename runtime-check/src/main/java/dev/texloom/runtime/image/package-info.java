/** Image files. Values go in and out unchanged, and a file is written a row at a time, so that none need fit in memory. */
package dev.texloom.runtime.image;
