/**
 * Splits a program into what can be drawn ahead of time and what must run in every frame. A linked program enters. A
 * <em>static</em> program that draws some channels, and a <em>live</em> one that reads them, leave.
 *
 * <p>{@link dev.texloom.optimizer.bake.Split} does that at the level of single values, by binding-time analysis and a
 * minimum cut. A plan can draw the channels as they are. For one shader, a device draws them now, and
 * {@link dev.texloom.optimizer.bake.TextureSet} finds the bits that
 * each needs and packs them. The picture has one size, and is exact at the centres of its pixels.
 *
 * <p>The bits are chosen by running the live code at 32,768 pixels over 32 settings of the parameters. That is a sample
 * and no proof, so it allows only a tenth of the promised share of pixels to differ.
 *
 * <p>A static raster that is read at places that a parameter moves becomes a texture with its own size.
 */
package dev.texloom.optimizer.bake;
