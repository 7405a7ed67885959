package dev.texloom.runtime;

/**
 * How far two pictures are apart. Values are taken as they are, without clamping to 0 to 1, but an error is measured
 * relative to the larger value where that is above 1. NaN or an infinity is equal to itself and infinitely far from
 * everything else.
 *
 * @param largestError the largest distance in any channel of any pixel
 * @param psnr the peak signal-to-noise ratio in decibels, for a peak of 1 and errors cut off at 1; infinite if the
 *     pictures are equal
 * @param differingPixels how many pixels are further apart, in some channel, than the tolerance's error
 * @param pixels how many pixels each picture has
 * @param same whether the share of differing pixels is within the tolerance
 */
public record Difference(double largestError, double psnr, long differingPixels, long pixels, boolean same) {
    /** The share of differing pixels, from 0 to 1. */
    public double share() {
        return (double) differingPixels / pixels;
    }
}
