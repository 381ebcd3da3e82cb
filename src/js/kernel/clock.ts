// The time. The console's own clock is asked once, and the timers count on from there.

import { clockStamp } from "../../hardware/calendar";
import { hostTime } from "../../runtime/native";

const DAY_SECONDS = 86400;
const STAMP_YEAR = 1980;

let origin: f64 = 0;

/** Since the program's host started. */
export function elapsedMilliseconds(): f64 {
  return performance.now();
}

/** Since 1970. */
export function currentTime(): f64 {
  if (origin === 0) {
    const known = hostTime();
    origin = (known !== 0 ? known : timeOfStamp(clockStamp())) - performance.now();
  }
  return floor(origin + performance.now());
}

function timeOfStamp(stamp: u32): f64 {
  const month = <i32>((stamp >> 21) & 15) - 1;
  const days = daysBefore(STAMP_YEAR + <i32>(stamp >> 25), month) + <i32>((stamp >> 16) & 31) - 1;
  const seconds = ((stamp >> 11) & 31) * 3600 + ((stamp >> 5) & 63) * 60 + (stamp & 31) * 2;
  return <f64>((<i64>days * DAY_SECONDS + seconds) * 1000);
}

/** From 1970 to the start of a month, which is from 0 to 12. The year is within a million of 0. */
export function daysBefore(year: i32, month: i32): i32 {
  // Years that start in March end with their leap day. The offset keeps them positive.
  const ERAS = 2600;
  const years = year - <i32>(month < 2) + 400 * ERAS;
  const months = month < 2 ? month + 10 : month - 2;
  const days = 365 * years + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5;
  return days - 146097 * ERAS - 719468;
}
