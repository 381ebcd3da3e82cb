// "tinsel-ds/files": the cartridge's NitroFS, read by card commands. docs/drivers.md is the manual.

export { File } from "./file";
export { Entry, listDirectory, openFile } from "./nitrofs";
export { filesAvailable, NO_CARD_READS } from "./probe";
