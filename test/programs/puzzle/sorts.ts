import { List, sortedOrder } from "tinsel-ds/puzzle";
import { Arguments } from "./arguments";

export function runSort(args: Arguments, results: string[]): void {
  const method = args.word();
  const type = args.word();
  if (type === "u8") sort<u8>(method, args, results);
  else if (type === "i16") sort<i16>(method, args, results);
  else if (type === "i32") sort<i32>(method, args, results);
  else if (type === "u32") sort<u32>(method, args, results);
  else sort<i64>(method, args, results);
}

function sort<T>(method: string, args: Arguments, results: string[]): void {
  const values = new List<T>();
  while (args.left > 0) values.push(<T>args.long());
  if (method === "order") {
    const order = sortedOrder<T>(values.items, values.length);
    for (let index = 0; index < order.length; index++) results.push(order[index].toString());
    return;
  }
  if (method === "radix") values.sort();
  else values.sortBy((a: T, b: T): i32 => <i32>(a & 15) - <i32>(b & 15));
  for (let index = 0; index < values.length; index++) results.push(`${<i64>values[index]}`);
}
