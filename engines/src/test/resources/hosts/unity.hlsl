// What an include file can count on in Shader Graph.
struct UnityTexture2D {
    Texture2D tex;
    SamplerState samplerstate;
    float4 texelSize;
};

#define SAMPLE_TEXTURE2D_LOD(textureName, samplerName, coordinate, level) textureName.SampleLevel(samplerName, coordinate, level)
#define PI 3.14159265
#define real float

UnityTexture2D Picture(Texture2D tex, SamplerState state, float2 size) {
    UnityTexture2D picture;
    picture.tex = tex;
    picture.samplerstate = state;
    picture.texelSize = float4(1.0 / size, size);
    return picture;
}
