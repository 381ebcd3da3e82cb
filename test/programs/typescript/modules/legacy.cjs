exports.twice = (x) => 2 * x;
exports.sloppy = () =>
  (function () {
    return typeof this;
  })();
