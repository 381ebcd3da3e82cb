// What an import of a picture gives.

declare module "*.png" {
  export const image: import("tinsel-ds/graphics").Image;
}

declare module "*.bmp" {
  export const image: import("tinsel-ds/graphics").Image;
}
