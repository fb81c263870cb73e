// The catalog's captures of Mesa: for each, the driver, and what tells its stand-in which GPU to be.

const chipsOf = (driver, settingsOf, generations) =>
  Object.entries(generations).flatMap(([generation, chips]) =>
    Object.entries(chips).map(([chip, id]) => ({
      name: `${driver}-${chip}`,
      driver,
      chip,
      generation,
      settings: settingsOf(id, chip),
    })),
  );
const named = (...chips) => Object.fromEntries(chips.map((chip) => [chip.split('_')[0], chip]));

export const CHIPS = [
  ...chipsOf('radv', (id) => ({ AMDGPU_GPU_ID: id }), {
    gfx6: named('pitcairn'),
    gfx7: named('bonaire'),
    gfx8: named('polaris10', 'polaris12', 'stoney'),
    gfx9: named('vega10', 'raven', 'renoir'),
    gfx10: named('navi10'),
    'gfx10.3': named('navi21', 'vangogh', 'rembrandt', 'raphael_mendocino'),
    gfx11: named('navi31', 'navi33', 'phoenix'),
    'gfx11.5': named('strix1'),
    gfx12: named('gfx1201'),
  }),
  ...chipsOf('anv', (id, chip) => ({ I915_DEVICE_ID: id, I915_LOCAL_MEMORY: Number(chip === 'dg2') }), {
    gfx9: { skl: 0x1912, kbl: 0x5917, cfl: 0x3e9b },
    gfx11: { icl: 0x8a52 },
    gfx12: { tgl: 0x9a49, adl: 0x46a6 },
    'gfx12.5': { dg2: 0x56a0, mtl: 0x7d55 },
  }),
  ...chipsOf('nvk', (id) => ({ NOUVEAU_CHIPSET: id }), {
    maxwell: { gm204: '124' },
    pascal: { gp104: '134' },
    turing: { tu106: '166' },
    ampere: { ga104: '174' },
  }),
  ...chipsOf('turnip', (id) => ({ FD_GPU_ID: id }), {
    a6xx: { a618: 618, a660: 660 },
    a7xx: { a740: 740, a750: 750 },
    a8xx: { a830: 830 },
  }),
  ...chipsOf('honeykrisp', () => ({}), { g13: named('m1') }),
  { name: 'lavapipe-current', driver: 'lavapipe', chip: 'llvmpipe', generation: 'cpu', settings: {} },
];
