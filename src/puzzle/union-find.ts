/** Groups of the integers from 0 up to a fixed size. Each starts in a group of its own. */
@final
export class UnionFind {
  /** A member's parent, or for a root minus the size of its group. */
  private readonly parents: StaticArray<i32>;
  /** How many groups there are. */
  groups: i32;

  constructor(size: i32) {
    this.parents = new StaticArray<i32>(size).fill(-1);
    this.groups = size;
  }

  /** The member that stands for `member`'s group. */
  find(member: i32): i32 {
    const parents = this.parents;
    let at = member;
    for (let parent = parents[at]; parent >= 0; parent = unchecked(parents[at])) {
      const grandparent = unchecked(parents[parent]);
      if (grandparent < 0) return parent;
      unchecked((parents[at] = grandparent));
      at = grandparent;
    }
    return at;
  }

  /** Merges two members' groups. False if they were one already. */
  union(a: i32, b: i32): bool {
    const parents = this.parents;
    const rootA = this.find(a);
    const rootB = this.find(b);
    if (rootA === rootB) return false;
    const larger = parents[rootA] <= parents[rootB] ? rootA : rootB;
    const smaller = rootA + rootB - larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    this.groups--;
    return true;
  }

  /** The size of `member`'s group. */
  sizeOf(member: i32): i32 {
    return -this.parents[this.find(member)];
  }
}
