/// Lays the detail of one normal map over the forms of another.
/// @group surface

#include <surface.glsl>

/// The larger forms.
/// @type normal
uniform sampler2D back;
/// The detail.
/// @type normal
uniform sampler2D front;
/// `reoriented` turns the detail to follow the forms; `whiteout` adds their tilts; `copy` replaces the forms.
/// @options reoriented whiteout copy
uniform int mode = 0;
/// How strongly the front shows.
/// @range 0 1
uniform float opacity = 1.0;
in vec2 uv;
/// The blended normal map.
/// @type normal
out vec3 normal;

void main() {
    vec3 base = decode_normal(texture(back, uv).rgb);
    vec3 detail = decode_normal(texture(front, uv).rgb);
    vec3 blended = detail;
    if (mode == 0) {
        // The turn that takes straight up to `base` is a half turn about z, then one about their bisector.
        vec3 bisector = base + vec3(0.0, 0.0, 1.0);
        vec3 spun = vec3(-detail.xy, detail.z);
        blended = bisector * dot(bisector, spun) / max(bisector.z, 1e-6) - spun;
    } else if (mode == 1) {
        blended = normalize(vec3(base.xy + detail.xy, max(base.z * detail.z, 1e-6)));
    }
    normal = encode_normal(mix(base, blended, opacity));
}
