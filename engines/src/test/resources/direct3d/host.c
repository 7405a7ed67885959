// Compiles pixel shaders with FXC and DXC, and draws FXC's bytecode with Direct3D 11.
//
// Usage: host.exe FOLDER NAME...
//
// FOLDER has the compilers' libraries. For each NAME it reads the shaders NAME.0, NAME.1 and so on, and these integers
// from NAME.list, where each list in brackets begins with its length:
//
//     [width height channels linear repeats [bits of the texels]]  [[writes] [words of b0] [register texture]]  [outputs]
//
// It writes NAME.fxc and NAME.dxc, with "ok" or "failed", the seconds of processor time and the log of each shader; and
// NAME.floats, with the outputs' pictures.
#define COBJMACROS
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

#include <d3d11.h>
#include <d3dcompiler.h>

enum { TARGETS = 8, REGISTERS = 16, TEXEL_BYTES = 16 };

// MinGW has no header for DXC. These are the methods that are called, at their places in the interfaces' tables.
typedef struct { const void *text; SIZE_T size; UINT encoding; } DxcText;
typedef struct DxcResult {
    struct {
        void *unknown[3];
        HRESULT (WINAPI *status)(struct DxcResult *, HRESULT *);
        void *code;
        HRESULT (WINAPI *log)(struct DxcResult *, ID3DBlob **);
    } *methods;
} DxcResult;
typedef struct DxcCompiler {
    struct {
        void *unknown[3];
        HRESULT (WINAPI *compile)(struct DxcCompiler *, DxcText *, LPCWSTR *, UINT32, void *, REFIID, DxcResult **);
    } *methods;
} DxcCompiler;
typedef HRESULT (WINAPI *DxcFactory)(REFCLSID, REFIID, DxcCompiler **);
static const GUID DXC_CLASS = {0x73e22d93, 0xe6ce, 0x47f3, {0xb5, 0xbf, 0xf0, 0x66, 0x4f, 0x39, 0xc1, 0xb0}};
static const GUID DXC_COMPILER = {0x228b4687, 0x5a6a, 0x4730, {0x90, 0x0c, 0x97, 0x02, 0xb2, 0x20, 0x3f, 0x54}};
static const GUID DXC_RESULT = {0x58346cda, 0xdde7, 0x4497, {0x94, 0x61, 0x6f, 0x87, 0xaf, 0x5e, 0x06, 0x59}};

typedef struct { char *bytes; size_t size; } Content;
typedef struct { int *items, length; } List;
typedef struct { ID3D11Resource *resource; ID3D11SamplerState *sampler; UINT width, height; } Texture;
typedef struct Shader { Content text; ID3D11PixelShader *compiled; struct Shader *next; } Shader;

static pD3DCompile fxc;
static DxcCompiler *dxc;
static ID3D11Device *device;
static ID3D11DeviceContext *context;

#define REQUIRE(condition) require((condition) != 0, #condition)
#define CHECK(call) require(SUCCEEDED(call), #call)

static void require(int holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "failed: %s\n", what);
        exit(1);
    }
}

static FILE *open_file(const char *name, const char *ending, const char *mode) {
    char path[MAX_PATH];
    snprintf(path, sizeof path, "%s%s", name, ending);
    FILE *file = fopen(path, mode);
    require(file != NULL, path);
    return file;
}

static Content read_file(const char *name, const char *ending) {
    FILE *file = open_file(name, ending, "rb");
    fseek(file, 0, SEEK_END);
    Content content = {.size = ftell(file)};
    rewind(file);
    content.bytes = malloc(content.size);
    REQUIRE(fread(content.bytes, 1, content.size, file) == content.size);
    fclose(file);
    return content;
}

static void *library_function(const char *folder, const char *library, const char *name) {
    char path[1024];
    snprintf(path, sizeof path, "%s/%s", folder, library);
    void *function = GetProcAddress(LoadLibraryA(path), name);
    require(function != NULL, path);
    return function;
}

static double processor_seconds(void) {
    FILETIME created, ended;
    ULONGLONG kernel, user;
    GetProcessTimes(GetCurrentProcess(), &created, &ended, (FILETIME *)&kernel, (FILETIME *)&user);
    return (kernel + user) / 1e7;
}

static void report(const char *name, const char *ending, HRESULT status, double began, ID3DBlob *log) {
    FILE *file = open_file(name, ending, "ab");
    fprintf(file, "%s %.2f\n", FAILED(status) ? "failed" : "ok", processor_seconds() - began);
    if (log) fprintf(file, "%.*s", (int)ID3D10Blob_GetBufferSize(log), (char *)ID3D10Blob_GetBufferPointer(log));
    fclose(file);
}

static ID3DBlob *compile_with_fxc(const char *name, Content text, const char *profile) {
    ID3DBlob *code = NULL, *log = NULL;
    double began = processor_seconds();
    HRESULT status = fxc(text.bytes, text.size, name, NULL, NULL, "main", profile, 0, 0, &code, &log);
    report(name, ".fxc", status, began, log);
    return FAILED(status) ? NULL : code;
}

static void compile_with_dxc(const char *name, Content text) {
    LPCWSTR arguments[] = {L"-E", L"main", L"-T", L"ps_6_0"};
    DxcResult *result;
    HRESULT status;
    ID3DBlob *log = NULL;
    double began = processor_seconds();
    CHECK(dxc->methods->compile(dxc, &(DxcText){text.bytes, text.size, CP_UTF8}, arguments, 4, NULL, &DXC_RESULT, &result));
    CHECK(result->methods->status(result, &status));
    result->methods->log(result, &log);
    report(name, ".dxc", status, began, log);
}

static int read_number(FILE *file) {
    int number;
    REQUIRE(fscanf(file, "%d", &number) == 1);
    return number;
}

static List read_list(FILE *file) {
    List list = {.length = read_number(file)};
    list.items = calloc(list.length, sizeof(int));
    for (int i = 0; i < list.length; i++) list.items[i] = read_number(file);
    return list;
}

static ID3D11Resource *create_texture(UINT width, UINT height, int channels, UINT bind, const void *texels) {
    D3D11_TEXTURE2D_DESC description = {
        .Width = width, .Height = height, .MipLevels = 1, .ArraySize = 1, .SampleDesc.Count = 1, .BindFlags = bind,
        .Format = channels == 1 ? DXGI_FORMAT_R32_FLOAT : channels == 2 ? DXGI_FORMAT_R32G32_FLOAT : DXGI_FORMAT_R32G32B32A32_FLOAT,
        .Usage = bind ? D3D11_USAGE_DEFAULT : D3D11_USAGE_STAGING, .CPUAccessFlags = bind ? 0 : D3D11_CPU_ACCESS_READ};
    D3D11_SUBRESOURCE_DATA data = {texels, width * TEXEL_BYTES, 0};
    ID3D11Texture2D *result;
    CHECK(ID3D11Device_CreateTexture2D(device, &description, texels ? &data : NULL, &result));
    return (ID3D11Resource *)result;
}

static Texture read_texture(FILE *file) {
    Texture texture;
    texture.width = read_number(file);
    texture.height = read_number(file);
    int channels = read_number(file);
    D3D11_SAMPLER_DESC sampler = {.Filter = read_number(file) ? D3D11_FILTER_MIN_MAG_MIP_LINEAR : D3D11_FILTER_MIN_MAG_MIP_POINT};
    sampler.AddressU = sampler.AddressV = sampler.AddressW = read_number(file) ? D3D11_TEXTURE_ADDRESS_WRAP : D3D11_TEXTURE_ADDRESS_CLAMP;
    CHECK(ID3D11Device_CreateSamplerState(device, &sampler, &texture.sampler));
    List texels = read_list(file);
    UINT bind = D3D11_BIND_SHADER_RESOURCE | D3D11_BIND_RENDER_TARGET;
    texture.resource = create_texture(texture.width, texture.height, channels, bind, texels.length ? texels.items : NULL);
    return texture;
}

static void start_device(void) {
    D3D_FEATURE_LEVEL level = D3D_FEATURE_LEVEL_11_0;
    CHECK(D3D11CreateDevice(NULL, D3D_DRIVER_TYPE_HARDWARE, NULL, 0, &level, 1, D3D11_SDK_VERSION, &device, NULL, &context));
    ID3D11DeviceContext_IASetPrimitiveTopology(context, D3D11_PRIMITIVE_TOPOLOGY_TRIANGLELIST);
    ID3DBlob *code = compile_with_fxc("vertex", read_file("vertex", ".hlsl"), "vs_5_0");
    REQUIRE(code);
    ID3D11VertexShader *shader;
    CHECK(ID3D11Device_CreateVertexShader(device, ID3D10Blob_GetBufferPointer(code), ID3D10Blob_GetBufferSize(code), NULL, &shader));
    ID3D11DeviceContext_VSSetShader(context, shader, NULL, 0);
}

static void bind_targets(List writes, Texture *textures) {
    ID3D11DeviceContext_PSSetShaderResources(context, 0, REGISTERS, (ID3D11ShaderResourceView *[REGISTERS]){0});
    ID3D11RenderTargetView *views[TARGETS];
    for (int i = 0; i < writes.length; i++) {
        CHECK(ID3D11Device_CreateRenderTargetView(device, textures[writes.items[i]].resource, NULL, &views[i]));
    }
    ID3D11DeviceContext_OMSetRenderTargets(context, writes.length, views, NULL);
    Texture first = textures[writes.items[0]];
    ID3D11DeviceContext_RSSetViewports(context, 1, &((D3D11_VIEWPORT){0, 0, first.width, first.height, 0, 1}));
}

static void bind_words(List words) {
    D3D11_BUFFER_DESC description = {.ByteWidth = words.length * sizeof(int), .BindFlags = D3D11_BIND_CONSTANT_BUFFER};
    ID3D11Buffer *buffer;
    CHECK(ID3D11Device_CreateBuffer(device, &description, &(D3D11_SUBRESOURCE_DATA){.pSysMem = words.items}, &buffer));
    ID3D11DeviceContext_PSSetConstantBuffers(context, 0, 1, &buffer);
}

static void bind_reads(List reads, Texture *textures) {
    for (int i = 0; i < reads.length; i += 2) {
        Texture texture = textures[reads.items[i + 1]];
        ID3D11ShaderResourceView *view;
        CHECK(ID3D11Device_CreateShaderResourceView(device, texture.resource, NULL, &view));
        ID3D11DeviceContext_PSSetShaderResources(context, reads.items[i], 1, &view);
        ID3D11DeviceContext_PSSetSamplers(context, reads.items[i], 1, &texture.sampler);
    }
}

// The steps of an iteration repeat a few shaders hundreds of times, so each text is compiled once for a name.
static ID3D11PixelShader *find_or_compile(const char *name, Content text, Shader **known) {
    for (Shader *each = *known; each; each = each->next) {
        if (each->text.size == text.size && !memcmp(each->text.bytes, text.bytes, text.size)) return each->compiled;
    }
    Shader *shader = malloc(sizeof *shader);
    *shader = (Shader){.text = text, .next = *known};
    *known = shader;
    compile_with_dxc(name, text);
    ID3DBlob *code = compile_with_fxc(name, text, "ps_5_0");
    if (!code) return NULL;
    CHECK(ID3D11Device_CreatePixelShader(device, ID3D10Blob_GetBufferPointer(code), ID3D10Blob_GetBufferSize(code), NULL, &shader->compiled));
    return shader->compiled;
}

static void draw_pass(const char *name, int index, Shader **known) {
    char ending[16];
    snprintf(ending, sizeof ending, ".%d", index);
    ID3D11PixelShader *shader = find_or_compile(name, read_file(name, ending), known);
    if (!shader) return;
    ID3D11DeviceContext_PSSetShader(context, shader, NULL, 0);
    ID3D11DeviceContext_Draw(context, 3, 0);
}

static void write_picture(FILE *file, Texture texture) {
    ID3D11Resource *readable = create_texture(texture.width, texture.height, 4, 0, NULL);
    D3D11_MAPPED_SUBRESOURCE rows;
    ID3D11DeviceContext_CopyResource(context, readable, texture.resource);
    CHECK(ID3D11DeviceContext_Map(context, readable, 0, D3D11_MAP_READ, 0, &rows));
    for (UINT y = 0; y < texture.height; y++) fwrite((char *)rows.pData + y * rows.RowPitch, TEXEL_BYTES, texture.width, file);
    ID3D11DeviceContext_Unmap(context, readable, 0);
}

static void draw(const char *name) {
    // If the driver crashes, the last name tells on what.
    fprintf(stderr, "%s\n", name);
    FILE *list = open_file(name, ".list", "r"), *floats = open_file(name, ".floats", "wb");
    int count = read_number(list);
    Texture textures[count];
    for (int i = 0; i < count; i++) textures[i] = read_texture(list);
    Shader *known = NULL;
    for (int i = 0, passes = read_number(list); i < passes; i++) {
        bind_targets(read_list(list), textures);
        bind_words(read_list(list));
        bind_reads(read_list(list), textures);
        draw_pass(name, i, &known);
    }
    List outputs = read_list(list);
    for (int i = 0; i < outputs.length; i++) write_picture(floats, textures[outputs.items[i]]);
    fclose(list);
    fclose(floats);
}

int main(int count, char **arguments) {
    REQUIRE(count >= 2);
    fxc = library_function(arguments[1], "d3dcompiler_47.dll", "D3DCompile");
    DxcFactory create = library_function(arguments[1], "dxcompiler.dll", "DxcCreateInstance");
    CHECK(create(&DXC_CLASS, &DXC_COMPILER, &dxc));
    start_device();
    for (int i = 2; i < count; i++) draw(arguments[i]);
    return 0;
}
