/** The targets that go through SPIR-V. Only this package loads native libraries: shaderc and SPIRV-Cross. */
package dev.texloom.engines.spirv;
