// The formats of drm_fourcc.h. DRM lists components from the highest bit of a little-endian word. So does a Vulkan
// PACK16 or PACK32 format, while the other Vulkan formats list them by address. Vulkan holds Y in G, Cb in B and Cr in R.
import { Format } from './generated/constants.js';

/** The code is the name itself where none is given. Of two equally near names, the earlier is suggested. */
type Row = readonly [name: string, format: keyof typeof Format, code?: string];

const EQUIVALENTS: readonly Row[] = [
  ['ARGB8888', 'B8G8R8A8_UNORM', 'AR24'],
  ['XRGB8888', 'B8G8R8A8_UNORM', 'XR24'],
  ['ABGR8888', 'R8G8B8A8_UNORM', 'AB24'],
  ['XBGR8888', 'R8G8B8A8_UNORM', 'XB24'],
  ['RGB888', 'B8G8R8_UNORM', 'RG24'],
  ['BGR888', 'R8G8B8_UNORM', 'BG24'],

  ['R8', 'R8_UNORM'],
  ['R16', 'R16_UNORM'],
  ['GR88', 'R8G8_UNORM'],
  ['GR1616', 'R16G16_UNORM', 'GR32'],

  ['ARGB4444', 'A4R4G4B4_UNORM_PACK16', 'AR12'],
  ['XRGB4444', 'A4R4G4B4_UNORM_PACK16', 'XR12'],
  ['ABGR4444', 'A4B4G4R4_UNORM_PACK16', 'AB12'],
  ['XBGR4444', 'A4B4G4R4_UNORM_PACK16', 'XB12'],
  ['RGBA4444', 'R4G4B4A4_UNORM_PACK16', 'RA12'],
  ['RGBX4444', 'R4G4B4A4_UNORM_PACK16', 'RX12'],
  ['BGRA4444', 'B4G4R4A4_UNORM_PACK16', 'BA12'],
  ['BGRX4444', 'B4G4R4A4_UNORM_PACK16', 'BX12'],
  ['ARGB1555', 'A1R5G5B5_UNORM_PACK16', 'AR15'],
  ['XRGB1555', 'A1R5G5B5_UNORM_PACK16', 'XR15'],
  ['ABGR1555', 'A1B5G5R5_UNORM_PACK16', 'AB15'],
  ['XBGR1555', 'A1B5G5R5_UNORM_PACK16', 'XB15'],
  ['RGBA5551', 'R5G5B5A1_UNORM_PACK16', 'RA15'],
  ['RGBX5551', 'R5G5B5A1_UNORM_PACK16', 'RX15'],
  ['BGRA5551', 'B5G5R5A1_UNORM_PACK16', 'BA15'],
  ['BGRX5551', 'B5G5R5A1_UNORM_PACK16', 'BX15'],
  ['RGB565', 'R5G6B5_UNORM_PACK16', 'RG16'],
  ['BGR565', 'B5G6R5_UNORM_PACK16', 'BG16'],

  ['ARGB2101010', 'A2R10G10B10_UNORM_PACK32', 'AR30'],
  ['XRGB2101010', 'A2R10G10B10_UNORM_PACK32', 'XR30'],
  ['ABGR2101010', 'A2B10G10R10_UNORM_PACK32', 'AB30'],
  ['XBGR2101010', 'A2B10G10R10_UNORM_PACK32', 'XB30'],
  ['AXBXGXRX106106106106', 'R10X6G10X6B10X6A10X6_UNORM_4PACK16', 'AB10'],
  ['BGR161616', 'R16G16B16_UNORM', 'BG48'],
  ['ABGR16161616', 'R16G16B16A16_UNORM', 'AB48'],
  ['XBGR16161616', 'R16G16B16A16_UNORM', 'XB48'],

  ['R16F', 'R16_SFLOAT', 'R  H'],
  ['GR1616F', 'R16G16_SFLOAT', 'GR H'],
  ['BGR161616F', 'R16G16B16_SFLOAT', 'BGRH'],
  ['ABGR16161616F', 'R16G16B16A16_SFLOAT', 'AB4H'],
  ['XBGR16161616F', 'R16G16B16A16_SFLOAT', 'XB4H'],
  ['R32F', 'R32_SFLOAT', 'R  F'],
  ['GR3232F', 'R32G32_SFLOAT', 'GR F'],
  ['BGR323232F', 'R32G32B32_SFLOAT', 'BGRF'],
  ['ABGR32323232F', 'R32G32B32A32_SFLOAT', 'AB8F'],

  ['YUYV', 'G8B8G8R8_422_UNORM'],
  ['UYVY', 'B8G8R8G8_422_UNORM'],
  ['Y210', 'G10X6B10X6G10X6R10X6_422_UNORM_4PACK16'],
  ['Y212', 'G12X4B12X4G12X4R12X4_422_UNORM_4PACK16'],
  ['Y216', 'G16B16G16R16_422_UNORM'],
  ['Y410', 'A2R10G10B10_UNORM_PACK32'],
  ['XVYU2101010', 'A2R10G10B10_UNORM_PACK32', 'XV30'],

  ['NV12', 'G8_B8R8_2PLANE_420_UNORM'],
  ['NV16', 'G8_B8R8_2PLANE_422_UNORM'],
  ['NV24', 'G8_B8R8_2PLANE_444_UNORM'],
  ['P010', 'G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16'],
  ['P210', 'G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16'],
  ['P012', 'G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16'],
  ['P016', 'G16_B16R16_2PLANE_420_UNORM'],

  ['YUV420', 'G8_B8_R8_3PLANE_420_UNORM', 'YU12'],
  ['YUV422', 'G8_B8_R8_3PLANE_422_UNORM', 'YU16'],
  ['YUV444', 'G8_B8_R8_3PLANE_444_UNORM', 'YU24'],
  ['Q410', 'G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16'],
  ['S016', 'G16_B16_R16_3PLANE_420_UNORM'],
  ['S216', 'G16_B16_R16_3PLANE_422_UNORM'],
  ['S416', 'G16_B16_R16_3PLANE_444_UNORM'],
];

/** By what Vulkan lacks, the formats without an equivalent: `NAME`, or `NAME/CODE`. */
const WITHOUT_EQUIVALENT = {
  'has its components in that order': `
    RG88 RG1616/RG32 RGBX8888/RX24 BGRX8888/BX24 RGBA8888/RA24 BGRA8888/BA24 RGBX1010102/RX30 BGRX1010102/BX30
    RGBA1010102/RA30 BGRA1010102/BA30 RGB161616/RG48 XRGB16161616/XR48 ARGB16161616/AR48 XRGB16161616F/XR4H
    ARGB16161616F/AR4H AYUV AVUY8888/AVUY XYUV8888/XYUV XVUY8888/XVUY VUY888/VU24 Y412 Y416 XVYU12_16161616/XV36
    XVYU16161616/XV48`,
  'of that kind has Cr before Cb': 'YVYU VYUY NV21 NV61 NV42 YVU420/YV12 YVU422/YV16 YVU444/YV24 Q401',
  'has its padding in the high bits of a component': 'R10 R12 S010 S210 S410 S012 S212 S412',
  'has that subsampling': 'YUV410/YUV9 YVU410/YVU9 YUV411/YU11 YVU411/YV11',
  'has a plane for alpha': `
    XRGB8888_A8/XRA8 XBGR8888_A8/XBA8 RGBX8888_A8/RXA8 BGRX8888_A8/BXA8 RGB888_A8/R8A8 BGR888_A8/B8A8
    RGB565_A8/R5A8 BGR565_A8/B5A8`,
  'holds palette indices or darkness': 'C1 C2 C4 C8 D1 D2 D4 D8',
  'packs its bits in that way': `
    R1 R2 R4 RGB332/RGB8 BGR233/BGR8 VUY101010/VU30 Y0L0 X0L0 Y0L2 X0L2 YUV420_8BIT/YU08 YUV420_10BIT/YU10
    NV15 NV20 NV30 P030`,
};

/** `lack` completes "no VkFormat". */
type DrmFormat = { name: string; format: number; lack?: never } | { name: string; format?: never; lack: string };

let spellings: Map<string, DrmFormat> | undefined;

function indexSpellings(): Map<string, DrmFormat> {
  const index = new Map<string, DrmFormat>();
  const add = (entry: DrmFormat, code = entry.name) => {
    for (const key of [entry.name, `DRM_FORMAT_${entry.name}`, code]) index.set(key, entry);
  };
  for (const [name, format, code] of EQUIVALENTS) add({ name, format: Format[format] }, code);
  for (const [lack, list] of Object.entries(WITHOUT_EQUIVALENT)) {
    for (const item of list.trim().split(/\s+/)) {
      const [name, code] = item.split('/') as [string, string?];
      add({ name, lack }, code);
    }
  }
  return index;
}

/** The DRM format with this name or four-character code, in any letter case, with or without `DRM_FORMAT_`. */
export function drmFormat(text: string): DrmFormat | undefined {
  spellings ??= indexSpellings();
  return spellings.get(text.trim().toUpperCase().replaceAll('-', '_'));
}

/** The names that have a Vulkan equivalent. */
export const DRM_FORMAT_NAMES: readonly string[] = EQUIVALENTS.map(([name]) => name);

/** Whether this is a DRM name or code, such as `XRGB8888`, with unused bits where its Vulkan equivalent has alpha. */
export function hasPaddingForAlpha(name: string | number): boolean {
  const drm = typeof name === 'string' ? drmFormat(name) : undefined;
  return drm?.format !== undefined && /^(X|RGBX|BGRX)/.test(drm.name);
}
