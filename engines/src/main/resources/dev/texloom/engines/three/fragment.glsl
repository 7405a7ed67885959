in vec2 texloomUv;
in vec3 texloomPosition;
in vec3 texloomNormal;

struct TexloomSlots {
    vec3 albedo;
    vec3 normal;
    float roughness;
    float metallic;
    float occlusion;
    vec3 emission;
};

TexloomSlots texloomFragment() {
    TexloomSlots slots;
    texloomShading(texloomUv, texloomPosition, texloomNormal, texloom_time,
        slots.albedo, slots.normal, slots.roughness, slots.metallic, slots.occlusion, slots.emission);
    return slots;
}

// Tilts a normal by a normal map. It needs no tangents: it finds how u and v grow along the surface from the
// neighbouring pixels.
vec3 texloomTilt(vec3 normal, vec3 encoded) {
    vec3 across = cross(dFdy(-vViewPosition), normal);
    vec3 up = cross(normal, dFdx(-vViewPosition));
    vec2 dx = dFdx(texloomUv);
    vec2 dy = dFdy(texloomUv);
    vec3 alongU = across * dx.x + up * dy.x;
    vec3 alongV = across * dx.y + up * dy.y;
    float longest = max(length(alongU), length(alongV));
    vec3 map = 2.0 * encoded - 1.0;
    vec3 tilt = longest > 0.0 ? (map.x * alongU + map.y * alongV) / longest : vec3(0.0);
    #ifdef DOUBLE_SIDED
    tilt *= gl_FrontFacing ? 1.0 : -1.0;
    #endif
    return normalize(tilt + map.z * normal);
}

// These two stand in three's main function, and use its variables.
#define TEXLOOM_SHADE texloomShade(texloom, normal, roughnessFactor, metalnessFactor, totalEmissiveRadiance);
#define TEXLOOM_OCCLUDE texloomOcclude(texloom, dot(geometryNormal, geometryViewDir), material.roughness, reflectedLight);

void texloomShade(TexloomSlots slots, inout vec3 normal, inout float rough, inout float metal, inout vec3 glow) {
    normal = texloomTilt(normal, slots.normal);
    rough *= slots.roughness;
    metal *= slots.metallic;
    glow *= slots.emission;
}

void texloomOcclude(TexloomSlots slots, float facing, float rough, inout ReflectedLight light) {
    light.indirectDiffuse *= slots.occlusion;
    #ifdef USE_ENVMAP
    light.indirectSpecular *= computeSpecularOcclusion(clamp(facing, 0.0, 1.0), slots.occlusion, rough);
    #endif
}
