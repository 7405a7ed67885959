#!/bin/sh
# Compiles files with accented names by the launcher in $1. They are spelt here, where no Java's locale can spoil them.
set -eu
mkdir 'matériaux d’été'
echo 'in vec2 uv; out vec4 color; void main() { color = uv.xyxy; }' >'matériaux d’été/dégradé.glsl'
echo 'use "dégradé.glsl" as fade; output color = fade();' >'matériaux d’été/façade.tgraph'
"$1" compile 'matériaux d’été/façade.tgraph' -o 'résultat/'
cat 'résultat/façade.frag'
"$1" compile 'égaré.tgraph' || true
rm -r 'matériaux d’été' 'résultat'
