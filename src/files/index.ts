// "tinsel-ds/files": the cartridge's NitroFS, and the SD card. docs/drivers.md is the manual.

export { Entry } from "./entry";
export { File } from "./file";
export { listDirectory, openFile } from "./nitrofs";
export { filesAvailable, NO_CARD_READS } from "./probe";
export { SdError, sdError, sdErrorMessage } from "./sd/error";
export {
  appendSdFile,
  listSdDirectory,
  makeSdDirectory,
  readSdFile,
  readSdPart,
  sdAvailable,
  sdEntry,
  sdExists,
  writeSdFile,
} from "./sd/index";
