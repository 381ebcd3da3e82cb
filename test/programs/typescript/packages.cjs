// Packages from node_modules: lodash, function by function, and a priority queue.

const { Heap } = require("heap-js");
const _ = require("lodash");

const rows = _.range(6).map((n, _) => ({ n, parity: n % 2, place: [_, 1] }));
console.log(_.sum([1, 2]), _.chunk("abcde", 2), _.zip([1, 2], [3, 4]), _.uniq([1, 1, 2]));
console.log(
  _.sortBy(rows, "parity", (row) => -row.n),
  _.countBy(rows, "parity"),
);
console.log(_.isEqual(_.cloneDeep(rows), rows), _.cloneDeep(new Set([1])), _.memoize(String)(1));
console.log(_(rows).map("n").sort().reverse().take(2).sum(), [..._([1, 1]).uniq()]);
console.log(_.chain(rows).maxBy("n").get("place[0]").value());

const heap = new Heap((a, b) => a.cost - b.cost);
for (const cost of [5, 1, 4, 2]) heap.push({ cost });
console.log(heap.pop(), heap.peek(), heap.size(), require.main === module);
