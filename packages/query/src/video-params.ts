import { asText, codecOf, PICTURE_LAYOUTS, STD_PROFILES } from '@vkfarm/capabilities';
import { nearest } from '@vkfarm/input';
import type { VideoProfileInfo } from '@vkfarm/protocol';
import { names, VideoChromaSubsampling, VideoCodecOperation, VideoComponentBitDepth } from '@vkfarm/vulkan';
import { z } from 'zod';

/** `DECODE_H265,lumaBitDepth=10` as a map. */
function fromText(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const members = value.split(',').map((part) => {
    const [key, text] = part.split('=').map((side) => side.trim());
    return text === undefined
      ? ['videoCodecOperation', key]
      : [key, /^(true|false)$/.test(text) ? text === 'true' : text];
  });
  return Object.fromEntries(members);
}

const upper = (value: unknown) => String(value).trim().toUpperCase();

function layoutName(value: unknown): unknown {
  const name = upper(value).replace(/^VK_VIDEO_DECODE_H264_PICTURE_LAYOUT_|(_BIT)?(_KHR)?$/g, '');
  return /^[0-2]$/.test(name) ? PICTURE_LAYOUTS[Number(name)] : name;
}

function mainProfile(codec: string, isDeep: boolean): string {
  if (codec === 'VP9') return isDeep ? '2' : '0';
  if (isDeep && codec !== 'AV1') return codec === 'H264' ? 'HIGH_10' : 'MAIN_10';
  return 'MAIN';
}

const bitDepth = z.preprocess(asText, names.videoComponentBitDepth.maskSchema);

const members = z.strictObject({
  videoCodecOperation: names.videoCodecOperation.schema,
  chromaSubsampling: z.preprocess(asText, names.videoChromaSubsampling.maskSchema).optional(),
  lumaBitDepth: bitDepth.optional(),
  chromaBitDepth: bitDepth.optional(),
  stdProfile: z.preprocess(asText, z.string()).optional(),
  pictureLayout: z.preprocess(layoutName, z.enum(PICTURE_LAYOUTS)).optional(),
  filmGrainSupport: z.boolean().optional(),
});

export const videoProfileSchema = z.preprocess(fromText, members).transform((given, context): VideoProfileInfo => {
  const { videoCodecOperation, chromaSubsampling = VideoChromaSubsampling['420'], filmGrainSupport = false } = given;
  const { lumaBitDepth = VideoComponentBitDepth['8'], chromaBitDepth = lumaBitDepth, pictureLayout } = given;
  const refuse = (key: string, message: string, suggestion?: string) =>
    context.addIssue({ code: 'custom', path: [key], message, params: { suggestion } });
  const codecName = codecOf(videoCodecOperation);
  const known = STD_PROFILES[codecName];
  const written = given.stdProfile ?? mainProfile(codecName, lumaBitDepth !== VideoComponentBitDepth['8']);
  const stdProfile = upper(written).replace(/^STD_VIDEO_[^_]+_PROFILE_(IDC_)?/, '');
  const hasCodec = known && stdProfile !== 'NONE';
  if (hasCodec && !known.includes(stdProfile)) {
    refuse('stdProfile', `The profiles of ${codecName} are ${known.join(', ')}.`, nearest(stdProfile, known));
  }
  if (pictureLayout && videoCodecOperation !== VideoCodecOperation.DECODE_H264) {
    refuse('pictureLayout', 'Only DECODE_H264 has a picture layout.');
  }
  if (filmGrainSupport && videoCodecOperation !== VideoCodecOperation.DECODE_AV1) {
    refuse('filmGrainSupport', 'Only DECODE_AV1 has film grain.');
  }
  const codec = {
    stdProfile,
    pictureLayout: PICTURE_LAYOUTS.indexOf(pictureLayout ?? 'PROGRESSIVE'),
    filmGrainSupport,
  };
  return { videoCodecOperation, chromaSubsampling, lumaBitDepth, chromaBitDepth, codec: hasCodec ? codec : undefined };
});
