// The cores are built for a web page. A Stage is the little of one that they need. It has no real
// timers and no real clock, so a core runs only when asked to, and the same way every time.

import { FRAMES_PER_SECOND } from "../base/clock.js";
import { SCREEN_HEIGHT, SCREEN_WIDTH, type Texture } from "./screen.js";

/** Canvas pixels to a DS pixel. */
const CANVAS_SCALE = 10;
/** Where in a DS pixel the mouse aims: RetroArch ignores a thin margin around the canvas. */
const AIM = 4;
const CANVAS_WIDTH = SCREEN_WIDTH * CANVAS_SCALE;
const CANVAS_HEIGHT = 2 * SCREEN_HEIGHT * CANVAS_SCALE;

/** What the DS's real-time clock shows at power-on, in local time: 1 December 2024, 00:00. */
const POWER_ON_TIME = new Date(2024, 11, 1).getTime();

const GL_VENDOR = 0x1f00;
const GL_RENDERER = 0x1f01;
const GL_VERSION = 0x1f02;
const GL_SHADING_LANGUAGE_VERSION = 0x8b8c;
const GL_MAX_TEXTURE_SIZE = 0x0d33;
const GL_COMPILE_STATUS = 0x8b81;
const GL_LINK_STATUS = 0x8b82;
const GL_FRAMEBUFFER_COMPLETE = 0x8cd5;
const GL_PARAMETERS = new Map<number, string | number>([
  [GL_VENDOR, "Tinsel"],
  [GL_RENDERER, "Tinsel"],
  [GL_VERSION, "WebGL 2.0"],
  [GL_SHADING_LANGUAGE_VERSION, "WebGL GLSL ES 3.00"],
  [GL_MAX_TEXTURE_SIZE, 4096],
]);

type Listener = (event: object) => void;

function ignore(): void {}

export class Stage {
  /** The last frame that the core showed. It points into the core's memory. */
  texture: Texture | undefined;
  /** How many frames the core has shown. */
  frames = 0;
  /** Called, in the middle of a frame, whenever the core prints a line. */
  onPrint: () => void = ignore;
  #pending: (() => void)[] = [];
  readonly #listeners = new Map<string, Listener>();

  readonly canvas = {
    width: CANVAS_WIDTH,
    height: CANVAS_HEIGHT,
    style: { setProperty: ignore, removeProperty: ignore },
    addEventListener: (type: string, listener: Listener) => this.#listeners.set(type, listener),
    removeEventListener: (type: string) => this.#listeners.delete(type),
    getBoundingClientRect: () => ({ left: 0, top: 0, width: CANVAS_WIDTH, height: CANVAS_HEIGHT }),
    getContext: () => this.#graphicsContext(),
  };

  /** The names that the core's script must find in place of the host's globals. */
  globals(): Record<string, unknown> {
    const { canvas } = this;
    const events = { addEventListener: ignore, removeEventListener: ignore };
    const elapsed = () => (1000 * this.frames) / FRAMES_PER_SECOND;
    const schedule = (callback: () => void) => this.#pending.push(callback);
    return {
      window: { ...events, devicePixelRatio: 1, resizeTo: ignore },
      document: { ...events, body: events, querySelector: () => canvas },
      navigator: {},
      console: { log: () => this.onPrint(), warn: ignore, error: ignore },
      performance: { now: elapsed },
      Date: class extends Date {
        static override now = () => POWER_ON_TIME + Math.floor(elapsed());
      },
      // The script patches Atomics where it lacks waitAsync; the cores run on one thread.
      Atomics: undefined,
      WebGLRenderingContext: class {},
      ResizeObserver: class {
        constructor(readonly report: Listener) {}
        observe(): void {
          this.report([{ target: canvas, contentRect: canvas.getBoundingClientRect() }]);
        }
        unobserve(): void {}
      },
      requestAnimationFrame: schedule,
      setTimeout: schedule,
    };
  }

  /** Runs whatever the core has scheduled. Returns false if it has stopped. */
  tick(): boolean {
    const due = this.#pending;
    this.#pending = [];
    for (const callback of due) callback();
    return due.length > 0;
  }

  /** Drops every reference to the core. */
  clear(): void {
    this.texture = undefined;
    this.onPrint = ignore;
    this.#pending = [];
    this.#listeners.clear();
  }

  /** Sends the left mouse button's event at a pixel of the bottom screen. */
  mouse(type: "mousedown" | "mousemove" | "mouseup", x: number, y: number): void {
    const clientX = x * CANVAS_SCALE + AIM;
    const clientY = (SCREEN_HEIGHT + y) * CANVAS_SCALE + AIM;
    this.#listeners.get(type)?.({ type, clientX, clientY, button: 0, preventDefault: ignore });
  }

  /** A WebGL 2 context that draws nothing, agrees to everything, and notes where each frame is. */
  #graphicsContext(): object {
    const succeeded = (_: object, query: number) =>
      Number(query === GL_COMPILE_STATUS || query === GL_LINK_STATUS);
    const context: Record<string | symbol, unknown> = {
      canvas: this.canvas,
      getParameter: (name: number) => GL_PARAMETERS.get(name) ?? 0,
      getSupportedExtensions: () => [],
      getExtension: () => null,
      getError: () => 0,
      getShaderParameter: succeeded,
      getProgramParameter: succeeded,
      getShaderInfoLog: () => "",
      getProgramInfoLog: () => "",
      getAttribLocation: () => -1,
      checkFramebufferStatus: () => GL_FRAMEBUFFER_COMPLETE,
      texSubImage2D: (...parameters: unknown[]) => {
        const [, , , , width, height, , , heap, start] = parameters;
        if (width !== SCREEN_WIDTH || height !== 2 * SCREEN_HEIGHT) return;
        this.texture = { heap, start } as Texture;
        this.frames++;
      },
    };
    const createObject = () => ({});
    // Emscripten keeps state of its own on the context, under names that start like this.
    const isState = /^(current|disjoint|dibvbi|mdibvbi|multiDrawWebgl|ext[A-Z]|webgl)/;
    const fallback = new Proxy(context, {
      get: (target, name) =>
        name in target ? target[name] : isState.test(String(name)) ? undefined : createObject,
    });
    return fallback;
  }
}
