// A telephone network on a ring. Each call's route lights up link by link, and every link shows
// the room that it has left.

import { Colour, mix, textWidth } from "../graphics/index";
import { List } from "../puzzle/list";
import { BERRY, dim, GOLD, HOLLY, MIST, NIGHT, PANEL, SLATE, SNOW } from "./palette";
import { Ring } from "./ring";
import { STAGE_HEIGHT, STAGE_TOP, STAGE_WIDTH, Stage } from "./stage";

const SECONDS = 12;
/** A call is shown in steps: its route grows over the first half of them. */
const CALL_STEPS = 8;
const FOOTER_HEIGHT = 14;
const FOOTER_TOP = STAGE_TOP + STAGE_HEIGHT - FOOTER_HEIGHT;
const FOOTER_CHARACTERS = 41;
/** Networks up to this size have names and numbers. */
const LABELLED_PLACES = 16;
const LABELLED_LINKS = 32;
const NAME_CHARACTERS = 5;
const LARGEST_NUMBER = 99;
const WHOLE_LINK = 256;

export class SwitchboardScene {
  private readonly stage: Stage;
  private readonly xs: List<i32> = new List<i32>();
  private readonly ys: List<i32> = new List<i32>();
  /** Two places for each link. */
  private readonly ends: List<i32> = new List<i32>();
  private readonly capacity: List<i32> = new List<i32>();
  private readonly room: List<i32> = new List<i32>();
  private connected: i32 = 0;
  private calls: i32 = 0;

  constructor(
    title: string,
    private readonly names: string[],
  ) {
    this.stage = new Stage(title);
  }

  addLink(from: i32, to: i32, capacity: i32): void {
    this.ends.push(from);
    this.ends.push(to);
    this.capacity.push(capacity);
    this.room.push(capacity);
  }

  /** Comes after the links, and before the calls. */
  open(calls: i32): void {
    const middle = (STAGE_TOP + FOOTER_TOP) >> 1;
    const ring = new Ring(this.names.length, STAGE_WIDTH >> 1, middle, 106, 69);
    ring.arrange(this.ends);
    for (let place = 0; place < this.names.length; place++) {
      this.xs.push(ring.x(place));
      this.ys.push(ring.y(place));
    }
    this.drawNetwork();
    this.stage.pace(calls * CALL_STEPS, min(SECONDS, 2 * calls));
  }

  /** `route` is places, and `links` what joins them. A call that fails has neither. */
  showCall(from: i32, to: i32, route: StaticArray<i32>, links: i32[]): void {
    const failed = route.length === 0;
    let frames = 0;
    for (let step = 0; step < CALL_STEPS; step++) {
      if (this.stage.step()) frames += this.stage.takeFrames();
    }
    this.calls++;
    if (!failed) this.connected++;
    if (frames > 0) this.describe(from, to, route);

    let taken = 0;
    for (let frame = 1; frame <= frames; frame++) {
      const lit = min((2 * frame * WHOLE_LINK) / frames, WHOLE_LINK) * links.length;
      for (; taken < lit / WHOLE_LINK; taken++)
        this.room[links[taken]] = this.room[links[taken]] - 1;
      if (this.isLabelled) this.drawLinks();
      for (let step = 0; step * WHOLE_LINK < lit; step++) {
        // Part of a line has pixels that the whole does not, and only a fresh drawing wipes them.
        const part = this.isLabelled ? min(lit - step * WHOLE_LINK, WHOLE_LINK) : WHOLE_LINK;
        this.drawWire(route[step], route[step + 1], part, GOLD);
      }
      if (this.isLabelled) this.drawLabels();
      for (let step = 0; step <= taken && !failed; step++) this.drawPlace(route[step], GOLD);
      this.drawPlace(from, failed ? BERRY : SNOW);
      this.drawPlace(to, failed ? BERRY : SNOW);
      this.stage.show();
    }
    for (; taken < links.length; taken++) this.room[links[taken]] = this.room[links[taken]] - 1;

    // A network without labels may be too large to draw afresh in every frame.
    for (let step = 0; step < links.length; step++) this.drawLink(links[step]);
    for (let step = 0; step < route.length; step++) this.drawPlace(route[step], MIST);
    this.drawPlace(from, MIST);
    this.drawPlace(to, MIST);
  }

  close(): void {
    if (this.isLabelled) this.drawNetwork();
    this.footer(`${this.calls - this.connected} failed`, MIST);
    this.stage.hold();
  }

  private get isLabelled(): bool {
    return this.names.length <= LABELLED_PLACES && this.room.length <= LABELLED_LINKS;
  }

  private describe(from: i32, to: i32, route: StaticArray<i32>): void {
    if (route.length === 0) {
      this.footer(`${this.names[from]} to ${this.names[to]}: no room`, BERRY);
      return;
    }
    let text = this.names[from];
    for (let step = 1; step < route.length && text.length <= FOOTER_CHARACTERS; step++) {
      text += ` → ${this.names[route[step]]}`;
    }
    this.footer(text, GOLD);
  }

  /** It brings the heading's tally up to date too. */
  private footer(text: string, colour: Colour): void {
    const shown =
      text.length > FOOTER_CHARACTERS ? `${text.slice(0, FOOTER_CHARACTERS - 1)}…` : text;
    this.stage.status(`${this.connected} of ${this.calls} connected`);
    this.stage.canvas.fillRect(0, FOOTER_TOP, STAGE_WIDTH, FOOTER_HEIGHT, PANEL);
    this.stage.canvas.centredText(shown, STAGE_WIDTH >> 1, FOOTER_TOP + 2, colour);
  }

  private drawNetwork(): void {
    this.drawLinks();
    this.drawLabels();
  }

  private drawLinks(): void {
    this.stage.canvas.fillRect(0, STAGE_TOP, STAGE_WIDTH, FOOTER_TOP - STAGE_TOP, NIGHT);
    for (let link = 0; link < this.room.length; link++) this.drawLink(link);
  }

  private drawLink(link: i32): void {
    const colour = dim(this.colourOf(link), 140);
    this.drawWire(this.ends[2 * link], this.ends[2 * link + 1], WHOLE_LINK, colour);
  }

  /** Green when it is free, fading as it fills, and red when it is full. */
  private colourOf(link: i32): Colour {
    if (this.room[link] === 0) return BERRY;
    return mix(MIST, HOLLY, <i32>((<i64>this.room[link] * 256) / this.capacity[link]));
  }

  private drawWire(from: i32, to: i32, part: i32, colour: Colour): void {
    const x = this.xs[from];
    const y = this.ys[from];
    const endX = x + ((this.xs[to] - x) * part) / WHOLE_LINK;
    const endY = y + ((this.ys[to] - y) * part) / WHOLE_LINK;
    this.stage.canvas.line(x, y, endX, endY, colour);
    if (!this.isLabelled) return;
    const asideX = <i32>(abs(this.ys[to] - y) > abs(this.xs[to] - x));
    this.stage.canvas.line(x + asideX, y + 1 - asideX, endX + asideX, endY + 1 - asideX, colour);
  }

  private drawLabels(): void {
    for (let link = 0; link < this.room.length && this.isLabelled; link++) {
      // Off the middle, where links that cross the ring would all put their numbers.
      const from = this.ends[2 * link];
      const to = this.ends[2 * link + 1];
      const x = (9 * this.xs[from] + 7 * this.xs[to]) >> 4;
      const y = (9 * this.ys[from] + 7 * this.ys[to]) >> 4;
      const text = this.room[link] > LARGEST_NUMBER ? "99+" : this.room[link].toString();
      this.drawBadge(text, x, y, 2, NIGHT, this.colourOf(link));
    }
    for (let place = 0; place < this.names.length; place++) this.drawPlace(place, MIST);
  }

  private drawPlace(place: i32, colour: Colour): void {
    const x = this.xs[place];
    const y = this.ys[place];
    if (!this.isLabelled) {
      this.stage.canvas.fillCircle(x, y, 2, colour);
      return;
    }
    const name = this.names[place].slice(0, NAME_CHARACTERS);
    if (colour === MIST) this.drawBadge(name, x, y, 4, SLATE, SNOW);
    else this.drawBadge(name, x, y, 4, colour, NIGHT);
  }

  private drawBadge(text: string, x: i32, y: i32, padding: i32, ground: Colour, ink: Colour): void {
    const width = textWidth(text) - 1 + 2 * padding;
    const height = 7 + 2 * padding;
    const canvas = this.stage.canvas;
    canvas.fillRoundRect(x - (width >> 1), y - (height >> 1), width, height, padding, ground);
    canvas.text(text, x - (width >> 1) + padding, y - 4, ink);
  }
}
