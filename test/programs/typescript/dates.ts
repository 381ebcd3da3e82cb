// Dates in UTC, and the clock.
// biome-ignore-all lint/complexity/useDateNow: it is tested.

function show(action) {
  try {
    console.log(`${action()}`);
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}

const times = [
  0, -1, 951782400000, 4107542399999, -62198755200000, 8.64e15, -8.64e15, 1733029200123.9,
];
for (let step = 1; step < 30; step++) times.push((step % 2 ? -7 : 7) * 3 ** step);
for (const time of times) {
  const date = new Date(time);
  show(() => [date.toISOString(), date.toUTCString(), date.getUTCDay(), Date.parse(date.toJSON())]);
}

const texts = [
  "2024",
  "2024-02",
  "2023-02-31",
  "1518-11-01 00:05Z",
  "2024-12-01T05:00:00.5+05:30",
  "no",
];
show(() => texts.map((text) => Date.parse(text)));
show(() => [
  Date.UTC(99),
  Date.UTC(2024, 14, -3, 25),
  Date.UTC(),
  Date.UTC(2024, NaN),
  Date.UTC(3e5),
]);

const date = new Date(Date.UTC(2024, 0, 31));
show(() => [date.setUTCMonth(1), date.setUTCHours(24, 61), date.setUTCDate(0), date.getUTCMonth()]);
show(() => [date - new Date(0), date > new Date(0), typeof (date + 1), JSON.stringify({ date })]);
show(() => [new Date(date).getTime(), date.setTime(8.64e15 + 1), date, date.toJSON()]);
show(() => [date.getUTCDate(), date.setUTCDate(1), date.setUTCFullYear(1999)]);
show(() => new Date(NaN).toISOString());
show(() => Date.prototype.getTime.call({}));

const start = Date.now();
const tick = performance.now();
while (performance.now() < tick + 5);
show(() => [Number.isInteger(start), start > 3e11, new Date() - start >= 4]);
