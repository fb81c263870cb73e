/** The command-line option for a key: `--handle-type` for `handleType`. */
export const optionName = (key: string) => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
