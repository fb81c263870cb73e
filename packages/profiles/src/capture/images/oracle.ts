// Asks a driver image queries, millions a second.
import type { ImageAnswer, ImageQuery, ImageRowQuery } from '@vkfarm/capabilities';
import { ImageTiling } from '@vkfarm/vulkan';
import type { Command, PhysicalDevice } from '../binding/instance.js';
import { chain, Structure } from '../binding/native.js';

export type DriverAnswer = Pick<ImageAnswer, 'result' | 'imageFormatProperties' | 'externalMemoryProperties'>;

/** The image queries that differ only in usage and flags. */
export type Cell = Omit<ImageRowQuery, 'flags'>;

export type Oracle = Pick<ImageOracle, 'select' | 'ask' | 'answers'>;

const PROPERTY_WORDS = 8;
const EXTERNAL_WORDS = 3;

export class ImageOracle {
  /** Each distinct answer so far. A member that the driver left unwritten is zero. */
  readonly answers: DriverAnswer[] = [];
  readonly #gpu: bigint;
  readonly #query: Command;
  readonly #info = new Structure('VkPhysicalDeviceImageFormatInfo2');
  readonly #externalInfo = new Structure('VkPhysicalDeviceExternalImageFormatInfo');
  readonly #external = new Structure('VkExternalImageFormatProperties');
  readonly #properties = new Structure('VkImageFormatProperties2');
  readonly #modifierInfo = new Structure('VkPhysicalDeviceImageDrmFormatModifierInfoEXT');
  readonly #viewFormat = new Uint32Array(1);
  readonly #viewList = new Structure('VkImageFormatListCreateInfo', {
    viewFormatCount: 1,
    pViewFormats: this.#viewFormat,
  });
  #modifier: string | undefined;
  #links: number | undefined;
  readonly #formatAt = this.#info.wordOf('format');
  readonly #typeAt = this.#info.wordOf('type');
  readonly #tilingAt = this.#info.wordOf('tiling');
  readonly #handleTypeAt = this.#externalInfo.wordOf('handleType');
  readonly #usageAt = this.#info.wordOf('usage');
  readonly #flagsAt = this.#info.wordOf('flags');
  readonly #propertiesAt = this.#properties.wordOf('imageFormatProperties');
  readonly #externalAt = this.#external.wordOf('externalMemoryProperties');
  readonly #words = new Int32Array(1 + PROPERTY_WORDS + EXTERNAL_WORDS);
  readonly #indexes = new Map<number, { words: Int32Array; index: number }>();

  constructor(gpu: PhysicalDevice) {
    this.#gpu = gpu.handle;
    this.#query = gpu.query('vkGetPhysicalDeviceImageFormatProperties2');
  }

  select({ format, type, tiling, handleType, modifier }: Cell): void {
    const { words } = this.#info;
    words[this.#formatAt] = this.#viewFormat[0] = format;
    words[this.#typeAt] = type;
    words[this.#tilingAt] = tiling;
    this.#externalInfo.words[this.#handleTypeAt] = handleType;
    const hasModifier = tiling === ImageTiling.DRM_FORMAT_MODIFIER;
    if (hasModifier && modifier !== this.#modifier) {
      this.#modifierInfo.set({ drmFormatModifier: BigInt(modifier ?? 0) });
      this.#modifier = modifier;
    }
    const links = Number(hasModifier) + 2 * Number(handleType !== 0);
    if (links === this.#links) return;
    this.#links = links;
    // With a modifier, MUTABLE_FORMAT needs a list of view formats.
    chain(
      this.#info,
      handleType !== 0 && this.#externalInfo,
      hasModifier && this.#modifierInfo,
      hasModifier && this.#viewList,
    );
    // SwiftShader crashes when asked for external properties with no handle type in the chain.
    chain(this.#properties, handleType !== 0 && this.#external);
  }

  /** Asks within the selected cell. Gives an index into `answers`. */
  ask(usage: number, flags: number): number {
    const words = this.#words;
    const properties = this.#properties.words;
    const external = this.#external.words;
    this.#info.words[this.#usageAt] = usage;
    this.#info.words[this.#flagsAt] = flags;
    for (let i = 0; i < PROPERTY_WORDS; i++) properties[this.#propertiesAt + i] = 0;
    for (let i = 0; i < EXTERNAL_WORDS; i++) external[this.#externalAt + i] = 0;
    words[0] = this.#query(this.#gpu, this.#info.bytes, this.#properties.bytes);
    for (let i = 0; i < PROPERTY_WORDS; i++) words[1 + i] = properties[this.#propertiesAt + i] as number;
    for (let i = 0; i < EXTERNAL_WORDS; i++) words[1 + PROPERTY_WORDS + i] = external[this.#externalAt + i] as number;
    return this.#intern(words);
  }

  answer(query: ImageQuery): DriverAnswer {
    this.select(query);
    return this.answers[this.ask(query.usage, query.flags)] as DriverAnswer;
  }

  #intern(words: Int32Array): number {
    let hash = 0;
    for (let i = 0; i < words.length; i++) hash = (Math.imul(hash, 1021) + (words[i] as number)) | 0;
    for (let known = this.#indexes.get(hash); known; known = this.#indexes.get(++hash)) {
      let same = 0;
      while (same < words.length && known.words[same] === words[same]) same++;
      if (same === words.length) return known.index;
    }
    const { imageFormatProperties: found } = this.#properties.read();
    this.#indexes.set(hash, { words: words.slice(), index: this.answers.length });
    this.answers.push({
      result: words[0] as number,
      imageFormatProperties: { ...found, maxResourceSize: String(found.maxResourceSize) },
      externalMemoryProperties: this.#external.read().externalMemoryProperties,
    });
    return this.answers.length - 1;
  }
}
