// Generates the C declarations that the driver binding needs: `npm run generate:binding -- path/to/vk.xml`.
// To call more of Vulkan, add to the two lists. What their entries hold by value comes along.
import { readFileSync, writeFileSync } from 'node:fs';

const COMMANDS = `vkCreateInstance vkDestroyInstance vkEnumerateInstanceExtensionProperties vkEnumeratePhysicalDevices
  vkEnumerateDeviceExtensionProperties vkGetPhysicalDeviceProperties vkGetPhysicalDeviceProperties2
  vkGetPhysicalDeviceFeatures2 vkGetPhysicalDeviceMemoryProperties vkGetPhysicalDeviceQueueFamilyProperties
  vkGetPhysicalDeviceQueueFamilyProperties2 vkGetPhysicalDeviceFormatProperties2 vkGetPhysicalDeviceImageFormatProperties2
  vkGetPhysicalDeviceExternalBufferProperties vkGetPhysicalDeviceExternalSemaphoreProperties
  vkGetPhysicalDeviceExternalFenceProperties vkGetPhysicalDeviceCalibrateableTimeDomainsKHR vkCreateDevice
  vkDestroyDevice vkCreateImage vkDestroyImage vkGetImageMemoryRequirements vkCreateBuffer vkDestroyBuffer
  vkGetBufferMemoryRequirements vkGetMemoryHostPointerPropertiesEXT vkAllocateMemory vkFreeMemory
  vkBindBufferMemory vkMapMemory vkGetMemoryFdKHR vkGetImageSubresourceLayout vkGetImageMemoryRequirements2`;

const STRUCTURES = `ApplicationInfo InstanceCreateInfo ExtensionProperties QueueFamilyProperties DeviceCreateInfo
  DeviceQueueCreateInfo PhysicalDeviceProperties PhysicalDeviceMemoryProperties FormatProperties2 FormatProperties3
  DrmFormatModifierPropertiesListEXT DrmFormatModifierPropertiesEXT DrmFormatModifierPropertiesList2EXT
  DrmFormatModifierProperties2EXT PhysicalDeviceImageFormatInfo2 PhysicalDeviceExternalImageFormatInfo
  PhysicalDeviceImageDrmFormatModifierInfoEXT ImageFormatListCreateInfo ImageFormatProperties2
  ExternalImageFormatProperties PhysicalDeviceExternalBufferInfo BufferUsageFlags2CreateInfo ExternalBufferProperties
  PhysicalDeviceExternalSemaphoreInfo SemaphoreTypeCreateInfo ExternalSemaphoreProperties
  PhysicalDeviceExternalFenceInfo ExternalFenceProperties ImageCreateInfo BufferCreateInfo MemoryRequirements
  MemoryHostPointerPropertiesEXT ExternalMemoryImageCreateInfo ExternalMemoryBufferCreateInfo MemoryAllocateInfo
  ExportMemoryAllocateInfo ImportMemoryFdInfoKHR MemoryGetFdInfoKHR SubpassResolvePerformanceQueryEXT
  ImageSubresource SubresourceLayout ImageDrmFormatModifierListCreateInfoEXT ImageDrmFormatModifierExplicitCreateInfoEXT
  ImageMemoryRequirementsInfo2 MemoryRequirements2 MemoryDedicatedRequirements`;

const path = process.argv[2];
if (!path) throw new Error('Give the path of vk.xml.');
const xml = readFileSync(path, 'utf8').replace(/<comment>.*?<\/comment>/gs, '');
const find = (pattern) => new RegExp(pattern, 's').exec(xml)?.[1];
const tag = (name, text) => new RegExp(`<${name}[^>]*>(.*?)</${name}>`).exec(text)?.[1];
const bodyOf = (name) => find(`<type category="struct" name="${name}"[^>]*(?<!/)>(.*?)\\n\\s*</type>`);

function structureType(name) {
  const core = find(`<enum (?=[^>]*name="${name}")[^>]*value="(\\d+)"`);
  if (core) return Number(core);
  const { 0: entry, index } = new RegExp(`<enum (?=[^>]*offset=)[^>]*name="${name}"[^>]*>`).exec(xml);
  const extension = xml.slice(xml.lastIndexOf('<extension ', index), index);
  const number = /extnumber="(\d+)"/.exec(entry)?.[1] ?? / number="(\d+)"/.exec(extension)[1];
  return 1e9 + (number - 1) * 1000 + Number(/offset="(\d+)"/.exec(entry)[1]);
}

const structures = {};

/** The koffi type of a member or parameter. */
function typeOf(declaration) {
  const type = tag('type', declaration);
  if (declaration.includes('*') || find(`<type>VK_DEFINE_HANDLE</type>\\(<name>(${type})<`)) return 'void *';
  if (!type.startsWith('Vk')) return type;
  if (bodyOf(type)) return addStructure(type);
  const wide = find(`<type>(VkFlags64|uint64_t|VK_DEFINE_NON_DISPATCHABLE_HANDLE)</type>[\\s(]*<name>${type}<`);
  return wide ? 'uint64_t' : type === 'VkResult' ? 'int32_t' : 'uint32_t';
}

function parts(element, body) {
  const all = [...body.matchAll(new RegExp(`<${element}([^>]*)>(.*?)</${element}>`, 'gs'))];
  return all.filter(([, attributes]) => !attributes.includes('api="vulkansc"')).map(([, , text]) => text);
}

function addStructure(name) {
  const body = bodyOf(name);
  const members = parts('member', body).map((member) => {
    const constant = tag('enum', member);
    const length = constant ? find(`value="(\\d+)"\\s+name="${constant}"`) : /\[(\d+)\]/.exec(member)?.[1];
    return [tag('name', member), typeOf(member) + (length ? `[${length}]` : '')];
  });
  const sType = /values="(\w+)"/.exec(body)?.[1];
  structures[name] = { ...(sType && { sType: structureType(sType) }), members: Object.fromEntries(members) };
  return name;
}

function signature(name) {
  const command = find(`(<proto><type>\\w+</type>\\s*<name>${name}</name>.*?)(?:<implicitexternsync|</command>)`);
  return [tag('proto', command), ...parts('param', command)].map(typeOf);
}

for (const name of STRUCTURES.split(/\s+/)) addStructure(`Vk${name}`);
const commands = Object.fromEntries(COMMANDS.split(/\s+/).map((name) => [name, signature(name)]));
const table = (rows) => Object.entries(rows).map(([name, row]) => `${name}: ${JSON.stringify(row)},\n`);
writeFileSync(
  new URL('../src/capture/binding/generated/declarations.ts', import.meta.url),
  `// Generated from vk.xml by \`npm run generate:binding -- PATH\`. Do not edit.
export const STRUCTURES = {\n${table(structures).join('')}} as const;
/** The result type, then the parameter types. */
export const COMMANDS = {\n${table(commands).join('')}} as const;\n`,
);
